package org.queuesheet.models.measured;

import java.util.Arrays;

/**
 * The mean of a list and its scatter, by two passes so that a large offset costs no digits.
 *
 * @param squares the sum of the squared distances from the mean
 */
record Spread(int count, double mean, double squares) {
  static Spread of(double[] values) {
    int count = values.length;
    if (count == 0) {
      return new Spread(0, 0, 0);
    }
    double first = values[0];
    if (Arrays.stream(values).allMatch(value -> value == first)) {
      return new Spread(count, first, 0);
    }
    double mean = Arrays.stream(values).sum() / count;
    double rounding = Arrays.stream(values).map(value -> value - mean).sum() / count;
    double squares =
        Arrays.stream(values).map(value -> value - mean - rounding).map(d -> d * d).sum();
    return new Spread(count, mean, squares);
  }

  /** The deviation of whatever the list is a sample of. */
  double estimatedDeviation() {
    return Math.sqrt(squares / (count - 1));
  }

  /** The deviation of the list itself. */
  double ownDeviation() {
    return Math.sqrt(squares / Math.max(count, 1));
  }
}
