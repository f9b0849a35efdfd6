package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Context;
import org.queuesheet.batch.builtin.Operation;

/** A part of a formula that runs once in a calculation for each set of values of its variables. */
final class Remembered implements Operation {
  private final Code part;
  private final List<Code> variables;

  /** The variables are all in the part that changes from row to row. Each gives one value. */
  Remembered(Code part, List<Code> variables) {
    this.part = part;
    this.variables = variables;
  }

  Code part() {
    return part;
  }

  boolean isSameInEveryRow() {
    return variables.isEmpty();
  }

  @Override
  public ValueEval evaluate(ValueEval[] none, Context given) {
    CellContext context = (CellContext) given;
    Calculation calculation = context.calculation();
    Object key = variables.isEmpty() ? this : keyIn(context);
    if (calculation.isAbandoned()) {
      return Calculation.NOT_YET;
    }
    ValueEval value = calculation.memory().results.get(key);
    if (value == null) {
      value = part.step().run(context);
      if (!calculation.isAbandoned()) {
        calculation.memory().results.put(key, value);
      }
    }
    return value;
  }

  private List<Object> keyIn(CellContext context) {
    List<Object> key = new ArrayList<>(List.of(this));
    for (Code variable : variables) {
      key.add(Memory.asKey(context.single(variable.step().run(context))));
    }
    return key;
  }
}
