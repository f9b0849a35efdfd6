package org.queuesheet.batch.evaluate;

import org.queuesheet.batch.builtin.format.Precision;

/**
 * The sum of squared deviations of numbers as they pass, by Welford's method.
 *
 * @param origin the first number. All are measured from it, so that a large mean costs no digits
 * @param mean of the distances from the origin
 */
record Scatter(double origin, double mean, double squares) {
  static final Scatter NONE = new Scatter(0, 0, 0);

  /** The count includes the new number. */
  Scatter with(double number, int count) {
    if (count == 1) {
      return new Scatter(number, 0, 0);
    }
    double distance = Precision.add(number, -origin);
    double next = mean + (distance - mean) / count;
    return new Scatter(origin, next, squares + (distance - mean) * (distance - next));
  }
}
