package org.queuesheet.numerics;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Distribution functions of exponential times. Each time is given in units of its own mean. */
public final class Exponential {
  private Exponential() {}

  /** The probability that one exponential time has ended. */
  public static Probability ended(double time) {
    return Probability.ofOdds(-Math.expm1(-time), Math.exp(-time));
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
