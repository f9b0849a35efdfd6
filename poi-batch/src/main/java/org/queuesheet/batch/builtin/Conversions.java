package org.queuesheet.batch.builtin;

import java.util.Locale;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.notation.Typed;

/** Units of time, number bases and bits. */
final class Conversions {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "yr",
          365.25 * Typed.SECONDS_A_DAY,
          "day",
          Typed.SECONDS_A_DAY,
          "hr",
          3600.0,
          "mn",
          60.0,
          "sec",
          1.0);

  /** DEC2BIN and its kin write a negative number as its complement in this many digits. */
  private static final int WIDTH = 10;

  private Conversions() {}

  static void declare() {
    Library.number(
        "CONVERT", "VVV", call -> call.number(0) * seconds(call.text(1)) / seconds(call.text(2)));
    base("BIN", 2);
    base("OCT", 8);
    base("HEX", 16);
    bits("BITAND", (one, other) -> one & other);
    bits("BITOR", (one, other) -> one | other);
    bits("BITXOR", (one, other) -> one ^ other);
  }

  private static double seconds(String unit) {
    Double seconds = SECONDS.get(unit);
    if (seconds == null) {
      throw new BadInputException(
          "The filler's CONVERT knows only the units yr, day, hr, mn and sec.");
    }
    return seconds;
  }

  private static void base(String name, int radix) {
    long span = (long) Math.pow(radix, WIDTH);
    Library.text(
        "DEC2" + name,
        "Vv",
        call -> {
          long number = (long) call.number(0);
          Failure.require(number >= -span / 2 && number < span / 2);
          String digits =
              Long.toString(Math.floorMod(number, span), radix).toUpperCase(Locale.ROOT);
          int width = call.has(1) && number >= 0 ? call.whole(1) : digits.length();
          Failure.require(width >= digits.length() && width <= WIDTH);
          return "0".repeat(width - digits.length()) + digits;
        });
    Library.number(
        name + "2DEC",
        "V",
        call -> {
          String digits = call.text(0);
          Failure.require(
              digits.length() <= WIDTH
                  && digits.chars().allMatch(digit -> Character.digit(digit, radix) >= 0));
          long number = Long.parseLong("0" + digits, radix);
          return (double) (number < span / 2 ? number : number - span);
        });
  }

  private static void bits(String name, LongBinaryOperator operator) {
    Library.number(
        name, "VV", call -> (double) operator.applyAsLong(bitsIn(call, 0), bitsIn(call, 1)));
  }

  private static long bitsIn(Call call, int place) {
    Failure.require(call.floor(place) >= 0 && call.floor(place) < 0x1p48);
    return (long) call.floor(place);
  }
}
