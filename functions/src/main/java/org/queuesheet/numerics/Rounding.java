package org.queuesheet.numerics;

/** Rounding to whole numbers that forgives floating-point noise. */
public final class Rounding {
  private static final double ABSOLUTE_NOISE = 1e-9;
  private static final double RELATIVE_NOISE = 1e-13;

  private Rounding() {}

  /** The whole number within 1e-9 of {@code x}, or {@code x} itself where there is none. */
  public static double snap(double x) {
    double nearest = Math.rint(x);
    return Math.abs(x - nearest) <= ABSOLUTE_NOISE ? nearest + 0.0 : x;
  }

  /** Rounds a computed quantity up, so that 30.000000000000004 is 30 and 30.001 is 31. */
  public static double up(double x) {
    double nearest = Math.rint(x);
    return Math.abs(x - nearest) <= RELATIVE_NOISE * nearest ? nearest : Math.ceil(snap(x));
  }
}
