package org.queuesheet.batch.workbook;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** What one scenario lays over a workbook: its inputs and its formulas' results. For one thread. */
public final class Values {
  private final Workbook workbook;
  private final Sheet[] sheets;
  private final @Nullable ValueEval[] @Nullable [] @Nullable [] bySheet;

  public Values(Workbook workbook) {
    this.workbook = workbook;
    this.sheets = workbook.sheets().toArray(new Sheet[0]);
    this.bySheet = new ValueEval[workbook.sheets().size()][][];
  }

  public Workbook workbook() {
    return workbook;
  }

  /** Sets a cell that the workbook has, if only as a blank. */
  public void set(Address cell, ValueEval value) {

    @Nullable ValueEval[] @Nullable [] rows = bySheet[cell.sheet()];
    if (rows == null) {
      rows = new ValueEval[sheets[cell.sheet()].rows().size()][];
      bySheet[cell.sheet()] = rows;
    }
    if (rows[cell.row()] == null) {
      rows[cell.row()] = new ValueEval[sheets[cell.sheet()].row(cell.row()).cells().size()];
    }
    rows[cell.row()][cell.column()] = value;
  }

  /** What was set for a cell, if anything. */
  public @Nullable ValueEval laidOver(int sheet, int row, int column) {
    ValueEval[][] rows = bySheet[sheet];
    ValueEval[] cells = rows == null || row >= rows.length ? null : rows[row];
    return cells == null || column >= cells.length ? null : cells[column];
  }

  /** The workbook's own cell. */
  public @Nullable Cell stored(int sheet, int row, int column) {
    return sheets[sheet].cell(row, column);
  }

  public boolean touches(int sheet) {
    return bySheet[sheet] != null;
  }

  /** What a cell shows, once its formula is calculated. */
  public ValueEval shown(int sheet, int row, int column) {
    ValueEval value = laidOver(sheet, row, column);
    if (value != null) {
      return value;
    }
    Cell cell = stored(sheet, row, column);
    return cell == null ? BlankEval.instance : cell.constant();
  }
}
