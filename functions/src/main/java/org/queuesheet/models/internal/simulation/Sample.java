package org.queuesheet.models.internal.simulation;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.KthSelector;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Search;

/** What a simulation saw of one quantity. */
final class Sample implements Quantity {
  /** Sums of the same times in another order differ by this much, and still count as equal. */
  private static final double TIE = 1e-9;

  private final int size;
  private final IntToDoubleFunction value;
  private final double @Nullable [] weights;

  private Sample(int size, IntToDoubleFunction value, double @Nullable [] weights) {
    this.size = size;
    this.value = value;
    this.weights = weights;
  }

  static Sample of(double[] values, int from, int to) {
    return new Sample(to - from, i -> values[from + i], null);
  }

  /** The values must rise. */
  static Sample weighted(double[] values, double[] weights) {
    return new Sample(values.length, i -> values[i], weights);
  }

  @Override
  public double mean() {
    return meanOf(x -> x);
  }

  @Override
  public double standardDeviation() {
    double mean = mean();
    return Math.sqrt(meanOf(x -> (x - mean) * (x - mean)));
  }

  @Override
  public double moment(int order) {
    return meanOf(x -> Math.pow(x, order));
  }

  @Override
  public double probabilityOf(long count) {
    return meanOf(x -> x == (double) count ? 1 : 0);
  }

  @Override
  public double probabilityAtMost(double at) {
    return meanOf(x -> x <= at * (1 + TIE) ? 1 : 0);
  }

  @Override
  public double percentile(double p) {
    if (Domain.SHARE.check("at", p) == 0) {
      return 0;
    }
    if (p == 1 || (weights == null && size * (1 - p) < 1)) {
      throw tooFew();
    }
    if (weights != null) {
      long index =
          Search.leastWhole(0, size - 1L, i -> probabilityAtMost(value.applyAsDouble((int) i)) >= p)
              .orElseThrow();
      return value.applyAsDouble((int) index);
    }
    double[] values = IntStream.range(0, size).mapToDouble(value).toArray();
    return new KthSelector().select(values, null, (int) Math.ceil(p * size) - 1);
  }

  private double meanOf(DoubleUnaryOperator function) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < size; i++) {
      double weight = weights == null ? 1 : weights[i];
      sum += weight * function.applyAsDouble(value.applyAsDouble(i));
      total += weight;
    }
    if (total == 0) {
      throw tooFew();
    }
    return sum / total;
  }

  static OutOfRangeException tooFew() {
    return new OutOfRangeException(
        "customers is too few: the run saw too little of this measure to say how sure it is.");
  }
}
