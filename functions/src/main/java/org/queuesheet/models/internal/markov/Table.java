package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;
import org.queuesheet.numerics.Work;

/** A count given by a weight for each value whose probability a number can hold. */
final class Table implements Line {
  /** The greatest weight. So large that the least stays clear of the slow subnormal numbers. */
  static final double PEAK = 0x1p200;

  /** Beside the peak, a weight under this is a probability of 0. */
  static final double FAINTEST = 0x1p-880;

  static final Table NOBODY = new Table(0, new double[] {PEAK}, 0);

  private static final int MOST_STATES = 3_000_000;

  private final long first;
  private final double[] weights;
  private final long bound;
  private final double total;
  private final Lazy<double[]> sumsUpTo = new Lazy<>(this::sumUpwards);
  private final Lazy<double[]> sumsOver = new Lazy<>(this::sumDownwards);

  /** Takes over the weights of the values from {@code first} on, the greatest near the peak. */
  Table(long first, double[] weights, long bound) {
    this.first = first;
    this.weights = weights;
    this.bound = bound;
    Work.count(25.0 * weights.length);
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    this.total = sum;
  }

  /** From the ratio of the weight of n + 1 to that of n, which must never rise with n. */
  static Table ofRatios(long bound, LongToDoubleFunction ratio) {
    return ofRatios(bound, ratio, FAINTEST);
  }

  /** The same, without the weights that are under a least one. */
  static Table ofRatios(long bound, LongToDoubleFunction ratio, double least) {
    long mode =
        Search.leastWhole(0, Domain.LARGEST_COUNT, n -> n >= bound || ratio.applyAsDouble(n) <= 1)
            .orElseThrow(Table::tooWide);
    double[] down = walk(mode, step -> 1 / ratio.applyAsDouble(mode - 1 - step), least);
    double[] up = walk(bound - mode, step -> ratio.applyAsDouble(mode + step), least);
    if (down.length + up.length > MOST_STATES) {
      throw tooWide();
    }
    double[] weights = new double[down.length + up.length - 1];
    for (int i = 0; i < down.length; i++) {
      weights[down.length - 1 - i] = down[i];
    }
    System.arraycopy(up, 0, weights, down.length - 1, up.length);
    return new Table(mode - down.length + 1, weights, bound);
  }

  static Table poisson(double mean, double least) {
    return ofRatios(Setup.UNLIMITED, n -> mean / (double) (n + 1), least);
  }

  private static double[] walk(long steps, LongToDoubleFunction factor, double least) {
    double[] weights = new double[32];
    int size = 0;
    double weight = PEAK;
    while (weight >= least && size <= MOST_STATES) {
      if (size == weights.length) {
        weights = Arrays.copyOf(weights, 2 * size);
      }
      weights[size] = weight;
      weight = size < steps ? weight * factor.applyAsDouble(size) : 0;
      size++;
    }
    return Arrays.copyOf(weights, size);
  }

  private static OutOfRangeException tooWide() {
    return new OutOfRangeException(
        "The load or the population is too large: the number present spreads over more than the"
            + " limit of 3 million values.");
  }

  long first() {
    return first;
  }

  @Override
  public long last() {
    return first + weights.length - 1;
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public double mean() {
    return meanFrom(0);
  }

  /** The mean less an origin, with all its digits where the two are close. */
  double meanFrom(long origin) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (double) (first - origin + i);
    }
    return sum / total;
  }

  @Override
  public double standardDeviation() {
    long centre = Math.round(mean());
    double offset = meanFrom(centre);
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double distance = (double) (first - centre + i) - offset;
      sum += weights[i] * distance * distance;
    }
    return Math.sqrt(sum) / Math.sqrt(total);
  }

  @Override
  public double probabilityOf(long count) {
    return count < first || count > last() ? 0 : weights[(int) (count - first)] / total;
  }

  @Override
  public Probability atMostWhole(double count) {
    if (count < (double) first) {
      return Probability.NEVER;
    }
    int index = (int) Math.min(count - (double) first, weights.length - 1);
    return Probability.ofOdds(sumsUpTo.get()[index], sumsOver.get()[index]);
  }

  @Override
  public double[] binomialMoments(int order, double scale) {
    double[] factors = new double[order + 1];
    Arrays.setAll(factors, k -> 1 / ((k + 1) * scale));
    double[] sums = new double[order + 1];
    for (int i = 0; i < weights.length; i++) {
      double term = weights[i];
      for (int k = 0; k <= order && term >= FAINTEST; k++) {
        sums[k] += term;
        term *= (double) (first + i + k + 1) * factors[k];
      }
    }
    Arrays.setAll(sums, k -> sums[k] / total);
    return sums;
  }

  @Override
  public Probability hasLeft(long ticks, double servers) {
    double share = 1 / servers;
    double serving = 0;
    double left = 0;
    for (int i = 0; i < ticks - first; i++) {
      left += serving * share;
      serving = serving - serving * share + weights[i];
    }
    return left == 0 ? Probability.NEVER : Probability.ofOdds(left, serving);
  }

  private double[] sumUpwards() {
    double[] sums = weights.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  private double[] sumDownwards() {
    double[] sums = new double[weights.length];
    for (int i = sums.length - 2; i >= 0; i--) {
      sums[i] = sums[i + 1] + weights[i + 1];
    }
    return sums;
  }
}
