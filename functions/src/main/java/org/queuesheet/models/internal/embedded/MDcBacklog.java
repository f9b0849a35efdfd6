package org.queuesheet.models.internal.embedded;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Work;

/**
 * The number waiting in M/D/c. Its cumulants are sums over the jumps of {@link MDcWalk}, and its
 * chances follow from n q(n) = &Sigma; k &nu;(k) q(n - k) (Panjer 1981).
 */
final class MDcBacklog implements CountDistribution {
  private final MDcWalk walk;
  private final double[] jumps;
  private final double unit;
  private final Map<Integer, CountTable> tables = new ConcurrentHashMap<>();

  /** Sums of the intensities from size 1, times 1, k and k (k - 1), in the walk's unit. */
  private final double total;

  private final double first;
  private final double second;

  MDcBacklog(MDcWalk walk) {
    this.walk = walk;
    this.jumps = walk.jumps(walk.span());
    this.unit = Math.exp(walk.logUnit());
    double geometric = walk.isNearSaturation() ? 1 / Math.expm1(walk.decay()) : 0;
    this.total = Math.log1p(geometric) + sumOverJumps(k -> 1);
    this.first = geometric + sumOverJumps(k -> k);
    this.second = geometric * geometric + sumOverJumps(k -> k * (k - 1));
  }

  @Override
  public double mean() {
    return unit * first;
  }

  @Override
  public double standardDeviation() {
    return Math.exp(walk.logUnit() / 2) * Math.sqrt(first + second);
  }

  /** The chance that every server is busy. */
  Probability allBusy() {
    double intensity = unit * (jumps[0] + total);
    return Probability.ofOdds(-Math.expm1(-intensity), Math.exp(-intensity));
  }

  /** The mean wait, given the mean gap between arrivals. */
  double meanWait(double gap) {
    return unit * (first * gap);
  }

  /** The mean wait of those who wait, which stays moderate where their share underflows. */
  double meanDelay(double gap) {
    double intensity = jumps[0] + total;
    return first * gap / (intensity * Exponential.meanRunning(unit * intensity));
  }

  /** Those waiting are the arrivals during one wait, which adds their mean to their variance. */
  double waitDeviation(double gap) {
    return Math.exp(walk.logUnit() / 2) * (Math.sqrt(second) * gap);
  }

  double decay() {
    return walk.decay();
  }

  @Override
  public double probabilityOf(long count) {
    return table((double) count).probabilityOf(count);
  }

  @Override
  public Probability atMostWhole(double count) {
    return table(count).atMostWhole(count);
  }

  /** The chance that the queue and an independent Poisson count add up to exactly so many. */
  double plusPoissonIs(double mean, long count) {
    CountTable table = table(count - mean);
    return overPoisson(mean, extra -> table.probabilityOf(count - (long) extra));
  }

  /** The chance that they add up to at most so many. */
  Probability plusPoissonAtMost(double mean, double count) {
    CountTable table = table(count - mean);
    double over = overPoisson(mean, extra -> table.atMostWhole(count - extra).complement());
    return over <= 0.5
        ? Probability.of(over).not()
        : Probability.of(overPoisson(mean, extra -> table.atMostWhole(count - extra).value()));
  }

  /** The mean of a chance that depends on a Poisson count, summed outwards from the likeliest. */
  private static double overPoisson(double mean, DoubleUnaryOperator chance) {
    int mode = (int) mean;
    Work.count(600 * Math.sqrt(mean));
    double sum = chance.applyAsDouble(mode);
    double weights = 1;
    for (int side = -1; side <= 1; side += 2) {
      double weight = 1;
      for (int n = mode + side; n >= 0 && weight > 1e-18 * sum + Events.UNDERFLOW; n += side) {
        weight *= side > 0 ? mean / n : (n + 1) / mean;
        weights += weight;
        sum += weight * chance.applyAsDouble(n);
      }
    }
    return sum / weights;
  }

  /** A table that is exact up to a count. Its size depends on that alone, not on earlier calls. */
  private CountTable table(double count) {
    int size = walk.span();
    double reach = walk.isNearSaturation() ? 0 : Math.min(count, walk.longestQueue());
    while (size < reach + walk.span()) {
      size += size / 2;
    }
    int most = walk.span() + (int) Math.max(0, Math.min(walk.longestQueue(), 1e9));
    return tables.computeIfAbsent(Math.min(size, most), this::solve);
  }

  private CountTable solve(int size) {
    double[] intensities = size == jumps.length ? jumps : walk.jumps(size);
    double[] moves = new double[size];
    for (int k = 1; k < size; k++) {
      moves[k] = k * unit * intensities[k] + (walk.isNearSaturation() ? Math.exp(-k * decay()) : 0);
    }
    double[] chances = new double[size];
    chances[0] = Math.exp(-unit * total);
    int last = size - 1;
    for (int n = 0; n < size; n++) {
      chances[n] /= Math.max(n, 1);
      double chance = chances[n];
      while (last > 0 && (n + last >= size || moves[last] < Events.UNDERFLOW / chance)) {
        last--;
      }
      Work.count(0.6 * last);
      for (int k = 1; k <= last; k++) {
        chances[n + k] += chance * moves[k];
      }
    }
    return new CountTable(chances, chances[size - 1] / Math.expm1(decay()), decay());
  }

  private double sumOverJumps(DoubleUnaryOperator factor) {
    double sum = 0;
    for (int k = jumps.length - 1; k > 0; k--) {
      sum += factor.applyAsDouble(k) * jumps[k];
    }
    return sum;
  }
}
