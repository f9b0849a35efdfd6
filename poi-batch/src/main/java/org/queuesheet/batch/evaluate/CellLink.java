package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.RefEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A reference to a cell, which is calculated only when it is read. */
final class CellLink extends RefEvalBase {
  private final Calculation calculation;

  CellLink(Calculation calculation, Sheets sheets, int row, int column) {
    super(sheets.first(), sheets.last(), row, column);
    this.calculation = calculation;
  }

  @Override
  public ValueEval getInnerValueEval(int sheet) {
    return calculation.read(sheet, getRow(), getColumn());
  }

  @Override
  public AreaEval offset(int top, int bottom, int left, int right) {
    Sheets sheets = new Sheets(getFirstSheetIndex(), getLastSheetIndex());
    return new RangeLink(calculation, sheets, getRow(), getColumn(), getRow(), getColumn())
        .offset(top, bottom, left, right);
  }
}
