package org.queuesheet.numerics;

/**
 * A number of 0 or more with the digits of a double and no limit to its size: fraction times 2 to
 * the exponent. Unlike a logarithm, it loses no digits as it grows.
 */
public final class Wide {
  public static final Wide ZERO = new Wide(0, Long.MIN_VALUE / 4);
  public static final Wide ONE = of(1);

  /** A shift by this much takes any fraction out of the range of a double. */
  private static final int OUT_OF_RANGE = 1200;

  private final double fraction;
  private final long exponent;

  private Wide(double fraction, long exponent) {
    this.fraction = fraction;
    this.exponent = exponent;
  }

  /** The value must be finite. */
  public static Wide of(double value) {
    return scaled(value, 0);
  }

  private static Wide scaled(double value, long exponent) {
    int own = Math.getExponent(value);
    return value == 0 ? ZERO : new Wide(Math.scalb(value, -own), exponent + own);
  }

  public Wide plus(Wide other) {
    long greater = Math.max(exponent, other.exponent);
    return scaled(shifted(-greater) + other.shifted(-greater), greater);
  }

  public Wide times(Wide other) {
    return scaled(fraction * other.fraction, exponent + other.exponent);
  }

  public Wide times(double factor) {
    return times(of(factor));
  }

  /** The divisor must be over 0. */
  public Wide over(Wide divisor) {
    return scaled(fraction / divisor.fraction, exponent - divisor.exponent);
  }

  public Wide sqrt() {
    return scaled(Math.sqrt((exponent & 1) == 0 ? fraction : 2 * fraction), exponent >> 1);
  }

  public boolean isZero() {
    return fraction == 0;
  }

  /** The nearest double, which may be 0 or infinite. */
  public double toDouble() {
    return shifted(0);
  }

  private double shifted(long by) {
    return Math.scalb(
        fraction, (int) Math.max(-OUT_OF_RANGE, Math.min(OUT_OF_RANGE, exponent + by)));
  }
}
