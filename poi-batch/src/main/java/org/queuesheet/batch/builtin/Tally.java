package org.queuesheet.batch.builtin;

import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.core.Sum;
import org.queuesheet.batch.builtin.format.Precision;

/** The count, sum and extremes of numbers as they pass. */
final class Tally implements DoubleConsumer {
  private final Sum sum = Sum.create();
  private double last;
  private long count;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  static Tally of(double[] numbers) {
    Tally tally = new Tally();
    for (double number : numbers) {
      tally.accept(number);
    }
    return tally;
  }

  @Override
  public void accept(double number) {
    add(number, 1);
  }

  void add(double number, int times) {
    if (number != 0) {
      sum.add(last);
      last = number * times;
    }
    count += times;
    least = Math.min(least, number);
    greatest = Math.max(greatest, number);
  }

  double count() {
    return (double) count;
  }

  /** As with the + operator, a last term that cancels the rest but for noise leaves 0. */
  double sum() {
    return Precision.areAlike(sum.getAsDouble(), -last) ? 0 : Sum.of(last).add(sum).getAsDouble();
  }

  double mean() {
    return Scalars.divide(sum(), count());
  }

  double least() {
    return count == 0 ? 0 : least;
  }

  double greatest() {
    return count == 0 ? 0 : greatest;
  }
}
