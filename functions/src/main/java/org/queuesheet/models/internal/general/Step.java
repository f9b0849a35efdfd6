package org.queuesheet.models.internal.general;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Law;

/**
 * The step of Lindley's random walk: a service less a gap, in mean service times.
 *
 * @param fall the mean gap less the mean service, over 0
 */
record Step(Law gaps, Law service, double fall) {
  /** A service and a gap that differ by this share differ by rounding, and so tie. */
  static final double TIE = 1e-13;

  /** Nearer to saturation, rounding in the mean gap would show in the wait. */
  private static final double LEAST_SPARE = 1e-8;

  private static final double LEAST_UTILISATION = 1e-30;
  private static final double MOST_CV = 1000;

  /** The {@code spare} is 1 - utilisation, with all its digits. */
  static Step of(Law gaps, Law service, double utilisation, double spare) {
    if (spare < LEAST_SPARE || utilisation < LEAST_UTILISATION) {
      throw new OutOfRangeException(
          "The utilisation, from arrivals and service, must be from 1e-30 to 0.99999999 in this"
              + " model.");
    }
    return new Step(
        checked("arrivals", gaps, 1 / utilisation),
        checked("service", service, 1),
        spare / utilisation);
  }

  private static Law checked(String name, Law law, double mean) {
    if (!(law.squaredCv() <= MOST_CV * MOST_CV)) {
      throw new OutOfRangeException(
          name + " must have a deviation of at most 1000 times its mean in this model.");
    }
    return Times.workable(withMean(law, mean));
  }

  /** In two moves, as the factor itself may be too extreme for a number. */
  static Law withMean(Law law, double mean) {
    double root = Math.sqrt(mean) / Math.sqrt(law.mean());
    double factor = mean / law.mean();
    return factor > 1e-300 && factor < 1e300 ? law.scaled(factor) : law.scaled(root).scaled(root);
  }

  double variance() {
    return service.squaredCv() + gaps.deviation() * gaps.deviation();
  }

  boolean isRational() {
    return Times.isRational(gaps) && Times.isRational(service);
  }
}
