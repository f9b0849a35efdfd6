package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Cells;

/**
 * One call in a formula of a built-in function that, row after row, would read the same long range.
 * It gives the function's result from what it learnt in other rows, or else calls the function.
 */
abstract class ShortCut implements FreeRefFunction {
  /** Up to this many rows, a range is as soon read again. */
  private static final int SHORT = 64;

  final FreeRefFunction plain;

  ShortCut(FreeRefFunction plain) {
    this.plain = plain;
  }

  /** The function with its short cut, if it has one. */
  static FreeRefFunction around(String name, FreeRefFunction plain) {
    if (RepeatedTotal.covers(name)) {
      return new RepeatedTotal(name, plain);
    }
    return RepeatedLookup.covers(name) ? new RepeatedLookup(name, plain) : plain;
  }

  /** Null where the short cut does not apply. */
  abstract @Nullable ValueEval quickly(ValueEval[] arguments, CellContext context);

  @Override
  public final ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext given) {
    CellContext context = (CellContext) given;
    if (context.calculation().isAbandoned()) {
      return Calculation.NOT_YET;
    }
    ValueEval result = quickly(arguments, context);
    return context.calculation().resumeProbe() || result == null
        ? plain.evaluate(arguments, context)
        : result;
  }

  /** The argument, if it is many rows of one sheet. */
  static @Nullable AreaEval longRange(ValueEval argument) {
    return argument instanceof AreaEval area
            && area.getHeight() > SHORT
            && Cells.isReference(area)
            && area.getFirstSheetIndex() == area.getLastSheetIndex()
        ? area
        : null;
  }
}
