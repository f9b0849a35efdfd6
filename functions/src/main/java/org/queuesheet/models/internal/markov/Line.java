package org.queuesheet.models.internal.markov;

import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/**
 * The number J who are waiting, given that all servers are busy. Departures then come as the ticks
 * of a Poisson clock, and a newcomer starts service at tick J + 1.
 */
interface Line extends Count {
  /** The greatest value whose probability a number can hold. */
  long last();

  /** The means of C(J + k, k) / scale<sup>k</sup> for k from 0 to the order. */
  double[] binomialMoments(int order, double scale);

  /**
   * The probability that a newcomer has left after so many ticks, given a start by then. Each tick
   * ends a given service with probability 1 / servers.
   *
   * @param ticks at most {@link #last} + 1
   */
  Probability hasLeft(long ticks, double servers);

  /** The probability that a service in progress ends within so many ticks. */
  static Probability endsWithin(long ticks, double servers) {
    return ticks == 0
        ? Probability.NEVER
        : Exponential.ended((double) -ticks * Math.log1p(-1 / servers));
  }
}
