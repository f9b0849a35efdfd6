package org.queuesheet.models.internal.general;

import java.util.function.Supplier;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;

/** A {@link Wait} plus an independent service, in the caller's unit of time. */
record ResidenceTime(Supplier<Wait> solved, Law service) implements Distribution {
  @Override
  public double mean() {
    return (solved.get().mean() + 1) * service.mean();
  }

  @Override
  public double standardDeviation() {
    return Math.hypot(solved.get().deviation() * service.mean(), service.deviation());
  }

  @Override
  public double moment(int order) {
    return WaitingTime.firstMoments(this, order);
  }

  @Override
  public Probability atMost(double at) {
    return solved.get() instanceof NoWait
        ? service.atMost(at)
        : solved.get().residenceAtMost(at / service.mean());
  }

  @Override
  public double percentile(double p) {
    return p == 1 && solved.get() instanceof NoWait none && none.isCertain()
        ? Times.greatest(service)
        : Distribution.super.percentile(p);
  }

  @Override
  public double invert(double p) {
    if (solved.get() instanceof NoWait) {
      return Times.percentile(service, p);
    }
    double time = solved.get().residencePercentile(p) * service.mean();
    // Those who do not wait make a jump at each service time, which a root only comes near.
    if (service instanceof Discrete discrete) {
      for (int i = 0; i < discrete.values().size(); i++) {
        if (Math.abs(discrete.values().value(i) - time) <= 1e-9 * time) {
          return discrete.values().value(i);
        }
      }
    }
    return time;
  }
}
