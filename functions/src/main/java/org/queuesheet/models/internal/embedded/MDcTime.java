package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.internal.Distribution;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * The wait in M/D/c plus a constant. In service times, a wait is at most x where the queue and the
 * arrivals during k - x are under kc together, k being the next whole number after x (Franx 2001).
 *
 * @param added 0 for the wait, and the service time for the residence time
 */
record MDcTime(MDcBacklog backlog, double load, int servers, double serviceTime, double added)
    implements Distribution {
  @Override
  public double mean() {
    return inTime(backlog.meanWait(1 / load), added);
  }

  @Override
  public double standardDeviation() {
    return inTime(backlog.waitDeviation(1 / load), 0);
  }

  @Override
  public Probability atMost(double at) {
    return at < added ? Probability.NEVER : waitAtMost((at - added) / serviceTime);
  }

  @Override
  public double invert(double p) {
    if (waitAtMost(0).isAtLeast(p)) {
      return added;
    }
    double bound = -Math.log1p(-p) / tailRate();
    return inTime(
        Search.leastDouble(bound * 1e-20, bound, x -> waitAtMost(x).excessOver(p) >= 0), added);
  }

  private double inTime(double services, double plus) {
    return Limits.finite("The wait", services * serviceTime + plus);
  }

  private Probability waitAtMost(double services) {
    if (services == 0) {
      return backlog.allBusy().not();
    }
    if (services * tailRate() > 750) {
      return Probability.ALWAYS;
    }
    double whole = Math.floor(services);
    return backlog.plusPoissonAtMost(load * (1 - (services - whole)), (whole + 1) * servers - 1);
  }

  /** By Kingman's inequality a wait exceeds x with a chance of at most e<sup>-rate x</sup>. */
  private double tailRate() {
    return servers * backlog.decay();
  }
}
