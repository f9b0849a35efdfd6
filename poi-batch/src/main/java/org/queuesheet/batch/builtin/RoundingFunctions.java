package org.queuesheet.batch.builtin;

import java.util.function.DoubleUnaryOperator;
import org.queuesheet.batch.builtin.format.Precision;

/** Rounding to places and to multiples. */
final class RoundingFunctions {
  /** ROUNDUP and ROUNDDOWN overlook all past this many digits. */
  private static final int TRUSTED_DIGITS = 12;

  private RoundingFunctions() {}

  static void declare() {
    Library.number("ROUND", "Vv", call -> Precision.round(call.number(0), places(call)));
    Library.number("ROUNDUP", "Vv", call -> directed(call, Precision::ceiling));
    Library.number("ROUNDDOWN TRUNC", "Vv", call -> directed(call, Precision::floor));
    Library.number("ROUNDSIG", "VV", RoundingFunctions::significant);
    Library.number("INT", "V", call -> call.floor(0));
    Library.number("EVEN", "V", call -> awayFromZero(call.number(0), 0));
    Library.number("ODD", "V", call -> awayFromZero(call.number(0), 1));
    Library.number(
        "MROUND",
        "VV",
        call -> multiple(call.number(0), call.number(1), RoundingFunctions::nearest));
    Library.number("CEILING", "VV", call -> signed(call, Precision::ceiling));
    Library.number("FLOOR", "VV", RoundingFunctions::floor);
    Library.number("CEILING.MATH", "Vvv", call -> unsigned(call, Precision::ceiling));
    Library.number("FLOOR.MATH", "Vvv", call -> unsigned(call, Precision::floor));
    Library.number("CEILING.PRECISE ISO.CEILING", "Vv", call -> unsigned(call, Precision::ceiling));
    Library.number("FLOOR.PRECISE", "Vv", call -> unsigned(call, Precision::floor));
    Library.number("MOD", "VV", call -> remainder(call.number(0), call.number(1)));
    Library.number("QUOTIENT", "VV", RoundingFunctions::quotient);
    Library.number("ABS", "V", call -> Math.abs(call.number(0)));
    Library.number("SIGN", "V", call -> Math.signum(call.number(0)));
  }

  private static int places(Call call) {
    int places = call.whole(1, 0);
    Failure.require(Math.abs(places) <= Short.MAX_VALUE);
    return places;
  }

  private static double directed(Call call, DoubleUnaryOperator rule) {
    double number = call.number(0);
    int places = places(call);
    boolean isNoisy = call.size() > 1 && places < TRUSTED_DIGITS && number != Math.rint(number);
    return Precision.round(
        isNoisy ? Precision.significant(number, TRUSTED_DIGITS) : number, places, rule);
  }

  private static double significant(Call call) {
    Failure.require(call.whole(1) >= 1);
    return Precision.significant(call.number(0), call.whole(1));
  }

  private static double awayFromZero(double number, int parity) {
    double size = Precision.ceiling(Math.abs(number));
    return (size % 2 == parity ? size : size + 1) * (number < 0 ? -1 : 1);
  }

  private static double nearest(double steps) {
    return Precision.round(steps, 0);
  }

  private static double multiple(double number, double step, DoubleUnaryOperator rule) {
    return step == 0 ? 0 : rule.applyAsDouble(number / step) * step;
  }

  private static double signed(Call call, DoubleUnaryOperator rule) {
    Failure.require(call.number(0) <= 0 || call.number(1) >= 0);
    return multiple(call.number(0), call.number(1), rule);
  }

  private static double floor(Call call) {
    Failure.require(call.number(0) == 0 || call.number(1) != 0);
    return signed(call, Precision::floor);
  }

  /** The third argument turns the direction round for a negative number. */
  private static double unsigned(Call call, DoubleUnaryOperator rule) {
    double number = call.number(0);
    double step = Math.abs(call.numberOr(1, 1));
    return multiple(number, call.truth(2) && number < 0 ? -step : step, rule);
  }

  private static double remainder(double number, double divisor) {
    double rest =
        Precision.add(number, -Precision.floor(Scalars.divide(number, divisor)) * divisor);
    if (rest / divisor < 0 || rest / divisor >= 1) {
      throw Failure.invalid("The remainder is lost in rounding.");
    }
    return rest;
  }

  private static double quotient(Call call) {
    Failure.require(call.number(1) != 0);
    return Precision.truncate(call.number(0) / call.number(1));
  }
}
