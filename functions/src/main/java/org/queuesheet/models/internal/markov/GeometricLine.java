package org.queuesheet.models.internal.markov;

import org.queuesheet.numerics.Geometric;
import org.queuesheet.numerics.Probability;

/**
 * A count with the weights e<sup>-decay j</sup> for j from 0 to a bound. The decay may have either
 * sign. Nothing here takes longer than the logarithm of the bound: sums with no stable closed form
 * are built by doubling, since any run of values is a shifted copy of the first so many.
 */
final class GeometricLine implements Line {
  /** e to the minus this is 0, and stays so beside a hundredth power of the count. */
  private static final double VANISHING = 760;

  private final long bound;
  private final double decay;
  private final double total;

  /** The bound is unlimited only with a decay over 0. */
  GeometricLine(long bound, double decay) {
    this.bound = bound;
    this.decay = decay;
    this.total = Geometric.sum(values(), Math.abs(decay));
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public long last() {
    return decay > 0 ? Math.min(bound, (long) (VANISHING / decay)) : bound;
  }

  @Override
  public double mean() {
    double fromHeaviest = Geometric.mean(values(), Math.abs(decay));
    return decay < 0 ? (double) bound - fromHeaviest : fromHeaviest;
  }

  @Override
  public double standardDeviation() {
    double half = Math.abs(decay) / 2;
    double whole = values() * half;
    if (bound == 0) {
      return 0;
    }
    if (whole < 1) {
      return Math.sqrt(values() * values() * langevinSlope(whole) - langevinSlope(half)) / 2;
    }
    double cut = values() * (Math.sinh(half) / Math.sinh(whole));
    return Math.sqrt(1 - cut * cut) / (2 * Math.sinh(half));
  }

  /** 1/x<sup>2</sup> - 1/sinh<sup>2</sup> x, for x under 1. */
  private static double langevinSlope(double x) {
    double excess = sinhExcess(x);
    double ratio = 1 + x * x * excess;
    return excess * (1 + ratio) / (ratio * ratio);
  }

  /** (sinh x - x) / x<sup>3</sup>, for x up to 2 in size. */
  static double sinhExcess(double x) {
    double sum = 1;
    for (int n = 25; n > 3; n -= 2) {
      sum = 1 + sum * x * x / (n * (n - 1));
    }
    return sum / 6;
  }

  @Override
  public double probabilityOf(long count) {
    if (count < 0 || count > bound) {
      return 0;
    }
    return Math.exp(-decay * (double) (decay < 0 ? count - bound : count)) / total;
  }

  @Override
  public Probability atMostWhole(double count) {
    if (count < 0) {
      return Probability.NEVER;
    }
    return count >= (double) bound
        ? Probability.ALWAYS
        : inFront(count + 1, (double) bound - count);
  }

  /** The chance of the first of two adjoining runs of values, given one of them. */
  private Probability inFront(double front, double back) {
    double fall = Math.abs(decay);
    return Probability.ofOdds(
        Geometric.sum(front, fall) * (decay < 0 ? Math.exp(-fall * back) : 1),
        Geometric.sum(back, fall) * (decay > 0 ? Math.exp(-fall * front) : 1));
  }

  @Override
  public double[] binomialMoments(int order, double scale) {
    return momentsOfRun(last() + 1, order, scale);
  }

  private double[] momentsOfRun(long length, int order, double scale) {
    if (length == 1) {
      return shiftSeries(1, order, scale);
    }
    long back = length % 2 == 0 ? length / 2 : 1;
    long front = length - back;
    double[] ofFront = momentsOfRun(front, order, scale);
    double[] ofBack = back == front ? ofFront : momentsOfRun(back, order, scale);
    double[] shift = shiftSeries(front, order, scale);
    Probability inFront = inFront((double) front, (double) back);
    double[] moments = new double[order + 1];
    for (int k = 0; k <= order; k++) {
      double shifted = 0;
      for (int i = 0; i <= k; i++) {
        shifted += ofBack[i] * shift[k - i];
      }
      moments[k] = inFront.value() * ofFront[k] + inFront.complement() * shifted;
    }
    return moments;
  }

  /** The coefficients of (1 - z / scale)<sup>-places</sup>. */
  private static double[] shiftSeries(long places, int order, double scale) {
    double[] series = new double[order + 1];
    series[0] = 1;
    for (int k = 1; k <= order; k++) {
      series[k] = series[k - 1] * (double) (places + k - 1) / (k * scale);
    }
    return series;
  }

  @Override
  public Probability hasLeft(long ticks, double servers) {
    if (ticks <= 1) {
      return Probability.NEVER;
    }
    long back = ticks % 2 == 0 ? ticks / 2 : 1;
    long front = ticks - back;
    Probability ofFront = hasLeft(front, servers);
    return inFront((double) front, (double) back)
        .choose(
            ofFront.choose(Probability.ALWAYS, Line.endsWithin(back, servers)),
            back == front ? ofFront : Probability.NEVER);
  }

  private double values() {
    return (double) bound + 1;
  }
}
