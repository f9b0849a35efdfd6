package org.queuesheet.batch.builtin.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** A number as text where no format is given, as in {@code A1&""}. */
public final class General {
  private static final int WIDEST_EXPONENT = 14;
  private static final int MOST_PLACES = 20;

  private General() {}

  public static String text(double number) {
    if (Precision.isWhole(number)) {
      return Long.toString((long) number);
    }
    BigDecimal digits = Precision.shown(BigDecimal.valueOf(number)).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    if (exponent >= -WIDEST_EXPONENT && Math.abs(number) < 1e15) {
      BigDecimal shown =
          digits.scale() > MOST_PLACES
              ? BigDecimal.valueOf(number).setScale(MOST_PLACES, RoundingMode.HALF_UP)
              : digits;
      return shown.stripTrailingZeros().toPlainString();
    }
    return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + String.format(Locale.ROOT, "E%+04d", exponent);
  }
}
