package org.queuesheet.models.internal.transform;

/**
 * A start and a later time, in the feed's unit.
 *
 * @param free the time less the initial work: only in that last part can the server be idle
 */
record Horizon(Feed feed, double initial, double free, double time) {
  /** The start is forgotten once it matters with e to minus this. */
  private static final double FORGOTTEN = 30;

  /** Past so many relaxation times even a heavy tail has settled. */
  private static final double AGES = 1e14;

  /**
   * This queue and a steady one with the same arrivals agree once both have been empty. Chernoff's
   * bound limits the chance that they have not.
   */
  boolean isSettled() {
    if (feed.traffic().saturates(1) || !(free > 0)) {
      return false;
    }
    double spread = 1 + feed.service().law().squaredCv();
    if (time > 4 * initial / feed.spare() && time > AGES * Math.pow(spread / feed.spare(), 2)) {
      return true;
    }
    double tilt = Saddle.of(this::logUnsettled, time);
    double needed = Math.log(feed.load() * feed.spare() * Math.min(tilt, 1)) - FORGOTTEN;
    return tilt > 0 && logUnsettled(tilt) < needed;
  }

  Horizon withLessWork(double less) {
    return new Horizon(feed, Math.max(initial - less, 0), free + less, time);
  }

  /** The chance, at its best tilt, that the work arriving in the time is near an amount. */
  double nearness(double work) {
    double services = Math.max(work / feed.service().law().mean(), 1);
    double arrivals = feed.rate() * time;
    double deviance = services * Math.log(services / arrivals) + arrivals - services;
    return services < arrivals ? 1 : Math.exp(-deviance / (1 + feed.service().law().squaredCv()));
  }

  /** The frequency of the peaks in the arriving work near an amount, unless it is never near. */
  double ripple(double work) {
    double services = work / feed.service().law().mean();
    return services < 0.5
        ? 0
        : feed.service().rippleFrequency(services, nearness(work) / Math.sqrt(services));
  }

  private double logUnsettled(double tilt) {
    if (-tilt <= feed.service().abscissa()) {
      return Double.NaN;
    }
    Complex s = Complex.real(-tilt);
    double drift = feed.exponentOver(s, feed.service().at(s)).re();
    return tilt * (initial - time * drift) + Math.log(feed.spare() / drift);
  }
}
