package org.queuesheet.models.internal.simulation;

import java.util.Arrays;

/** Weights on the values of a count that moves in small steps. */
final class Histogram {
  private double[] weights = new double[0];
  private int first;

  void add(int count, double weight) {
    if (count < first || count >= first + weights.length) {
      widenTo(count);
    }
    weights[count - first] += weight;
  }

  void addAll(Histogram other) {
    for (int i = 0; i < other.weights.length; i++) {
      add(other.first + i, other.weights[i]);
    }
  }

  double total() {
    return Arrays.stream(weights).sum();
  }

  /** The distribution of how far the count is above a level, which is 0 at and under it. */
  Sample above(long level) {
    double[] values = new double[weights.length];
    Arrays.setAll(values, i -> (double) Math.max(0, first + i - level));
    return Sample.weighted(values, weights);
  }

  private void widenTo(int count) {
    if (weights.length == 0) {
      first = count;
    }
    int margin = weights.length + 8;
    int low = count < first ? Math.max(0, count - margin) : first;
    int high = count < first ? first + weights.length : count + margin;
    double[] wider = new double[high - low];
    System.arraycopy(weights, 0, wider, first - low, weights.length);
    weights = wider;
    first = low;
  }
}
