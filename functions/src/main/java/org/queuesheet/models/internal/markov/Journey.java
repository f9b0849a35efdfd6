package org.queuesheet.models.internal.markov;

import java.util.function.LongToDoubleFunction;
import org.queuesheet.models.internal.Setup;

/**
 * An M/M queue over a span of time from a known start. Rates are per that span.
 *
 * @param arrivals per idle source where there is a population
 * @param services per busy server
 * @param servers at most the capacity
 */
record Journey(
    double arrivals, double services, long servers, long capacity, long population, long initial) {
  /** e to the minus this is 0, even beside the number of jumps. */
  private static final double VANISHING = 850;

  /** The states that the chain can reach; the others have a probability of 0 as a number. */
  record Range(long low, long high) {
    double size() {
      return (double) (high - low) + 1;
    }
  }

  double birth(long state) {
    if (state >= capacity) {
      return 0;
    }
    return population == Setup.UNLIMITED ? arrivals : arrivals * (double) (population - state);
  }

  double death(long state) {
    return services * (double) Math.min(state, servers);
  }

  /** Where the chain can be within so many spans. */
  Range range(double spans) {
    double up =
        reach(birth(initial) * spans, steps -> death(initial + steps + 1) / birth(initial + steps));
    double down =
        reach(
            death(initial) * spans,
            steps -> steps >= initial ? 1 : birth(initial - steps - 1) / death(initial - steps));
    return new Range(
        initial - (long) Math.min(down, (double) initial),
        initial + (long) Math.min(up, Math.min((double) (capacity - initial), 0x1p61)));
  }

  /** The distance is limited by the steps there is time for, and by the odds against each. */
  private static double reach(double meanSteps, LongToDoubleFunction oddsAgainst) {
    if (meanSteps == 0) {
      return 0;
    }
    double reach = meanSteps + Math.sqrt(2 * VANISHING * meanSteps) + VANISHING / 4;
    for (long steps = 0; (double) steps < Math.min(reach, 0x1p60); steps += 1 + steps / 4) {
      double odds = oddsAgainst.applyAsDouble(steps);
      if (odds > 1) {
        reach = Math.min(reach, (double) steps + 2 + VANISHING / Math.log(odds));
      }
    }
    return reach;
  }

  /**
   * A bound on the total distance from the steady state at the end. With the step from n to n + 1
   * counted as z<sup>n</sup> long, two copies of the chain close in at a rate of at least the least
   * of birth(n) - z birth(n + 1) + death(n + 1) - death(n) / z (van Doorn, Advances in Applied
   * Probability 17, 1985). That is linear in n on either side of the servers.
   */
  double distanceFromSteady(Range range) {
    double logDistance = 0;
    for (double size = 1; size > 1e-16; size /= 2) {
      logDistance = Math.min(logDistance, Math.min(logBound(range, size), logBound(range, -size)));
    }
    return Math.exp(logDistance);
  }

  private double logBound(Range range, double logZ) {
    double rate = Double.POSITIVE_INFINITY;
    double up = Math.expm1(logZ);
    double down = Math.expm1(-logZ);
    for (long corner : new long[] {range.low, servers - 1, servers, range.high - 2, range.high}) {
      long n = Math.max(range.low, Math.min(range.high - 1, corner));
      double own = (population == Setup.UNLIMITED ? 0 : arrivals) + (n < servers ? services : 0);
      double gain = birth(n + 1) * up;
      double loss = death(n) * down;
      rate = Math.min(rate, own - gain - loss - 1e-15 * (Math.abs(gain) + Math.abs(loss)));
    }
    return Math.log(range.size()) + range.size() * Math.abs(logZ) - rate;
  }
}
