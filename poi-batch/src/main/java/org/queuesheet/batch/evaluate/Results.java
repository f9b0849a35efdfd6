package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.workbook.Formula;

/** Turns what a formula gives into what its cells hold. */
final class Results {
  private Results() {}

  static ValueEval single(ValueEval result, CellContext context, Program program) {
    return storable(
        program.givesArray() ? Elementwise.element(result, 0, 0) : context.single(result));
  }

  /** A value for each cell of an array formula, row by row. */
  static ValueEval[] elements(ValueEval result, Formula.ArrayPart array) {
    ValueEval[] elements = new ValueEval[array.rows() * array.columns()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = storable(Elementwise.element(result, i / array.columns(), i % array.columns()));
    }
    return elements;
  }

  /** Turns what no cell can hold into what Calc shows for it. */
  static ValueEval storable(ValueEval value) {
    if (value == BlankEval.instance || value == MissingArgEval.instance) {
      return NumberEval.ZERO;
    }
    if (value instanceof NumberEval number && !Double.isFinite(number.getNumberValue())) {
      return ErrorEval.NUM_ERROR;
    }

    return value instanceof RefListEval ? ErrorEval.VALUE_INVALID : value;
  }
}
