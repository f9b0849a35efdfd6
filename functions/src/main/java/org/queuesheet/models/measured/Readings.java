package org.queuesheet.models.measured;

import java.util.Arrays;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Decimal;

/** Checks on lists of measurements, and look-ups in them. */
final class Readings {
  private Readings() {}

  /** A checked copy. Within these bounds no sum of squares overflows or vanishes. */
  static double[] signed(String name, double[] values) {
    double[] copy = new double[values.length];
    for (int i = 0; i < copy.length; i++) {
      double size = Math.abs(values[i]);
      if (size != 0 && !(size >= 1e-100 && size <= 1e100)) {
        throw new OutOfRangeException(
            "Each of %s must be 0 or from 1e-100 to 1e100 in size, but one is %s."
                .formatted(name, Decimal.format(values[i])));
      }
      copy[i] = values[i] + 0.0;
    }
    return copy;
  }

  static double[] nonNegative(String name, double[] values) {
    double[] copy = signed(name, values);
    Domain.NON_NEGATIVE.check("Each of " + name, Arrays.stream(copy).min().orElse(0));
    return copy;
  }

  static void checkPaired(String name, int length, String otherName, int otherLength) {
    if (length != otherLength) {
      throw new WrongFormException(
          "%s lists %s items and %s lists %s, but they must match."
              .formatted(name, length, otherName, otherLength));
    }
  }

  static void checkEnough(String name, int count, int least, String purpose) {
    if (count < least) {
      throw new OutOfRangeException(
          "%s must hold %s or more numbers for %s, but holds %s."
              .formatted(name, least, purpose, count));
    }
  }

  /** Turns a position counted from 1 into an index. */
  static int index(String name, long position, int count) {
    if (position < 1 || position > count) {
      throw new OutOfRangeException(
          "%s is %s, but the list has %s %ss.".formatted(name, position, count, name));
    }
    return (int) position - 1;
  }

  /** The chance that the true value lies beyond one end of a confidence interval. */
  static double tail(double confidence) {
    return (1 - Domain.SHARE_UNDER_ONE.check("confidence", confidence)) / 2;
  }

  static int countUnder(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static double[] sorted(double[] values) {
    double[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** The differences between neighbours. */
  static double[] gaps(double[] values) {
    double[] gaps = new double[Math.max(values.length - 1, 0)];
    Arrays.setAll(gaps, i -> values[i + 1] - values[i]);
    return gaps;
  }
}
