package org.queuesheet.batch.write;

import org.queuesheet.numerics.Decimal;

/**
 * Writes a number as {@link Decimal#format} spells it, in the fewest digits that read back the
 * same. Java 17's own conversion would take longer than the rest of a cell, its calculation
 * included.
 */
final class Digits {
  /** Between these, a power of ten that a double holds exactly scales a number to 17 digits. */
  private static final double LEAST = 1e-6;

  private static final double GREATEST = 1e15;
  private static final double SEVENTEEN_DIGITS = 1e16;
  private static final double LOG10_OF_2 = Math.log10(2);
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Digits() {}

  static void append(double number, Bytes out) {
    double size = Math.abs(number);
    if (size < GREATEST && size == Math.rint(size)) {
      append(number < 0, (long) size, 0, out);
    } else if (size > LEAST && size < GREATEST) {
      int places = 15 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
      if (size * POWERS[places] < SEVENTEEN_DIGITS) {
        places++;
      }
      long digits = shortest(size, POWERS[places]);
      for (; digits % 10 == 0; digits /= 10) {
        places--;
      }
      append(number < 0, digits, places, out);
    } else {
      out.add(Decimal.format(number));
    }
  }

  /** The roundest whole number that is nearer to the scaled size than to its scaled neighbours. */
  private static long shortest(double size, double scale) {
    // The product is exactly whole + rest.
    long whole = (long) (size * scale);
    double rest = Math.fma(size, scale, -(size * scale));
    double reach = Math.ulp(Math.nextDown(size)) / 2 * scale;
    long below = whole + (long) Math.floor(rest);
    long hundreds = (below + 50) / 100 * 100;
    if (Math.abs((double) (hundreds - whole) - rest) < reach) {
      return hundreds;
    }
    long tens = (below + 5) / 10 * 10;
    return Math.abs((double) (tens - whole) - rest) < reach ? tens : whole + (long) Math.rint(rest);
  }

  private static void append(boolean isNegative, long digits, int places, Bytes out) {
    int count = places + 1;
    while (count < POWERS.length && digits >= (long) POWERS[count]) {
      count++;
    }
    int length = (isNegative ? 1 : 0) + count + (places > 0 ? 1 : 0);
    int start = out.reserve(length);
    byte[] text = out.array();
    text[start] = '-';
    int at = start + length;
    long left = digits;
    for (int i = 0; i < count; i++) {
      if (i == places && i > 0) {
        text[--at] = '.';
      }
      text[--at] = (byte) ('0' + left % 10);
      left /= 10;
    }
  }
}
