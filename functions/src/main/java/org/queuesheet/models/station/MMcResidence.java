package org.queuesheet.models.station;

import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/** The residence time in M/M/c: the wait, then an independent exponential service. */
record MMcResidence(MMcWait waiting, double serviceTime) implements Distribution {
  @Override
  public double mean() {
    return waiting.mean() + serviceTime;
  }

  @Override
  public double standardDeviation() {
    return Math.hypot(waiting.standardDeviation(), serviceTime);
  }

  @Override
  public Probability atMost(double at) {
    if (at == 0) {
      return Probability.NEVER;
    }
    double service = at / serviceTime;
    return waiting
        .delayed()
        .choose(
            Exponential.bothEnded(at / waiting.meanDelay(), service), Exponential.ended(service));
  }
}
