package org.queuesheet.models.internal.general;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.numerics.Probability;

/**
 * The number waiting where arrivals are Poisson: as many as arrive during a wait (Haji and Newell
 * 1971, A relation between stationary queue and waiting time distributions). Over a gamma time that
 * is negative binomial.
 */
record Backlog(FittedWait waiting, double load) implements CountDistribution {
  @Override
  public double mean() {
    return load * waiting.mean();
  }

  @Override
  public double standardDeviation() {
    return Math.hypot(Math.sqrt(mean()), load * waiting.deviation());
  }

  @Override
  public double probabilityOf(long count) {
    return ofExactly(this, count);
  }

  @Override
  public Probability atMostWhole(double count) {
    return waiting.delayed().choose(whileAllBusy(count), Probability.ALWAYS);
  }

  Probability whileAllBusy(double count) {
    double shape = waiting.ofDelayed().shape();
    double odds = load * waiting.delay() / shape;
    if (count > (1 + odds) * (800 + 3 * shape)) {
      return Probability.ALWAYS;
    }
    double stops = 1 / (1 + odds);
    return odds > 1
        ? Probability.ofOdds(
            RegularizedBeta.value(stops, shape, count + 1),
            RegularizedBeta.complement(stops, shape, count + 1))
        : Times.atMostFromTail(RegularizedBeta.value(odds * stops, count + 1, shape));
  }

  static double ofExactly(CountDistribution counts, long count) {
    return count < 0
        ? 0
        : Times.between(
            count == 0 ? Probability.NEVER : counts.atMostWhole(count - 1.0),
            counts.atMostWhole((double) count));
  }
}
