package org.queuesheet.models.internal.markov;

import org.apache.commons.numbers.gamma.LogGamma;
import org.queuesheet.models.OutOfRangeException;

/** Raw moments of times, worked in logarithms so that only the result can overflow. */
final class Moments {
  private Moments() {}

  /**
   * The moment of a wait.
   *
   * @param delayed the share that waits at all
   * @param scaled for each k, the k-th moment of their wait over k! unit<sup>k</sup>
   * @param logUnit the logarithm of that unit
   */
  static double ofWait(int order, double delayed, double[] scaled, double logUnit) {
    return order == 0
        ? 1
        : fromLog(order, Math.log(delayed) + Math.log(scaled[order]) + order * logUnit);
  }

  /** The moment of a wait plus an independent exponential service. */
  static double ofResidence(int order, Wait wait) {
    double[] scaled = wait.scaledMoments(order);
    double logUnit = wait.logMeanDelay();
    double logService = Math.log(wait.serviceTime());
    double sum = fromLog(order, order * logService);
    for (int k = 1; k <= order; k++) {
      double logWait = Math.log(wait.delayed().value()) + Math.log(scaled[k]) + k * logUnit;
      sum += fromLog(order, logWait + (order - k) * logService);
    }
    return finite(sum);
  }

  private static double fromLog(int order, double logOverFactorial) {
    return finite(Math.exp(logOverFactorial + LogGamma.value(order + 1)));
  }

  private static double finite(double moment) {
    if (!Double.isFinite(moment)) {
      throw new OutOfRangeException(
          "The moment is too large for a number to hold: lower at, or use a longer unit of time.");
    }
    return moment;
  }
}
