package org.queuesheet.batch.builtin;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.format.Precision;

/** Arithmetic, comparison and joining, under the names of POI's tokens. */
final class Operators {
  private Operators() {}

  static void declare() {
    arithmetic("AddPtg", Precision::add);
    arithmetic("SubtractPtg", (left, right) -> Precision.add(left, -right));
    arithmetic("MultiplyPtg", (left, right) -> left * right);
    arithmetic("DividePtg", Scalars::divide);
    arithmetic("PowerPtg POWER", Operators::power);
    Library.number("UnaryMinusPtg", "V", call -> -call.number(0));
    Library.number("PercentPtg", "V", call -> call.number(0) / 100);
    Library.value("UnaryPlusPtg", "V", call -> call.cellOrValue(0));
    Library.text("ConcatPtg", "VV", call -> call.text(0) + call.text(1));
    Library.truth("EqualPtg", "VV", Operators::areEqual);
    Library.truth("NotEqualPtg", "VV", call -> !areEqual(call));
    comparison("LessThanPtg", order -> order < 0);
    comparison("LessEqualPtg", order -> order <= 0);
    comparison("GreaterThanPtg", order -> order > 0);
    comparison("GreaterEqualPtg", order -> order >= 0);
  }

  /** Between an array and a single value, Calc adds and subtracts without clearing noise. */
  static Operation ofArrayAndValue(String name, Operation usual) {
    return switch (name) {
      case "AddPtg" -> new Builtin(name, Signature.of("VV"), onNumbers(Double::sum));
      case "SubtractPtg" ->
          new Builtin(name, Signature.of("VV"), onNumbers((left, right) -> left - right));
      default -> usual;
    };
  }

  private static void arithmetic(String names, DoubleBinaryOperator operator) {
    Library.value(names, "VV", onNumbers(operator));
  }

  private static Function<Call, ValueEval> onNumbers(DoubleBinaryOperator operator) {
    return call -> Scalars.of(operator.applyAsDouble(call.number(0), call.number(1)));
  }

  private static void comparison(String name, IntPredicate holds) {
    Library.truth(name, "VV", call -> holds.test(Scalars.compare(call.value(0), call.value(1))));
  }

  /** Spares unequal texts the work of putting them in order. */
  private static boolean areEqual(Call call) {
    ValueEval left = call.value(0);
    ValueEval right = call.value(1);
    if (left instanceof StringEval one && right instanceof StringEval other) {
      return one.getStringValue().equalsIgnoreCase(other.getStringValue());
    }
    return Scalars.compare(left, right) == 0;
  }

  /** A negative number has odd roots. */
  private static double power(double base, double exponent) {
    if (base < 0 && exponent != Math.rint(exponent)) {
      double root = Math.rint(1 / exponent);
      if (root % 2 != 0 && Precision.areAlike(1 / root, exponent)) {
        return -Math.pow(-base, exponent);
      }
    }
    double power = Math.pow(base, exponent);
    Failure.unless(base == 0 || Math.abs(power) >= Double.MIN_NORMAL, ErrorEval.NUM_ERROR);
    return power;
  }
}
