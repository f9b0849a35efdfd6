package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/** A Poisson count with a mean over 0. */
record PoissonCount(double mean) implements CountDistribution {
  /** ln P(N = count). */
  static double logTerm(double count, double mean) {
    return Poisson.logAtTop(count, mean) + Poisson.logAtMost(count, mean);
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(mean);
  }

  @Override
  public double probabilityOf(long count) {
    return count < 0 ? 0 : Math.exp(logTerm((double) count, mean));
  }

  @Override
  public Probability atMostWhole(double count) {
    // Far out the tail is 0, and the special functions would overflow on the way to it.
    return count > 2 * mean + 2000 ? Probability.ALWAYS : Poisson.atLeast(count + 1, mean).not();
  }
}
