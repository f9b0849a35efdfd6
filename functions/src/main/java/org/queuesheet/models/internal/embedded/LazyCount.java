package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.numerics.Probability;

/** A count whose mean is known at once, and whose table is computed only for other questions. */
record LazyCount(double mean, Lazy<CountTable> table) implements CountDistribution {
  @Override
  public double standardDeviation() {
    return table.get().standardDeviation();
  }

  @Override
  public double probabilityOf(long count) {
    return table.get().probabilityOf(count);
  }

  @Override
  public Probability atMostWhole(double count) {
    return table.get().atMostWhole(count);
  }
}
