package org.queuesheet.models.internal.transform;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the best exponential tilt. Tilted so, a function's tail becomes its bulk, and a tiny
 * probability is computed with the relative error of a large one.
 */
final class Saddle {
  /** A bound with a logarithm under this is 0. */
  static final double UNDERFLOW = -745;

  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private Saddle() {}

  /**
   * Near where a convex logarithm of a bound at some time is least, among tilts of 0 or more. Past
   * its domain it may be infinite or not a number.
   */
  static double of(DoubleUnaryOperator logBound, double time) {
    double low = 1 / time;
    double best = 2 / time;
    double least = logBound.applyAsDouble(best);
    if (least != Double.NEGATIVE_INFINITY && !(least < logBound.applyAsDouble(low))) {
      return 0;
    }
    double high = Double.POSITIVE_INFINITY;
    while (least > UNDERFLOW && high - low > Math.max(1 / time, 1e-3 * best) && best < 1e150) {
      boolean above = high - best > best - low;
      double trial =
          above ? Math.min(2 * best, best + GOLDEN * (high - best)) : best - GOLDEN * (best - low);
      double value = logBound.applyAsDouble(trial);
      if (value < least) {
        low = above ? best : low;
        high = above ? high : best;
        best = trial;
        least = value;
      } else if (above) {
        high = trial;
      } else {
        low = trial;
      }
    }
    return best;
  }
}
