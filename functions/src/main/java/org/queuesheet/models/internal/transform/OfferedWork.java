package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.Computed;

/**
 * The work A that arrives in a time: a Poisson number of services, with the transform e<sup>-rate
 * time (1 - B(s))</sup>. The terms of no service and of one are taken exactly.
 */
record OfferedWork(Feed feed, double time) {
  private static final double TINY = 1e-100;

  Computed atMost(double work) {
    return weighted(work, 1, 0);
  }

  /**
   * The probability of being idle at the time, from an initial work and the time that it leaves
   * free. By the ballot theorem it is the mean of 1 - A / time where A is at most the free time.
   */
  Computed idle(double initial, double free) {
    return weighted(free, initial / time, 1 / time);
  }

  /** The tilt of Chernoff's bound on the probability of at most some work. */
  double tilt(double work) {
    // Past this the bound is the chance of no arrival, whatever the tilt.
    double most = 1e6 / work;
    return Saddle.of(a -> a > most ? Double.NaN : logBound(a, work), work);
  }

  double logBound(double tilt, double work) {
    return tilt * (work - arrivals() * feed.service().at(Complex.real(tilt)).tail().re());
  }

  private double arrivals() {
    return feed.rate() * time;
  }

  /** The mean of flat + slope (work - A), where A is at most the work. */
  private Computed weighted(double work, double flat, double slope) {
    if (work < 0) {
      return Computed.exact(0);
    }
    Service service = feed.service();
    double none = Math.exp(-arrivals());
    double exact = none * (flat + slope * work + flat * arrivals() * service.atMost(work).value());
    if (work <= service.least() || none + arrivals() == none) {
      return Computed.exact(exact);
    }
    if (work < TINY) {
      double one = arrivals() * service.atMost(work).value();
      return new Computed(exact, none * Math.expm1(one) * one);
    }
    double tilt = tilt(work);
    if (logBound(tilt, work) < Saddle.UNDERFLOW) {
      return Computed.exact(0);
    }
    double ripple = new Horizon(feed, 0, time, time).ripple(work);
    return new Inversion(
            (s, lift) -> rest(s, lift, flat, slope), work, tilt, ripple, service.cost() + 200)
        .at(work, value -> Computed.AIM * (exact + value) / 10)
        .plus(exact);
  }

  private Complex rest(Complex s, double lift, double flat, double slope) {
    Image one = feed.service().at(s);
    Complex z = one.value().times(arrivals());
    double none = Math.exp(lift - arrivals());
    Complex twoOrMore =
        z.size() < 1
            ? Image.ofOne(z.from(0)).excess().times(z.squared()).times(none)
            : s.times(one.tail()).times(-arrivals()).plus(lift).exp().minus(z.plus(1).times(none));
    Complex inverse = s.inverse();
    return twoOrMore
        .plus(z.times(none))
        .times(inverse)
        .times(slope)
        .plus(twoOrMore.times(flat))
        .times(inverse);
  }
}
