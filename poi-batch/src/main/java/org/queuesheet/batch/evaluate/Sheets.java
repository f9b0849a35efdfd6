package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.SheetRange;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.queuesheet.batch.workbook.Workbook;

/** The sheets that a reference spans; mostly one. */
record Sheets(int first, int last) implements SheetRange {
  static Sheets of(Workbook workbook, Pxg3D reference) {
    int one = workbook.sheetIndex(reference.getSheetName());
    String lastName = reference.getLastSheetName();
    int other = lastName == null ? one : workbook.sheetIndex(lastName);
    return new Sheets(Math.min(one, other), Math.max(one, other));
  }

  @Override
  public int getFirstSheetIndex() {
    return first;
  }

  @Override
  public int getLastSheetIndex() {
    return last;
  }
}
