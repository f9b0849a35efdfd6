package org.queuesheet.batch.builtin.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;

/** Arithmetic that overlooks the noise past a sheet's 15 digits, where Calc does. */
public final class Precision {
  private static final double NOISE = 0x1p-48;
  private static final double EXACT_WHOLE_NUMBERS = 0x1p53;
  private static final int DIGITS = 15;

  private static final double[] POWERS = new double[23];

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = Math.pow(10, i);
    }
  }

  private Precision() {}

  /** Whether two numbers differ only in the digits that a sheet does not keep. */
  public static boolean areAlike(double one, double other) {
    return one == other
        || (Math.abs(one - other) < NOISE * Math.min(Math.abs(one), Math.abs(other))
            && !(isWhole(one) && isWhole(other)));
  }

  public static int compare(double one, double other) {
    return areAlike(one, other) ? 0 : Double.compare(one, other);
  }

  /** A sum that cancels to noise is 0. */
  public static double add(double one, double other) {
    return areAlike(one, -other) ? 0 : one + other;
  }

  public static double floor(double number) {
    return Math.floor(isClearOfWhole(number) ? number : clean(number));
  }

  public static double ceiling(double number) {
    return Math.ceil(isClearOfWhole(number) ? number : clean(number));
  }

  public static double truncate(double number) {
    return number < 0 ? ceiling(number) : floor(number);
  }

  /** Whether no cleaning could make it a whole number. */
  private static boolean isClearOfWhole(double number) {
    return Math.abs(number - Math.rint(number)) > 1e-13 * Math.abs(number);
  }

  /** To 15 digits. A short binary fraction is exact already. */
  public static double clean(double number) {
    return number * 0x1p11 == Math.rint(number * 0x1p11) ? number : significant(number, DIGITS);
  }

  public static double significant(double number, int digits) {
    if (number == 0 || !Double.isFinite(number)) {
      return number;
    }
    int places = digits - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
    double rounded = shift(nearest(shift(number, places)), -places);
    return Double.isFinite(rounded) ? rounded : number;
  }

  /** Halves go away from 0. Only a rounding to some places forgives noise. */
  public static double round(double number, int places) {
    return places == 0 ? nearest(number) : round(number, places, size -> floor(size + 0.5));
  }

  /** Rounds the number's size to some decimal places, by a rule for whole numbers. */
  public static double round(double number, int places, DoubleUnaryOperator rule) {
    double scaled = shift(Math.abs(number), places);
    if (!(scaled < EXACT_WHOLE_NUMBERS / 2)) {
      return number;
    }
    double rounded = rule.applyAsDouble(scaled);
    return rounded == 0 ? 0 : Math.copySign(shift(rounded, -places), number);
  }

  /** The number as a sheet shows it at most. */
  static BigDecimal shown(BigDecimal number) {
    return number.round(new MathContext(DIGITS, RoundingMode.HALF_UP));
  }

  static boolean isWhole(double number) {
    return number == Math.rint(number) && Math.abs(number) < EXACT_WHOLE_NUMBERS;
  }

  private static double nearest(double number) {
    double whole = Math.floor(Math.abs(number));
    return Math.copySign(Math.abs(number) - whole < 0.5 ? whole : whole + 1, number);
  }

  /** Powers of ten are exact, and their reciprocals are not. */
  private static double shift(double number, int places) {
    return places < 0 ? number / powerOfTen(-places) : number * powerOfTen(places);
  }

  private static double powerOfTen(int exponent) {
    return exponent < POWERS.length ? POWERS[exponent] : Math.pow(10, exponent);
  }
}
