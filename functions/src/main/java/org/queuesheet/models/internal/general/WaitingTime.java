package org.queuesheet.models.internal.general;

import java.util.function.Supplier;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.numerics.Probability;

/** A {@link Wait} in the caller's unit of time. */
record WaitingTime(Supplier<Wait> solved, double unit) implements Distribution {
  @Override
  public double mean() {
    return solved.get().mean() * unit;
  }

  @Override
  public double standardDeviation() {
    return solved.get().deviation() * unit;
  }

  @Override
  public double moment(int order) {
    return firstMoments(this, order);
  }

  @Override
  public Probability atMost(double at) {
    return solved.get().atMost(at / unit);
  }

  @Override
  public double percentile(double p) {
    return p == 1 && solved.get() instanceof NoWait none && none.isCertain()
        ? 0
        : Distribution.super.percentile(p);
  }

  @Override
  public double invert(double p) {
    return solved.get().percentile(p) * unit;
  }

  /** The moments that the mean and the deviation give. */
  static double firstMoments(Quantity time, int order) {
    if (order > 2) {
      throw new NotOfferedException("This model does not offer moments past the second.");
    }
    return order == 2
        ? Math.pow(Math.hypot(time.mean(), time.standardDeviation()), 2)
        : Math.pow(time.mean(), order);
  }
}
