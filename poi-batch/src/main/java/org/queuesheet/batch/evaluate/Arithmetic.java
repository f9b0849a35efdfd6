package org.queuesheet.batch.evaluate;

import java.util.Map;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Operation;
import org.queuesheet.batch.builtin.format.Precision;

/**
 * One of the four operators that make up most formulas. Two numbers with a finite result are dealt
 * with here, and all else by the operator itself.
 */
record Arithmetic(Operator operator, Step left, Step right, Operation inGeneral) implements Step {
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE
  }

  /** By the names of POI's tokens. */
  static final Map<String, Operator> OPERATORS =
      Map.of(
          "AddPtg",
          Operator.ADD,
          "SubtractPtg",
          Operator.SUBTRACT,
          "MultiplyPtg",
          Operator.MULTIPLY,
          "DividePtg",
          Operator.DIVIDE);

  @Override
  public ValueEval run(CellContext context) {
    ValueEval one = left.read(context);
    ValueEval other = right.read(context);
    if (one instanceof NumberEval first && other instanceof NumberEval second) {
      double result = apply(first.getNumberValue(), second.getNumberValue());
      if (Double.isFinite(result)) {
        // Adding 0 takes the sign off -0.
        return new NumberEval(result + 0.0);
      }
    }
    return inGeneral.evaluate(new ValueEval[] {one, other}, context);
  }

  private double apply(double one, double other) {
    return switch (operator) {
      case ADD -> Precision.add(one, other);
      case SUBTRACT -> Precision.add(one, -other);
      case MULTIPLY -> one * other;
      case DIVIDE -> one / other;
    };
  }
}
