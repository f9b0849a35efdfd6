package org.queuesheet.models.internal;

import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/** A service time by itself: the residence time where nobody waits. */
record LawTime(Law law) implements Distribution {
  @Override
  public double mean() {
    return law.mean();
  }

  @Override
  public double standardDeviation() {
    return law.deviation();
  }

  @Override
  public double moment(int order) {
    return law.moment(order);
  }

  @Override
  public Probability atMost(double at) {
    return law.atMost(at);
  }

  @Override
  public double invert(double p) {
    if (law instanceof Discrete) {
      // A step that reaches p but for rounding must count.
      return Search.leastDouble(0, Double.MAX_VALUE, at -> atMost(at).isAtLeast(p));
    }
    return Distribution.super.invert(p);
  }

  @Override
  public double percentile(double p) {
    return p == 1 && law.isBounded() ? invert(1) : Distribution.super.percentile(p);
  }
}
