package org.queuesheet.batch.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.queuesheet.batch.builtin.Conditional.Form;

/** Built-in functions on which POI differs from Calc, each with what to run in its place. */
public final class Corrections {
  private static final Map<String, UnaryOperator<FreeRefFunction>> BY_NAME = new HashMap<>();

  static {
    wrap(Corrections::locked, "TEXT");
    wrap(
        Corrections::keepingMultiples,
        "CEILING",
        "CEILING.MATH",
        "CEILING.PRECISE",
        "FLOOR",
        "FLOOR.MATH",
        "FLOOR.PRECISE");
    wrap(Corrections::countingTruths, "SUM", "AVERAGE", "COUNT", "MIN", "MAX", "PRODUCT");
    wrap(
        Corrections::onCompletePairs,
        "SLOPE",
        "INTERCEPT",
        "FORECAST",
        "FORECAST.LINEAR",
        "CORREL",
        "PEARSON",
        "COVAR",
        "COVARIANCE.P",
        "COVARIANCE.S");
    replace((arguments, context) -> sumProduct(arguments), "SUMPRODUCT");
    replace(Corrections::standardNormal, "NORM.S.DIST");
    replace(new Conditional(Form.COUNT, Conditional::sum), "COUNTIF", "COUNTIFS");
    replace(new Conditional(Form.VALUES_LAST, Conditional::sum), "SUMIF");
    replace(new Conditional(Form.VALUES_LAST, Conditional::mean), "AVERAGEIF");
    replace(new Conditional(Form.VALUES_FIRST, Conditional::sum), "SUMIFS");
    replace(new Conditional(Form.VALUES_FIRST, Conditional::mean), "AVERAGEIFS");
    replace(new Conditional(Form.VALUES_FIRST, Conditional::least), "MINIFS");
    replace(new Conditional(Form.VALUES_FIRST, Conditional::greatest), "MAXIFS");
  }

  private Corrections() {}

  public static boolean cover(String name) {
    return BY_NAME.containsKey(name);
  }

  static FreeRefFunction apply(String name, FreeRefFunction inPoi) {
    return BY_NAME.getOrDefault(name, UnaryOperator.identity()).apply(inPoi);
  }

  private static void wrap(UnaryOperator<FreeRefFunction> correction, String... names) {
    List.of(names).forEach(name -> BY_NAME.put(name, correction));
  }

  private static void replace(FreeRefFunction replacement, String... names) {
    wrap(inPoi -> replacement, names);
  }

  /** TEXT keeps its formats in a static cache that is not safe between threads. */
  private static FreeRefFunction locked(FreeRefFunction function) {
    return (arguments, context) -> {
      synchronized (Corrections.class) {
        return function.evaluate(arguments, context);
      }
    };
  }

  /** POI rounds the step to 15 digits, and so moves 09:30 off the quarter hour it is on. */
  private static FreeRefFunction keepingMultiples(FreeRefFunction function) {
    return (arguments, context) -> {
      ValueEval rounded = function.evaluate(arguments, context);
      if (rounded instanceof NumberEval
          && arguments.length > 1
          && single(arguments[0], context) instanceof NumberEval value
          && single(arguments[1], context) instanceof NumberEval step) {
        double steps = value.getNumberValue() / step.getNumberValue();
        return Criterion.areAlike(steps, Math.rint(steps)) ? value : rounded;
      }
      return rounded;
    };
  }

  /** In Calc, TRUE and FALSE in a range are the numbers 1 and 0. */
  private static FreeRefFunction countingTruths(FreeRefFunction function) {
    return (arguments, context) -> {
      ValueEval[] counted = arguments.clone();
      for (int i = 0; i < counted.length; i++) {
        ValueEval given = counted[i];
        boolean isOneSheet =
            given instanceof AreaEval area
                ? area.getFirstSheetIndex() == area.getLastSheetIndex()
                : given instanceof RefEval cell && cell.getNumberOfSheets() == 1;
        if (isOneSheet) {
          List<ValueEval> elements = Elementwise.elements(given);
          elements.replaceAll(
              element ->
                  element instanceof BoolEval truth
                      ? new NumberEval(truth.getNumberValue())
                      : element);
          counted[i] = column(elements);
        }
      }
      return function.evaluate(counted, context);
    };
  }

  /** POI takes a blank in either of the last two arguments for 0; Calc leaves that pair out. */
  private static FreeRefFunction onCompletePairs(FreeRefFunction function) {
    return (arguments, context) -> {
      int last = arguments.length - 1;
      List<ValueEval> left = Elementwise.elements(arguments[Math.max(last - 1, 0)]);
      List<ValueEval> right = Elementwise.elements(arguments[last]);
      if (last == 0 || left.size() != right.size()) {
        return function.evaluate(arguments, context);
      }
      List<ValueEval> keptLeft = new ArrayList<>();
      List<ValueEval> keptRight = new ArrayList<>();
      for (int i = 0; i < left.size(); i++) {
        if (left.get(i) instanceof ErrorEval || right.get(i) instanceof ErrorEval) {
          return left.get(i) instanceof ErrorEval ? left.get(i) : right.get(i);
        }
        if (left.get(i) instanceof NumberEval && right.get(i) instanceof NumberEval) {
          keptLeft.add(left.get(i));
          keptRight.add(right.get(i));
        }
      }
      ValueEval[] complete = arguments.clone();
      complete[last - 1] = column(keptLeft);
      complete[last] = column(keptRight);
      return keptLeft.isEmpty() ? ErrorEval.DIV_ZERO : function.evaluate(complete, context);
    };
  }

  /** POI's lacks the second argument. */
  private static ValueEval standardNormal(
      ValueEval[] arguments, OperationEvaluationContext context) {
    return arguments.length != 2
        ? ErrorEval.VALUE_INVALID
        : Functions.implementation("NORM.DIST")
            .evaluate(
                new ValueEval[] {arguments[0], NumberEval.ZERO, new NumberEval(1), arguments[1]},
                context);
  }

  /** POI's fails on a blank once a table has shrunk to one row. Blanks and text count as 0. */
  private static ValueEval sumProduct(ValueEval[] factors) {
    boolean shapesAgree = true;
    for (ValueEval factor : factors) {
      if (factor instanceof ErrorEval) {
        return factor;
      }
      shapesAgree &= Elementwise.haveOneShape(factor, factors[0]);
    }
    if (!shapesAgree) {
      return ErrorEval.VALUE_INVALID;
    }
    int columns = Elementwise.columns(factors[0]);
    double sum = 0;
    for (long i = 0; i < (long) Elementwise.rows(factors[0]) * columns; i++) {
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

  private static ValueEval single(ValueEval argument, OperationEvaluationContext context) {
    return WorkbookEvaluator.dereferenceResult(
        argument, context.getRowIndex(), context.getColumnIndex());
  }

  private static AreaEval column(List<ValueEval> elements) {
    return new CacheAreaEval(0, 0, elements.size() - 1, 0, elements.toArray(ValueEval[]::new));
  }
}
