package org.queuesheet.models.internal.markov;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/** The residence time in M/M/c: the wait, then an independent exponential service. */
record MMcResidence(MMcWait waiting) implements Residence {
  /** The service alone, which may take no time. */
  static Quantity withoutWait(double serviceTime) {
    return serviceTime == 0
        ? Distribution.ZERO
        : new MMcResidence(new MMcWait(Probability.NEVER, serviceTime, 1));
  }

  @Override
  public Probability atMost(double at) {
    double services = at / waiting.serviceTime();
    return waiting
        .delayed()
        .choose(
            Exponential.bothEnded(services * waiting.spare(), services),
            Exponential.ended(services));
  }
}
