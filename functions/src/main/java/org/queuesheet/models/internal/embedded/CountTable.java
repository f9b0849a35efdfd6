package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/** A count whose chances are listed from 0 up to some size, and geometric from there. Immutable. */
final class CountTable implements CountDistribution {
  /** The decay of a count that never exceeds the list. */
  private static final double BOUNDED = Double.MAX_VALUE;

  private final double[] weights;
  private final double[] atMost;
  private final double[] over;
  private final double beyond;
  private final double decay;
  private final double total;

  /**
   * From weights in any scale. It keeps the array.
   *
   * @param beyond the weight of all greater counts
   * @param decay by how much the logarithm of their weights falls from each to the next
   */
  CountTable(double[] weights, double beyond, double decay) {
    this.weights = weights;
    this.beyond = beyond;
    this.decay = decay;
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

  static CountTable bounded(double... weights) {
    return new CountTable(weights, 0, BOUNDED);
  }

  @Override
  public double mean() {
    double sum = beyond * (weights.length + 1 / Math.expm1(decay));
    for (int n = 1; n < weights.length; n++) {
      sum += n * weights[n];
    }
    return sum / total;
  }

  @Override
  public double standardDeviation() {
    double mean = mean();
    double past = 1 / Math.expm1(decay);
    double sum = beyond * (Math.pow(weights.length + past - mean, 2) + past * (1 + past));
    for (int n = 0; n < weights.length; n++) {
      sum += (n - mean) * (n - mean) * weights[n];
    }
    return Math.sqrt(sum / total);
  }

  @Override
  public double probabilityOf(long count) {
    if (count < weights.length) {
      return count < 0 ? 0 : weights[(int) count] / total;
    }
    return beyond / total * -Math.expm1(-decay) * Math.exp(-decay * (count - weights.length));
  }

  @Override
  public Probability atMostWhole(double count) {
    if (count < weights.length) {
      return count < 0
          ? Probability.NEVER
          : Probability.ofOdds(atMost[(int) count], over[(int) count]);
    }
    Probability reached = Exponential.ended(decay * (count - weights.length + 1));
    return Probability.ofOdds(
        atMost[weights.length - 1] + beyond * reached.value(), beyond * reached.complement());
  }

  @Override
  public double percentile(double p) {
    return p == 1 && decay == BOUNDED ? weights.length - 1 : CountDistribution.super.percentile(p);
  }
}
