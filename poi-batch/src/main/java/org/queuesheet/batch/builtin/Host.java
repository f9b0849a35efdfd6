package org.queuesheet.batch.builtin;

import org.queuesheet.batch.workbook.Workbook;

/** What a function may ask of the workbook in its evaluation context. */
public interface Host {
  Workbook workbook();
}
