package org.queuesheet.models.internal.markov;

import org.queuesheet.numerics.Probability;

/**
 * A wait that is a mixture of Erlang times: none, or for those delayed one stage of mean
 * serviceTime / servers for each who is waiting already, and one more.
 */
record StagedWait(Probability delayed, Line ahead, double servers, double serviceTime)
    implements Wait {
  @Override
  public double mean() {
    return delayed.value() * (stages() / servers) * serviceTime;
  }

  /** The mean for those delayed. */
  double meanDelay() {
    return stages() / servers * serviceTime;
  }

  @Override
  public double standardDeviation() {
    return deviationInServices() * serviceTime;
  }

  double deviationInServices() {
    return Math.sqrt(delayed.value())
        * Math.hypot(deviationOfDelay(), Math.sqrt(delayed.complement()) * stages())
        / servers;
  }

  @Override
  public double[] scaledMoments(int order) {
    return ahead.binomialMoments(order, stages());
  }

  @Override
  public double logMeanDelay() {
    return Math.log(stages() / servers) + Math.log(serviceTime);
  }

  @Override
  public Probability atMost(double at) {
    return delayed.choose(Progress.started(ahead, at / serviceTime * servers), Probability.ALWAYS);
  }

  @Override
  public double invert(double p) {
    Probability ofDelayed = Probability.ofOdds(-delayed.not().excessOver(p), 1 - p);
    double ticks =
        Percentiles.of(x -> Progress.started(ahead, x), ofDelayed, stages(), deviationOfDelay());
    return ticks / servers * serviceTime;
  }

  /** The mean number of stages for those delayed. */
  double stages() {
    return ahead.mean() + 1;
  }

  private double deviationOfDelay() {
    return Math.hypot(ahead.standardDeviation(), Math.sqrt(stages()));
  }
}
