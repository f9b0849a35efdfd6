package org.queuesheet.models.internal;

import java.util.function.Supplier;
import org.queuesheet.models.Quantity;

/** A quantity whose mean is at hand, and whose distribution is worked out only on demand. */
public record Deferred(double mean, Lazy<Quantity> whole) implements Quantity {
  public static Quantity of(double mean, Supplier<Quantity> whole) {
    return new Deferred(mean, new Lazy<>(whole));
  }

  @Override
  public double standardDeviation() {
    return whole.get().standardDeviation();
  }

  @Override
  public double moment(int order) {
    return whole.get().moment(order);
  }

  @Override
  public double probabilityOf(long count) {
    return whole.get().probabilityOf(count);
  }

  @Override
  public double probabilityAtMost(double at) {
    return whole.get().probabilityAtMost(at);
  }

  @Override
  public double percentile(double p) {
    return whole.get().percentile(p);
  }
}
