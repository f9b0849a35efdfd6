package org.queuesheet.batch.builtin;

import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;

/** ROW or COLUMN as an array: of a whole range, or else of the array formula's own cells. */
record Positions(boolean ofRows) implements Operation {
  @Override
  public ValueEval evaluate(ValueEval[] arguments, Context context) {
    if (arguments.length == 0) {
      int row = context.cell().row();
      int column = context.cell().column();
      Sheet sheet = context.workbook().sheets().get(context.cell().sheet());
      Formula formula = sheet.formula(row, column);
      Formula.ArrayPart cells = formula == null ? null : formula.array();
      return cells == null ? of(row, 1, column, 1) : of(row, cells.rows(), column, cells.columns());
    }
    ValueEval given = arguments[0] instanceof RefEval cell ? cell.offset(0, 0, 0, 0) : arguments[0];
    RangeArray.refuse(given);
    if (!(given instanceof AreaEval area) || !Cells.isReference(area)) {
      return given instanceof ErrorEval ? given : ErrorEval.VALUE_INVALID;
    }
    return of(area.getFirstRow(), Cells.height(area), area.getFirstColumn(), area.getWidth());
  }

  private ValueEval of(int top, int rows, int left, int columns) {
    return ofRows
        ? Elementwise.array(rows, 1, (row, column) -> new NumberEval(top + row + 1.0))
        : Elementwise.array(1, columns, (row, column) -> new NumberEval(left + column + 1.0));
  }
}
