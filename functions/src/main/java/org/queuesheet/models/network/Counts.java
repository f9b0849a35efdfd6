package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.queuesheet.models.network.ClosedNode.Spread;

/**
 * The weights of a run of counts. They are probabilities times {@link #CERTAIN}, and those too
 * small to matter are dropped, so that a product of two neither overflows nor turns subnormal,
 * which is slow.
 */
final class Counts {
  static final double CERTAIN = 0x1p500;

  /** A probability of 1e-301. */
  static final double LEAST = 0x1p-500;

  static final Counts ALWAYS_NONE = new Counts(0, new double[] {CERTAIN});

  private final int first;
  private final double[] weights;

  /** The weights are of the counts from {@code first} on. */
  Counts(int first, double[] weights) {
    int from = 0;
    int to = weights.length;
    while (from < to && weights[from] < LEAST) {
      from++;
    }
    while (from < to && weights[to - 1] < LEAST) {
      to--;
    }
    this.first = first + from;
    this.weights = to - from == weights.length ? weights : Arrays.copyOfRange(weights, from, to);
  }

  int size() {
    return weights.length;
  }

  int last() {
    return first + weights.length - 1;
  }

  double at(int count) {
    return count < first || count > last() ? 0 : weights[count - first];
  }

  /**
   * The sum of this count and an independent one, as far as {@code most}.
   *
   * @param head the other's first weights
   * @param ratio that of each later weight to the one before; 0 where there are none
   */
  Counts plus(Counts head, double ratio, int most) {
    int from = first + head.first;
    int to = ratio > 0 ? most : Math.min(most, last() + head.last());
    double[] sums = new double[Math.max(0, to - from + 1)];
    boolean isLonger = size() > head.size();
    convolve(isLonger ? head.weights : weights, isLonger ? weights : head.weights, sums);
    double tail = 0;
    double top = head.at(head.last());
    for (int i = head.size(); ratio > 0 && i < sums.length; i++) {
      int source = i - head.size();
      if (source >= size() && tail < 1) {
        break;
      }
      tail = ratio * (tail + (source < size() ? top * weights[source] : 0));
      sums[i] += tail;
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= CERTAIN;
    }
    return new Counts(from, sums);
  }

  private static void convolve(double[] shorter, double[] longer, double[] sums) {
    double[] shifted = new double[sums.length];
    for (int i = 0; i < Math.min(shorter.length, sums.length); i++) {
      double weight = shorter[i];
      int end = Math.min(sums.length, i + longer.length);
      // With equal indexes the loop below runs on vectors, which repays the copy.
      System.arraycopy(longer, 0, shifted, i, end - i);
      for (int j = i; j < end; j++) {
        sums[j] += weight * shifted[j];
      }
    }
  }

  /** This count, given that it and an independent one add up to a total. */
  Counts given(Counts other, int total) {
    double[] joint = new double[size()];
    Arrays.setAll(joint, i -> weights[i] * other.at(total - first - i) / CERTAIN);
    return new Counts(first, joint);
  }

  double probability() {
    return Arrays.stream(weights).sum() / CERTAIN;
  }

  double meanOf(IntToDoubleFunction value) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * value.applyAsDouble(first + i);
      total += weights[i];
    }
    return sum / total;
  }

  Spread spreadOf(IntToDoubleFunction value) {
    double mean = meanOf(value);
    // About a whole number, the variance of a nearly certain count keeps its digits.
    double centre = Math.rint(mean);
    double offset = meanOf(count -> value.applyAsDouble(count) - centre);
    return new Spread(
        mean, meanOf(count -> Math.pow(value.applyAsDouble(count) - centre - offset, 2)));
  }
}
