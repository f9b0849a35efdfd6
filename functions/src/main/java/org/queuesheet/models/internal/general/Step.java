package org.queuesheet.models.internal.general;

import org.queuesheet.models.internal.law.Law;

/**
 * The step of Lindley's random walk: a service less a gap, in mean service times.
 *
 * @param fall the mean gap less the mean service, over 0
 */
record Step(Law gaps, Law service, double fall) {
  /** A service and a gap that differ by this share differ by rounding, and so tie. */
  static final double TIE = 1e-13;

  /** For a stable queue. */
  static Step of(Law gaps, Law service, double utilisation, double spare) {
    return new Step(withMean(gaps, 1 / utilisation), withMean(service, 1), spare / utilisation);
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
