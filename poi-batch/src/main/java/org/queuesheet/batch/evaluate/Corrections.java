package org.queuesheet.batch.evaluate;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;

/** Built-in functions that POI gets wrong, each with what to run in its place. */
final class Corrections {
  private static final Map<String, UnaryOperator<FreeRefFunction>> BY_NAME =
      Map.of(
          "TEXT",
          Corrections::locked,
          "SUMPRODUCT",
          faulty -> (arguments, context) -> sumProduct(arguments));

  private Corrections() {}

  static boolean cover(String name) {
    return BY_NAME.containsKey(name);
  }

  static FreeRefFunction apply(String name, FreeRefFunction inPoi) {
    return BY_NAME.getOrDefault(name, UnaryOperator.identity()).apply(inPoi);
  }

  /** TEXT keeps its formats in a static cache that is not safe between threads. */
  private static FreeRefFunction locked(FreeRefFunction function) {
    return (arguments, context) -> {
      synchronized (Corrections.class) {
        return function.evaluate(arguments, context);
      }
    };
  }

  /** POI's fails on a blank once a table has shrunk to one row. Blanks and text count as 0. */
  private static ValueEval sumProduct(ValueEval[] factors) {
    int rows = rows(factors[0]);
    int columns = columns(factors[0]);
    boolean shapesAgree = true;
    for (ValueEval factor : factors) {
      if (factor instanceof ErrorEval) {
        return factor;
      }
      shapesAgree &= rows(factor) == rows && columns(factor) == columns;
    }
    if (!shapesAgree) {
      return ErrorEval.VALUE_INVALID;
    }
    double sum = 0;
    for (long i = 0; i < (long) rows * columns; i++) {
      double product = 1;
      for (ValueEval factor : factors) {
        ValueEval element = Elementwise.element(factor, (int) (i / columns), (int) (i % columns));
        if (element instanceof ErrorEval) {
          return element;
        }
        product *= element instanceof NumericValueEval number ? number.getNumberValue() : 0;
      }
      sum += product;
    }
    return Double.isFinite(sum) ? new NumberEval(sum) : ErrorEval.NUM_ERROR;
  }

  private static int rows(ValueEval value) {
    return value instanceof AreaEval area ? area.getHeight() : 1;
  }

  private static int columns(ValueEval value) {
    return value instanceof AreaEval area ? area.getWidth() : 1;
  }
}
