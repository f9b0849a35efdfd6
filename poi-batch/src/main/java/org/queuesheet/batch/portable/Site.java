package org.queuesheet.batch.portable;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.write.Shown;

/** One cell with calls of ours, in one calculated scenario. */
record Site(Plan plan, Address cell, Calculation calculation) {
  ValueEval value(FormulaText part) {
    return plan.value(part, plan.isArray(), calculation, cell);
  }

  /** Whether a part gives the same as an array formula, and so picks no cell by its own row. */
  boolean isSameAsArray(FormulaText part, ValueEval value) {
    if (plan.isArray()) {
      return true;
    }
    ValueEval asArray = valueAsArray(part);
    return Elementwise.haveOneShape(asArray, value)
        && IntStream.range(0, Elementwise.rows(value))
            .allMatch(
                row ->
                    IntStream.range(0, Elementwise.columns(value))
                        .allMatch(
                            column ->
                                agree(
                                    Elementwise.element(asArray, row, column),
                                    Elementwise.element(value, row, column))));
  }

  ValueEval valueAsArray(FormulaText part) {
    return plan.value(part, true, calculation, cell);
  }

  String write(Expression expression, Function<Expression.Call, String> replacement) {
    return expression.write(cell.row() - plan.first().row(), replacement);
  }

  /** Numbers agree to 1e-8, or 1e-12 near 0; any error agrees with any other. */
  static boolean agree(ValueEval one, ValueEval other) {
    if (one instanceof NumberEval first && other instanceof NumberEval second) {
      double expected = second.getNumberValue();
      return Math.abs(first.getNumberValue() - expected) <= 1e-8 * Math.abs(expected) + 1e-12;
    }
    return one instanceof ErrorEval
        ? other instanceof ErrorEval
        : one.getClass() == other.getClass() && Shown.text(one).equals(Shown.text(other));
  }
}
