package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Address;

/** A reference to a range, each cell of which is calculated only when it is read. */
final class RangeLink extends AreaEvalBase {
  private final Calculation calculation;
  private final Sheets sheets;

  RangeLink(Calculation calculation, Sheets sheets, int top, int left, int bottom, int right) {
    super(sheets, top, left, bottom, right);
    this.calculation = calculation;
    this.sheets = sheets;
  }

  /** One that runs to the foot of the sheet is cut off after the rows in use. */
  static RangeLink inUse(Calculation calculation, Sheets sheets, Area area) {
    int bottom =
        area.bottom() < Corner.SHEET_ROWS - 1
            ? area.bottom()
            : Math.min(area.bottom(), calculation.compiled().lastRow());
    return new RangeLink(calculation, sheets, area.top(), area.left(), bottom, area.right());
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    return getRelativeValue(sheets.first(), row, column);
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    return calculation.read(sheet, getFirstRow() + row, getFirstColumn() + column);
  }

  @Override
  public AreaEval offset(int top, int bottom, int left, int right) {
    return new RangeLink(
        calculation,
        sheets,
        getFirstRow() + Math.min(top, bottom),
        getFirstColumn() + Math.min(left, right),
        getFirstRow() + Math.max(top, bottom),
        getFirstColumn() + Math.max(left, right));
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
    Address cell = new Address(sheets.first(), getFirstRow() + row, getFirstColumn() + column);
    return calculation.compiled().callsSubtotal(cell)
        && getRelativeValue(row, column) instanceof NumberEval;
  }
}
