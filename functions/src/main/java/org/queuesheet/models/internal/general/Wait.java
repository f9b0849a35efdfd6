package org.queuesheet.models.internal.general;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Probability;

/** The solved wait of a queue, in mean service times. */
interface Wait {
  String method();

  double mean();

  double deviation();

  Probability atMost(double time);

  /** The distribution function of the wait plus the service. */
  Probability residenceAtMost(double time);

  default Probability delayed() {
    return atMost(0).not();
  }

  /** For a {@code p} under 1 that 0 does not reach. */
  default double percentile(double p) {
    Probability delayed = delayed();
    double ifExponential = Math.log1p(-delayed.not().excessOver(p) / (1 - p));
    return Times.solve(this::atMost, p, mean() / delayed.value() * ifExponential);
  }

  /** Likewise. */
  default double residencePercentile(double p) {
    return Times.solve(this::residenceAtMost, p, 1 - mean() * Math.log1p(-p));
  }

  static OutOfRangeException outOfReach() {
    return new OutOfRangeException(
        "The wait cannot be computed accurately within the limit on work: arrivals and service"
            + " are too extreme together. QUEUE_SIMULATE can estimate it.");
  }
}
