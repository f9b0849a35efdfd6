package org.queuesheet.numerics;

/** Rounding to whole numbers that forgives floating-point noise. */
public final class Rounding {
  private static final double ABSOLUTE_NOISE = 1e-9;

  private Rounding() {}

  /** The whole number within 1e-9 of {@code x}, or {@code x} itself where there is none. */
  public static double snap(double x) {
    double nearest = Math.rint(x);
    return Math.abs(x - nearest) <= ABSOLUTE_NOISE ? nearest + 0.0 : x;
  }

  /** Rounds up a quantity with a known relative error: 30.000000000000004 is 30, 30.001 is 31. */
  public static double up(double x, double relativeNoise) {
    double nearest = Math.rint(x);
    return Math.abs(x - nearest) <= relativeNoise * nearest ? nearest : Math.ceil(snap(x));
  }
}
