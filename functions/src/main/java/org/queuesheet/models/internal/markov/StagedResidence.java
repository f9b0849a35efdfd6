package org.queuesheet.models.internal.markov;

import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/** A {@link StagedWait}, then an independent exponential service. */
record StagedResidence(StagedWait waiting) implements Residence {
  @Override
  public Probability atMost(double at) {
    return within(at / waiting.serviceTime());
  }

  @Override
  public double invert(double p) {
    double mean = waiting.delayed().value() * waiting.stages() / waiting.servers() + 1;
    double deviation = Math.hypot(waiting.deviationInServices(), 1);
    return Percentiles.of(this::within, Probability.of(p), mean, deviation) * waiting.serviceTime();
  }

  private Probability within(double services) {
    double servers = waiting.servers();
    return waiting
        .delayed()
        .choose(
            Progress.left(waiting.ahead(), services * servers, servers),
            Exponential.ended(services));
  }
}
