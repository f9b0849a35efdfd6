package org.queuesheet.models.internal.markov;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Domain;

/** The time from an arrival at an empty system until it is empty again, and those served in it. */
interface BusyPeriod {
  double meanLength();

  double lengthDeviation();

  /** For a time over 0. */
  double lengthAtMost(double time);

  double meanServed();

  double servedDeviation();

  /** For a count over 0. */
  double probabilityServed(long count);

  default Quantity length() {
    return new Quantity() {
      @Override
      public double mean() {
        return finite(meanLength());
      }

      @Override
      public double standardDeviation() {
        return finite(lengthDeviation());
      }

      @Override
      public double probabilityAtMost(double at) {
        return Domain.NON_NEGATIVE.check("at", at) == 0 ? 0 : lengthAtMost(at);
      }
    };
  }

  default Quantity served() {
    return new Quantity() {
      @Override
      public double mean() {
        return finite(meanServed());
      }

      @Override
      public double standardDeviation() {
        return finite(servedDeviation());
      }

      @Override
      public double probabilityOf(long count) {
        return count < 1 ? 0 : Math.min(1, probabilityServed(count));
      }
    };
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new OutOfRangeException(
          "The load is too high: a busy period is too long for a number to hold.");
    }
    return value;
  }
}
