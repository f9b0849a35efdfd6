package org.queuesheet.batch.resize;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;

/**
 * Where cells go when a table's last row moves. The first row stays the first, the last stays the
 * last, and what is below keeps its distance.
 *
 * @param band the table's rows, across the columns that move: out to the nearest content beside the
 *     table, or the whole sheet where there is none
 */
record RowShift(String sheetName, Area band, int newLast) {
  private static final int GONE = -1;

  static RowShift of(Table table, Sheet sheet, int rows) {
    Area body = table.body();
    int left = 0;
    int right = Corner.SHEET_COLUMNS - 1;
    for (int row = body.top(); row <= body.bottom(); row++) {
      for (int column = 0; column < sheet.row(row).cells().size(); column++) {
        Cell cell = sheet.cell(row, column);
        if (cell != null && !cell.isEmpty()) {
          left = column < body.left() ? Math.max(left, column + 1) : left;
          right = column > body.right() ? Math.min(right, column - 1) : right;
        }
      }
    }
    return new RowShift(
        sheet.name(), new Area(body.top(), left, body.bottom(), right), body.top() + rows - 1);
  }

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

  boolean isOn(Token.Reference reference, String hostSheet) {
    List<String> sheets = reference.sheet().names(hostSheet);
    return sheets.size() == 1 && sheets.get(0).equalsIgnoreCase(sheetName);
  }

  /** How far down something that is pinned to a cell moves. */
  int offsetAt(int row, int column) {
    return row > last() && moves(column) ? growth() : 0;
  }

  /** Where the cells that carry a format, a rule or a note go; empty if none is left. */
  Optional<Area> cover(Area area) {
    if (!touches(area) || area.bottom() < first()) {
      return Optional.of(area);
    }
    if (straddles(area)) {
      return Optional.of(area.withRows(area.top(), Math.max(area.bottom(), end(area.bottom()))));
    }
    if (area.top() > newLast && area.bottom() <= last()) {
      return Optional.empty();
    }
    int top = area.top() > last() ? area.top() + growth() : Math.min(area.top(), newLast + 1);
    return Optional.of(area.withRows(top, end(area.bottom())));
  }

  /** Where a single thing, such as a note, goes; empty if its row is gone. */
  Optional<Area> place(Area area) {
    int offset = offsetAt(area.top(), area.left());
    boolean isGone = band.contains(area.top(), area.left()) && area.top() > newLast;
    return isGone
        ? Optional.empty()
        : Optional.of(area.withRows(area.top() + offset, area.bottom() + offset));
  }

  /** Rewrites a formula so that each reference keeps its target. */
  FormulaText follow(FormulaText formula, String hostSheet) {
    return formula.mapReferences(reference -> follow(reference, hostSheet, corner -> false));
  }

  /** The same, but an end that {@code slides} with the formula's own row is left as it is. */
  Token follow(Token.Reference reference, String hostSheet, Predicate<Corner> slides) {
    Corner start = reference.start();
    Corner end = reference.end();
    if (!isOn(reference, hostSheet) || start.row() == Corner.ALL || !touches(reference.area())) {
      return reference;
    }
    if (end == null) {
      int row = slides.test(start) ? start.row() : single(start.row());
      return row == GONE
          ? new Token.Literal("#REF!")
          : new Token.Reference(reference.sheet(), start.atRow(row, start.isRowFixed()), null);
    }
    int top = slides.test(start) ? start.row() : start(start.row());
    int bottom = slides.test(end) ? end.row() : end(end.row());
    if (straddles(reference.area())) {
      top = start.row();
      bottom = Math.max(bottom, end.row());
    }
    if (top > bottom && !slides.test(start) && !slides.test(end) && start.row() <= end.row()) {
      return new Token.Literal("#REF!");
    }
    return new Token.Reference(
        reference.sheet(),
        start.atRow(top, start.isRowFixed()),
        end.atRow(bottom, end.isRowFixed()));
  }

  boolean touches(Area area) {
    return area.right() >= band.left() && area.left() <= band.right();
  }

  boolean straddles(Area area) {
    return touches(area) && !(moves(area.left()) && moves(area.right()));
  }

  private int single(int row) {
    if (row > last() || (row == last() && row > first())) {
      return row + growth();
    }
    return row > newLast ? GONE : row;
  }

  private int start(int row) {
    int moved = single(row);
    return moved == GONE ? newLast + 1 : moved;
  }

  private int end(int row) {
    if (row == Corner.SHEET_ROWS - 1) {
      return row;
    }
    return row >= last() ? Math.min(row + growth(), Corner.SHEET_ROWS - 1) : Math.min(row, newLast);
  }
}
