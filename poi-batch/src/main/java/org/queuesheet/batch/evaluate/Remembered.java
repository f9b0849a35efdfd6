package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;

/** A part of a formula that runs once in a calculation for each set of values of its variables. */
final class Remembered implements FreeRefFunction {
  private final Code part;
  private final Ptg[] tokens;
  private final List<Ptg[]> variables;

  /** The variables are all in the part that changes from row to row. Each gives one value. */
  Remembered(Code part, List<Code> variables) {
    this.part = part;
    this.tokens = part.tokens().toArray(Ptg[]::new);
    this.variables = variables.stream().map(code -> code.tokens().toArray(Ptg[]::new)).toList();
  }

  Code part() {
    return part;
  }

  boolean isSameInEveryRow() {
    return variables.isEmpty();
  }

  @Override
  public ValueEval evaluate(ValueEval[] none, OperationEvaluationContext given) {
    CellContext context = (CellContext) given;
    Calculation calculation = context.calculation();
    List<Object> key = new ArrayList<>(List.of(this));
    for (Ptg[] variable : variables) {
      key.add(Memory.asKey(context.single(context.run(variable))));
    }
    if (calculation.isAbandoned()) {
      return Calculation.NOT_YET;
    }
    ValueEval value = calculation.memory().results.get(key);
    if (value == null) {
      value = context.run(tokens);
      if (!calculation.isAbandoned()) {
        calculation.memory().results.put(key, value);
      }
    }
    return value;
  }
}
