package org.queuesheet.models.internal;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/** A quantity whose whole distribution is known. This holds the checks and the edge cases. */
public interface Distribution extends Quantity {
  /** The wait where nobody arrives. */
  Quantity ZERO =
      new Quantity() {
        @Override
        public double mean() {
          return 0;
        }

        @Override
        public double standardDeviation() {
          return 0;
        }

        @Override
        public double moment(int order) {
          return order == 0 ? 1 : 0;
        }

        @Override
        public double probabilityOf(long count) {
          return count == 0 ? 1 : 0;
        }

        @Override
        public double probabilityAtMost(double at) {
          Domain.NON_NEGATIVE.check("at", at);
          return 1;
        }

        @Override
        public double percentile(double p) {
          Domain.SHARE.check("p", p);
          return 0;
        }
      };

  /** The distribution function, for an {@code at} of 0 or more. */
  Probability atMost(double at);

  /** The percentile for a {@code p} under 1 that 0 does not reach. */
  default double invert(double p) {
    return Search.leastDouble(0, Double.POSITIVE_INFINITY, at -> atMost(at).excessOver(p) >= 0);
  }

  @Override
  default double probabilityAtMost(double at) {
    return atMost(Domain.NON_NEGATIVE.check("at", at)).value();
  }

  @Override
  default double percentile(double p) {
    if (Domain.SHARE.check("p", p) == 1) {
      throw new OutOfRangeException("p must be under 1: no finite value is never exceeded.");
    }
    return atMost(0).isAtLeast(p) ? 0 : invert(p);
  }
}
