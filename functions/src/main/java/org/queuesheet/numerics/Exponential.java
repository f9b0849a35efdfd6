package org.queuesheet.numerics;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Distribution functions of exponential times. Each time is given in units of its own mean. */
public final class Exponential {
  /** Enough for the last digit up to a time of 1/2. */
  private static final int SERIES_TERMS = 16;

  private Exponential() {}

  /** The probability that one exponential time has ended. */
  public static Probability ended(double time) {
    return Probability.ofOdds(-Math.expm1(-time), Math.exp(-time));
  }

  /** The mean of e<sup>-t</sup> for t from 0 to {@code time}, which may be negative. */
  public static double meanRunning(double time) {
    return time == 0 ? 1 : -Math.expm1(-time) / time;
  }

  /** 1 minus {@link #meanRunning}, with all its digits near 0 too. */
  public static double meanEnded(double time) {
    if (Math.abs(time) > 0.5) {
      return 1 - meanRunning(time);
    }
    double sum = 0;
    for (int n = SERIES_TERMS; n >= 2; n--) {
      sum = time / n * (1 - sum);
    }
    return sum;
  }

  /**
   * The probability that two in a row have ended. The usual form divides by the difference of the
   * rates; this one is a sum of positive terms, and holds for equal rates too.
   */
  public static Probability bothEnded(double first, double second) {
    double slow = Math.min(first, second);
    double slowRunning = Math.exp(-slow);
    if (slowRunning == 0) {
      return Probability.ALWAYS;
    }
    double gap = Math.min(Math.max(first, second) - slow, Double.MAX_VALUE);
    double gapEnded = -Math.expm1(-gap);
    double behind = gap == 0 ? 1 : gapEnded / gap;
    double ahead = gap == 0 ? 0 : gapEnded - RegularizedGamma.P.value(2, gap) / gap;
    return Probability.ofOdds(
        RegularizedGamma.P.value(2, slow) + slow * slowRunning * ahead,
        slowRunning * (1 + slow * behind));
  }
}
