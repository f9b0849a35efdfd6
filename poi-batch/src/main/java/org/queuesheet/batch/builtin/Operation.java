package org.queuesheet.batch.builtin;

import org.apache.poi.ss.formula.eval.ValueEval;

/** A function or an operator. References among its arguments have not been read yet. */
@FunctionalInterface
public interface Operation {
  ValueEval evaluate(ValueEval[] arguments, Context context);
}
