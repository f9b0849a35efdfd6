package org.queuesheet.batch.builtin;

import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Corner;

/**
 * A range or an array that runs to the foot of the sheet. It holds only the rows in use and one
 * more, which stands for all the rest: so A:A is quick, yet has 1,048,576 rows.
 */
public final class WholeColumns extends AreaEvalBase {
  private final AreaEval used;
  private final int fullHeight;

  private WholeColumns(AreaEval used, int rows, int fullHeight) {
    super(
        used,
        used.getFirstRow(),
        used.getFirstColumn(),
        used.getFirstRow() + rows - 1,
        used.getLastColumn());
    this.used = used;
    this.fullHeight = fullHeight;
  }

  /** Restores the height of a range that was cut off after the rows in use. */
  public static ValueEval of(ValueEval cut) {
    return cut instanceof AreaEval area ? of(area, Corner.SHEET_ROWS - area.getFirstRow()) : cut;
  }

  static ValueEval of(ValueEval cut, int fullHeight) {
    // A single row would be taken to repeat.
    return cut instanceof AreaEval area && fullHeight > Math.max(2, area.getHeight())
        ? new WholeColumns(area, Math.max(2, area.getHeight()), fullHeight)
        : cut;
  }

  int fullHeight() {
    return fullHeight;
  }

  boolean isReference() {
    return Cells.isReference(used);
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    return used.getRelativeValue(row, column);
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    return used.getValue(sheet, row, column);
  }

  @Override
  public AreaEval offset(int top, int bottom, int left, int right) {
    return used.offset(top, bottom, left, right);
  }

  @Override
  public AreaEval getRow(int row) {
    return offset(row, row, 0, getWidth() - 1);
  }

  @Override
  public AreaEval getColumn(int column) {
    return offset(0, getHeight() - 1, column, column);
  }

  @Override
  public boolean isSubTotal(int row, int column) {
    return used.isSubTotal(row, column);
  }
}
