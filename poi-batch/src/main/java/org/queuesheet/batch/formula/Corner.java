package org.queuesheet.batch.formula;

import org.apache.poi.ss.util.CellReference;

/**
 * One end of a reference, counted from 0.
 *
 * @param row {@link #ALL} in a reference to whole columns
 * @param column {@link #ALL} in a reference to whole rows
 */
public record Corner(int row, boolean isRowFixed, int column, boolean isColumnFixed) {
  public static final int ALL = -1;
  public static final int SHEET_ROWS = 1_048_576;
  public static final int SHEET_COLUMNS = 16_384;

  /** Reads {@code $B7}, {@code B} or {@code $7}. The result may lie off the sheet. */
  static Corner parse(String text) {
    int digits = text.length();
    while (digits > 0 && Character.isDigit(text.charAt(digits - 1))) {
      digits--;
    }
    boolean hasRow = digits < text.length();
    boolean isRowFixed = hasRow && digits > 0 && text.charAt(digits - 1) == '$';
    String letters = text.substring(0, isRowFixed ? digits - 1 : digits);
    return new Corner(
        hasRow ? Integer.parseInt(text.substring(digits)) - 1 : ALL,
        isRowFixed,
        letters.isEmpty() ? ALL : CellReference.convertColStringToIndex(letters),
        letters.startsWith("$"));
  }

  boolean isOnSheet() {
    return row < SHEET_ROWS && column < SHEET_COLUMNS;
  }

  public Corner atRow(int newRow) {
    return atRow(newRow, isRowFixed);
  }

  public Corner atRow(int newRow, boolean fixed) {
    return new Corner(newRow, fixed, column, isColumnFixed);
  }

  /** As after copying the formula. Like a relative name, it wraps round the sheet's edge. */
  Corner copied(int down, int right) {
    return new Corner(
        row == ALL || isRowFixed ? row : Math.floorMod(row + down, SHEET_ROWS),
        isRowFixed,
        column == ALL || isColumnFixed ? column : Math.floorMod(column + right, SHEET_COLUMNS),
        isColumnFixed);
  }

  void appendTo(StringBuilder out) {
    if (column != ALL) {
      out.append(isColumnFixed ? "$" : "");
      appendColumn(column, out);
    }
    if (row != ALL) {
      out.append(isRowFixed ? "$" : "").append(row + 1);
    }
  }

  /** Appends a column's letters. */
  public static void appendColumn(int column, StringBuilder out) {
    if (column >= 26) {
      appendColumn(column / 26 - 1, out);
    }
    out.append((char) ('A' + column % 26));
  }
}
