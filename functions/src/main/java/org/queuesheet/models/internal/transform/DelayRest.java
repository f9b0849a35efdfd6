package org.queuesheet.models.internal.transform;

import java.util.List;

/** The transforms of what is left of a {@link Delay} once its exact terms are taken out. */
record DelayRest(Feed feed, int own, List<DelayRest.Group> groups) {
  /** Up to this real part of s, a service's transform is far from underflow. */
  private static final double MODEST = 4;

  /**
   * A share of the customers, whose Y is {@code least} services and, if {@code spread}, also the
   * items between that place in the batch and their own.
   *
   * @param exactTerms the terms with fewer residuals than this come from the corners
   */
  record Group(double share, int least, boolean spread, int exactTerms, Corners corners) {}

  double weight() {
    return groups.stream().mapToDouble(this::restOf).sum();
  }

  private double restOf(Group group) {
    return group.share() * Math.pow(feed.load(), group.exactTerms());
  }

  /** The transform of the rest's weight up to a time, counted from the least delay. */
  Complex cumulative(Complex s, double lift) {
    Image one = feed.service().at(s);
    Image job = feed.job(one);
    Complex residual = job.tail().times(1 / feed.meanJob());
    Complex sum = Complex.ZERO;
    for (Group group : groups) {
      Complex term = lifted(s, one, group.least(), lift).times(restOf(group));
      for (int n = 0; n < group.exactTerms(); n++) {
        term = term.times(residual);
      }
      if (group.spread()) {
        Powers places = places(group, one);
        term = term.times(places.sum()).times(1 / places.count());
      }
      sum = sum.plus(term);
    }
    return sum.times(feed.spare()).over(feed.exponent(s, job));
  }

  /** The transform of so many services, less the least delay, times e to the lift. */
  private Complex lifted(Complex s, Image one, int services, double lift) {
    if (services == 0) {
      return Complex.real(Math.exp(lift));
    }
    if (s.re() < MODEST && own * feed.service().least() == 0) {
      return (services == 1 ? one.value() : one.value().squared()).times(Math.exp(lift));
    }
    Complex log = feed.service().logPastLeast(s).times(services);
    return log.minus(s.times((services - own) * feed.service().least())).plus(lift).exp();
  }

  /** The transform of the rest's weight after a time. */
  Complex tail(Complex s) {
    if (s.re() <= feed.service().abscissa()) {
      return Complex.real(Double.NaN);
    }
    Image one = feed.service().at(s);
    Image job = feed.job(one);
    Complex denominator = feed.exponentOver(s, job);
    if (s.im() == 0 && !(denominator.re() > 0)) {
      return Complex.real(Double.NaN);
    }
    Complex residual = job.tail().times(1 / feed.meanJob());
    Complex residualTail = job.excess().times(1 / feed.meanJob());
    Complex workTail = job.excess().times(feed.rate()).over(denominator);
    Complex sum = Complex.ZERO;
    for (Group group : groups) {
      // The tail of a sum is that of its first part, plus its transform times the other's tail.
      Complex tail = workTail;
      for (int n = 0; n < group.exactTerms(); n++) {
        tail = residualTail.plus(residual.times(tail));
      }
      if (group.spread()) {
        Powers places = places(group, one);
        tail =
            one.tail()
                .times(places.nested())
                .plus(places.sum().times(tail))
                .times(1 / places.count());
      }
      for (int n = 0; n < group.least(); n++) {
        tail = one.tail().plus(one.value().times(tail));
      }
      sum = sum.plus(tail.times(restOf(group)));
    }
    return sum;
  }

  private Powers places(Group group, Image one) {
    return Powers.mean(one.value(), feed.sizes(), own - group.least());
  }
}
