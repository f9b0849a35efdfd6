package org.queuesheet.models.station;

import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/** The wait in M/M/c: none, or for those delayed an exponential time. */
record MMcWait(Probability delayed, double meanDelay) implements Distribution {
  @Override
  public double mean() {
    return delayed.value() * meanDelay;
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(delayed.value() * (1 + delayed.complement())) * meanDelay;
  }

  @Override
  public Probability atMost(double at) {
    return delayed.choose(Exponential.ended(at == 0 ? 0 : at / meanDelay), Probability.ALWAYS);
  }

  @Override
  public double invert(double p) {
    return Math.log1p(-delayed.not().excessOver(p) / (1 - p)) * meanDelay;
  }
}
