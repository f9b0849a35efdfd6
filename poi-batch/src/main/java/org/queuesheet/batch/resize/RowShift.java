package org.queuesheet.batch.resize;

import java.util.Optional;
import java.util.function.Predicate;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.Token;

/**
 * Where cells go when a table's last row moves. The first row stays the first, the last stays the
 * last, and what is below keeps its distance.
 *
 * @param band the table's rows, across the columns that move: out to the nearest content beside the
 *     table, or the whole sheet where there is none
 * @param floor the first row of something below that is wider than the band. From there on whole
 *     rows move down, and never up, where they could meet what stands beside the table
 */
record RowShift(String sheetName, Area band, int floor, int newLast) {
  static final int NO_FLOOR = Integer.MAX_VALUE;
  static final Token LOST = new Token.Literal("#REF!");

  private static final int GONE = -1;
  private static final int SHEET_END = Corner.SHEET_ROWS - 1;

  int first() {
    return band.top();
  }

  int last() {
    return band.bottom();
  }

  int growth() {
    return newLast - last();
  }

  boolean moves(int column) {
    return column >= band.left() && column <= band.right();
  }

  boolean movesWholeRows() {
    return band.columns() == Corner.SHEET_COLUMNS;
  }

  boolean touches(Area area) {
    return area.right() >= band.left() && area.left() <= band.right();
  }

  boolean straddles(Area area) {
    return touches(area) && !(moves(area.left()) && moves(area.right()));
  }

  /** How far down something that is pinned to a cell moves. */
  int offsetAt(int row, int column) {
    return offset(row, moves(column));
  }

  /**
   * Where the cells that carry a format or a rule go; empty if none is left. Like a cell's style,
   * what the last row but one has spreads over the new rows.
   */
  Optional<Area> cover(Area area) {
    if (!area.overlaps(band) || straddles(area)) {
      return Optional.of(stretched(area));
    }
    int top = area.top() > first() ? coverTop(area.top()) : area.top();
    int bottom = end(area.bottom(), true);
    if (area.bottom() < last() && area.bottom() > first()) {
      int beforeLast = Math.max(newLast - 1, first());
      bottom = area.bottom() == last() - 1 ? beforeLast : Math.min(area.bottom(), beforeLast);
    }
    return top > bottom ? Optional.empty() : Optional.of(area.withRows(top, bottom));
  }

  private int coverTop(int row) {
    int moved = row == last() && band.rows() > 2 ? newLast : Math.min(row, newLast);
    return Math.max(moved, first() + 1);
  }

  /** Where a single thing, such as a note, goes; empty if its row is gone. */
  Optional<Area> place(Area area) {
    int offset = offsetAt(area.top(), area.left());
    boolean isGone = band.contains(area.top(), area.left()) && area.top() > newLast;
    return isGone || area.bottom() + offset > SHEET_END
        ? Optional.empty()
        : Optional.of(area.withRows(area.top() + offset, area.bottom() + offset));
  }

  /**
   * Rewrites a reference to the table's sheet so that it keeps its target. An end that {@code
   * slides} with the formula's own row is left as it is.
   */
  Token follow(Token.Reference reference, Predicate<Corner> slides) {
    Corner start = reference.start();
    Corner end = reference.end();
    if (start.row() == Corner.ALL) {
      return reference;
    }
    if (end == null) {
      int row = slides.test(start) ? start.row() : single(start.row(), moves(start.column()));
      return row == GONE || row > SHEET_END
          ? LOST
          : new Token.Reference(reference.sheet(), start.atRow(row), null);
    }
    if (slides.test(start) || slides.test(end)) {
      int bottom = slides.test(end) ? end.row() : end(end.row(), touches(reference.area()));
      int top =
          slides.test(start) ? start.row() : start.row() + offsetAt(start.row(), start.column());
      return new Token.Reference(reference.sheet(), start.atRow(top), end.atRow(bottom));
    }
    Area moved = range(reference.area());
    return moved.rows() < 1
        ? LOST
        : new Token.Reference(
            reference.sheet(), start.atRow(moved.top()), end.atRow(moved.bottom()));
  }

  private Area range(Area area) {
    if (!area.overlaps(band) || straddles(area)) {
      return stretched(area);
    }
    // B3:B3 in a table of two rows is all but the opening row; B3:D3 is the last row.
    boolean skipsOpening = band.rows() == 2 && area.top() == last() && area.isSingle();
    int top = skipsOpening ? area.top() : single(area.top(), true);
    return area.withRows(top == GONE ? newLast + 1 : top, end(area.bottom(), true));
  }

  /** An area that is clear of the table's rows, or that also covers cells beside them. */
  private Area stretched(Area area) {
    boolean isInBand = touches(area);
    int top = Math.min(area.top() + offset(area.top(), isInBand), SHEET_END);
    int bottom = end(area.bottom(), isInBand);
    return area.withRows(
        top, straddles(area) && area.top() <= last() ? Math.max(area.bottom(), bottom) : bottom);
  }

  private int offset(int row, boolean isInBand) {
    if (row >= floor) {
      return Math.max(growth(), 0);
    }
    return isInBand && row > last() ? growth() : 0;
  }

  private int single(int row, boolean isInBand) {
    if (!isInBand || row > last() || row <= first()) {
      return row + offset(row, isInBand);
    }
    if (row == last()) {
      return newLast;
    }
    return row > newLast ? GONE : row;
  }

  private int end(int row, boolean isInBand) {
    if (row == SHEET_END) {
      return row;
    }
    if (!isInBand || row > last()) {
      return Math.min(row + offset(row, isInBand), SHEET_END);
    }
    return row == last() ? newLast : Math.min(row, newLast);
  }
}
