package org.queuesheet.models.internal;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Rounding;
import org.queuesheet.numerics.Search;

/** A distribution over the whole numbers from 0. */
public interface CountDistribution extends Distribution {
  /** The distribution function at a whole number. */
  Probability atMostWhole(double count);

  @Override
  default Probability atMost(double at) {
    return atMostWhole(Math.floor(Rounding.snap(at)));
  }

  @Override
  default double invert(double p) {
    return (double)
        Search.leastWhole(
                1, Domain.LARGEST_COUNT, count -> atMostWhole((double) count).isAtLeast(p))
            .orElseThrow(
                () -> new OutOfRangeException("The percentile is past the limit of 1e15."));
  }
}
