package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Weighted;

/**
 * Poisson batches at one server that keeps up, in the caller's units, with the closed forms for
 * their means and deviations. A job is the work of one batch.
 *
 * @param rate batches per unit of time
 * @param deviation that of service, which is still a number where its squared ratio to the mean is
 *     not
 */
record Arrivals(double rate, Traffic traffic, Law service, double deviation, Weighted sizes) {
  static double finite(double result) {
    if (!Double.isFinite(result)) {
      throw new OutOfRangeException(
          "The result is too large for a number to hold: service, or the order in at, is too"
              + " extreme.");
    }
    return result;
  }

  double load() {
    return traffic.erlangs();
  }

  double spare() {
    return traffic.spare(1);
  }

  double itemRate() {
    return rate * sizes.mean();
  }

  Feed feed() {
    return Feed.of(rate, traffic, service, sizes);
  }

  /** E K (K - 1) ... (K - order + 1) / E K, for the size K of a batch. */
  double falling(int order) {
    return sizes.meanOf(size -> size * (size - 1) * (order == 3 ? size - 2 : 1)) / sizes.mean();
  }

  /** The mean number of items ahead of one in its batch. */
  double meanAhead() {
    return falling(2) / 2;
  }

  double aheadVariance() {
    return falling(3) / 3 + meanAhead() * (1 - meanAhead());
  }

  double meanWait() {
    return meanWork() + meanAhead() * service.mean();
  }

  /** In mean service times. */
  double waitDeviation() {
    double mean = service.mean();
    double second = 1 + service.squaredCv();
    double third = serviceThird() + 3 * falling(2) * second + falling(3);
    double inBatch = meanAhead() * service.squaredCv() + aheadVariance();
    return Math.hypot(meanWork() / mean, Math.sqrt(load() * third / (3 * spare()) + inBatch));
  }

  /** E S<sup>3</sup> over the cube of the mean service time. */
  double serviceThird() {
    Law scaled = service.scaled(1 / Feed.unitOf(service));
    return Math.exp(Moments.logMoment(scaled, 3) - 3 * Math.log(scaled.mean()));
  }

  /** E A (A - 1), for the items A that arrive during one service. */
  double offspringPairs() {
    double spread = itemRate() * deviation;
    return load() * (load() + falling(2)) + spread * spread;
  }

  /** The work that a batch finds, by Pollaczek and Khinchine. */
  private double meanWork() {
    double square = load() * service.mean() * (1 + falling(2)) + itemRate() * deviation * deviation;
    return square / 2 / spare();
  }
}
