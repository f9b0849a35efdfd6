package org.queuesheet.models.internal.embedded;

import org.queuesheet.numerics.Probability;

/** The chances of the counts from 0 up to some size, with their sums from either end. Immutable. */
final class CountTable {
  private final double[] weights;
  private final double[] atMost;
  private final double[] over;
  private final double total;

  /** From weights in any scale, which it keeps, and the weight of all greater counts. */
  CountTable(double[] weights, double beyond) {
    this.weights = weights;
    this.atMost = new double[weights.length];
    this.over = new double[weights.length];
    double below = 0;
    double above = beyond;
    for (int low = 0, high = weights.length - 1; high >= 0; low++, high--) {
      below += weights[low];
      atMost[low] = below;
      over[high] = above;
      above += weights[high];
    }
    this.total = below + beyond;
  }

  int size() {
    return weights.length;
  }

  double exactly(long count) {
    return weights[(int) count] / total;
  }

  Probability atMost(long count) {
    return Probability.ofOdds(atMost[(int) count], over[(int) count]);
  }
}
