package org.queuesheet.models.classes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.queuesheet.numerics.Wide;

/** The distribution of a count, from weights of any size. With no weight, every mean is 0. */
final class Crowd {
  private final Wide total;
  private final double[] shares;

  /** Of the weights from one place up to another, with the first of them counted as 0. */
  Crowd(Wide[] weights, int from, int to) {
    total = Arrays.stream(weights, from, to).reduce(Wide.ZERO, Wide::plus);
    shares =
        total.isZero()
            ? new double[0]
            : Arrays.stream(weights, from, to)
                .mapToDouble(weight -> weight.over(total).toDouble())
                .toArray();
  }

  Wide total() {
    return total;
  }

  double mean(IntToDoubleFunction value) {
    double mean = 0;
    for (int count = 0; count < shares.length; count++) {
      mean += shares[count] * value.applyAsDouble(count);
    }
    return mean;
  }

  double variance(IntToDoubleFunction value) {
    double mean = mean(value);
    return mean(count -> Math.pow(value.applyAsDouble(count) - mean, 2));
  }
}
