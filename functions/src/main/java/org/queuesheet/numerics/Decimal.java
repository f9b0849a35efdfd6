package org.queuesheet.numerics;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Decimal {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eE]([+-]?\\d{1,4}))?(\\h*+%)?");

  private Decimal() {}

  /** Reads {@code 12}, {@code -1.5e3} or {@code 80%}; empty for anything but a finite number. */
  public static OptionalDouble parse(String text) {
    Matcher number = NUMBER.matcher(text.strip());
    if (!number.matches()) {
      return OptionalDouble.empty();
    }
    int exponent = number.group(2) == null ? 0 : Integer.parseInt(number.group(2));
    // Moving the exponent makes 7% the same double as 0.07, which dividing by 100 does not.
    int shift = number.group(3) == null ? 0 : -2;
    double value = Double.parseDouble(number.group(1) + "e" + (exponent + shift));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Text that reads back as the same double, with an exponent only where it is very long. */
  public static String format(double value) {
    double size = Math.abs(value);
    if (size < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    if (text.indexOf('E') < 0) {
      return text;
    }
    return size >= 1e-6 && size < 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.replace(".0E", "E");
  }
}
