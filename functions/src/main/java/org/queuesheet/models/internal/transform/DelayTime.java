package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.Computed;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Probability;

/** The wait where {@code own} is 0, and the residence time where it is 1. */
record DelayTime(Arrivals arrivals, int own) implements Distribution {
  /** A probability shows nothing of an upper tail's digits beyond those of this one. */
  private static final double SMALLEST_TAIL = 1e-4;

  @Override
  public double mean() {
    return Arrivals.finite(arrivals.meanWait() + own * arrivals.service().mean());
  }

  @Override
  public double standardDeviation() {
    double wait = arrivals.waitDeviation() * arrivals.service().mean();
    return Arrivals.finite(Math.hypot(wait, own * arrivals.deviation()));
  }

  @Override
  public double moment(int order) {
    if (order <= 1) {
      return order == 0 ? 1 : mean();
    }
    return Arrivals.finite(Moments.ofDelay(arrivals, own, order));
  }

  @Override
  public Probability atMost(double at) {
    Feed feed = arrivals.feed();
    Delay.Reading reading =
        new Delay(feed, own).reader(Computed.AIM, SMALLEST_TAIL).apply(at / feed.unit());
    if (!new Computed(reading.probability().value(), reading.error()).isAccurate()) {
      throw Computed.refusal();
    }
    return reading.probability();
  }

  @Override
  public double percentile(double p) {
    if (Domain.SHARE.check("p", p) == 0) {
      return 0;
    }
    if (p < 1) {
      return invert(p);
    }
    if (arrivals.rate() == 0 && arrivals.service().isConstant()) {
      return mean();
    }
    return Distribution.super.percentile(p);
  }

  @Override
  public double invert(double p) {
    Feed feed = arrivals.feed();
    double time = Percentile.of(new Delay(feed, own), p, mean() / feed.unit());
    return Arrivals.finite(time * feed.unit());
  }
}
