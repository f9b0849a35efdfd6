package org.queuesheet.addin.menu;

import com.sun.star.table.CellRangeAddress;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle of cells on one sheet, or a single cell. All is counted from 0. */
record Area(int sheet, int top, int left, int rows, int columns) {
  static Area cell(int sheet, int row, int column) {
    return new Area(sheet, row, column, 1, 1);
  }

  static Area of(CellRangeAddress range) {
    return new Area(
        range.Sheet,
        range.StartRow,
        range.StartColumn,
        range.EndRow - range.StartRow + 1,
        range.EndColumn - range.StartColumn + 1);
  }

  boolean isCell() {
    return rows == 1 && columns == 1;
  }

  Area first() {
    return cell(sheet, top, left);
  }

  /** Row by row. */
  Stream<Area> cells() {
    return IntStream.range(0, rows * columns)
        .mapToObj(i -> cell(sheet, top + i / columns, left + i % columns));
  }

  /** Such as {@code B2:C9}. */
  String address() {
    String first = letters(left) + (top + 1);
    return isCell() ? first : first + ":" + letters(left + columns - 1) + (top + rows);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
