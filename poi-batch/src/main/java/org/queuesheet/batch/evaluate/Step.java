package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.ValueEval;

/** A part of a formula, ready to run in any cell of its column. */
@FunctionalInterface
interface Step {
  ValueEval run(CellContext context);

  /** The same, but a reference to one cell gives what the cell holds. */
  default ValueEval read(CellContext context) {
    return run(context);
  }
}
