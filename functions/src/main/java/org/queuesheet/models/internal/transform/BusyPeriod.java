package org.queuesheet.models.internal.transform;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Domain;

/** The time from an arrival at an idle server until it is idle again. */
record BusyPeriod(Arrivals arrivals) implements Quantity {
  @Override
  public double mean() {
    return Arrivals.finite(arrivals.service().mean() * arrivals.sizes().mean() / arrivals.spare());
  }

  /** The variance is (Var X + &rho; (E X)<sup>2</sup>) / (1 - &rho;)<sup>3</sup>, for a job X. */
  @Override
  public double standardDeviation() {
    double size = arrivals.sizes().mean();
    double job = size * arrivals.service().mean();
    double spread =
        Math.hypot(
            Math.sqrt(size) * arrivals.deviation(),
            job * Math.sqrt(arrivals.sizes().squaredCv() + arrivals.load()));
    return Arrivals.finite(spread / Math.pow(arrivals.spare(), 1.5));
  }

  @Override
  public double probabilityAtMost(double at) {
    Domain.NON_NEGATIVE.check("at", at);
    Feed feed = arrivals.feed();
    double time = at / feed.unit();
    return feed.rate() == 0
        ? feed.service().atMost(time).value()
        : new BusyTime(feed, time).probability().probability();
  }
}
