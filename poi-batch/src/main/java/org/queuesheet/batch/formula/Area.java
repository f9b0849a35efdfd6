package org.queuesheet.batch.formula;

import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** A rectangle of cells, counted from 0, with both ends included. */
public record Area(int top, int left, int bottom, int right) {
  /** Reads {@code B2:D9}, {@code B2}, {@code B:D} or {@code 2:9}. */
  public static Area parse(String text) {
    int colon = text.indexOf(':');
    return between(
        Corner.parse(colon < 0 ? text : text.substring(0, colon)),
        Corner.parse(text.substring(colon + 1)));
  }

  /** Reads areas with spaces between them. */
  public static List<Area> parseAll(String list) {
    return list.isBlank()
        ? List.of()
        : Arrays.stream(list.strip().split("\\s+", -1)).map(Area::parse).toList();
  }

  static Area between(Corner one, Corner other) {
    return new Area(
        Math.max(0, Math.min(one.row(), other.row())),
        Math.max(0, Math.min(one.column(), other.column())),
        one.row() == Corner.ALL ? Corner.SHEET_ROWS - 1 : Math.max(one.row(), other.row()),
        one.column() == Corner.ALL
            ? Corner.SHEET_COLUMNS - 1
            : Math.max(one.column(), other.column()));
  }

  public int rows() {
    return bottom - top + 1;
  }

  public int columns() {
    return right - left + 1;
  }

  public boolean isSingle() {
    return top == bottom && left == right;
  }

  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  public boolean overlaps(Area other) {
    return top <= other.bottom && bottom >= other.top && left <= other.right && right >= other.left;
  }

  public Area withRows(int newTop, int newBottom) {
    return new Area(newTop, left, newBottom, right);
  }

  @Override
  public String toString() {
    return new CellRangeAddress(top, bottom, left, right).formatAsString();
  }
}
