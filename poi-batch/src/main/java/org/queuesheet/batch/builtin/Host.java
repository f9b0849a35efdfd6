package org.queuesheet.batch.builtin;

/** What a function may ask of the workbook in its evaluation context. */
public interface Host {
  boolean counts1904();
}
