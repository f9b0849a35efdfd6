package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Row;

/** Puts the rows of the table's sheet in their new places. */
final class RowLayout {
  private final RowShift shift;
  private final List<Row> old;
  private final TableBody body;

  /** The latest merge. A long stretch of rows that are alike takes no more room than one. */
  private Row lastStaying = Row.EMPTY;

  private Row lastMoving = Row.EMPTY;
  private Row lastMerged = Row.EMPTY;

  RowLayout(RowShift shift, List<Row> old, TableBody body) {
    this.shift = shift;
    this.old = old;
    this.body = body;
  }

  /** Rows that have only a format may drop off the end of the sheet. */
  List<Row> rows() {
    int added = shift.movesWholeRows() ? shift.growth() : Math.max(shift.growth(), 0);
    int size = Math.min(Math.max(old.size(), shift.last() + 1) + added, Corner.SHEET_ROWS);
    List<Row> rows = new ArrayList<>(size);
    for (int row = 0; row < size; row++) {
      rows.add(row(row));
    }
    return rows;
  }

  private Row row(int row) {
    int fromBelowFloor = row - Math.max(shift.growth(), 0);
    if (row < shift.first() || fromBelowFloor >= shift.floor()) {
      return Row.at(old, row < shift.first() ? row : fromBelowFloor);
    }
    boolean isInTable = row <= shift.newLast();
    Row moving = isInTable ? body.row(row) : aboveFloor(row - shift.growth());
    if (shift.movesWholeRows()) {
      return moving;
    }
    Row merged = merged(aboveFloor(row), moving);
    return isInTable || row <= shift.last() ? merged.shown() : merged;
  }

  private Row aboveFloor(int row) {
    return row < shift.floor() ? Row.at(old, row) : Row.EMPTY;
  }

  /** The moving columns of one row with the other columns of another. */
  private Row merged(Row staying, Row moving) {
    if (!staying.equals(lastStaying) || !moving.equals(lastMoving)) {
      List<@Nullable Cell> cells = new ArrayList<>();
      boolean keepsHeight = false;
      for (int column = 0;
          column < Math.max(staying.cells().size(), moving.cells().size());
          column++) {
        Cell cell = (shift.moves(column) ? moving : staying).cell(column);
        keepsHeight |= !shift.moves(column) && cell != null && !cell.isEmpty();
        cells.add(cell);
      }
      lastStaying = staying;
      lastMoving = moving;
      lastMerged = new Row((keepsHeight ? staying : moving).attributes(), cells);
    }
    return lastMerged;
  }
}
