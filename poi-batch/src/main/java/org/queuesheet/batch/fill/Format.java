package org.queuesheet.batch.fill;

import java.util.Locale;

/** The kind of file that a workbook is written as. All but xlsx need LibreOffice. */
public enum Format {
  XLSX,
  ODS,
  PDF;

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
