package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Cells;
import org.queuesheet.batch.builtin.Context;
import org.queuesheet.batch.builtin.Operation;

/**
 * One call in a formula of a built-in function that, row after row, would read the same long range.
 * It gives the function's result from what it learnt in other rows, or else calls the function.
 */
abstract class ShortCut implements Operation {
  /** Up to this many rows, a range is as soon read again. */
  private static final int SHORT = 64;

  final Operation plain;

  ShortCut(Operation plain) {
    this.plain = plain;
  }

  /** The function with its short cut, if it has one. */
  static Operation around(String name, Operation plain) {
    if (RepeatedTotal.covers(name)) {
      return new RepeatedTotal(name, plain);
    }
    return RepeatedLookup.covers(name) ? new RepeatedLookup(name, plain) : plain;
  }

  /** Null where the short cut does not apply. */
  abstract @Nullable ValueEval quickly(ValueEval[] arguments, CellContext context);

  @Override
  public final ValueEval evaluate(ValueEval[] arguments, Context given) {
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
    return argument instanceof AreaEvalBase area
            && area.getHeight() > SHORT
            && Cells.isReference(area)
            && area.getFirstSheetIndex() == area.getLastSheetIndex()
        ? area
        : null;
  }
}
