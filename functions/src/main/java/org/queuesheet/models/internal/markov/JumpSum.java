package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.queuesheet.models.internal.Setup;

/**
 * The whole distribution at the end of a journey, by uniformization: a Poisson number of jumps of a
 * discrete chain. Unlike {@link org.queuesheet.numerics.Uniformization}, it can keep every state
 * that a number can weigh, so that the thinnest tails have all their digits.
 */
final class JumpSum {
  private static final int MOST_STATES = 1_000_000;

  /** Rounding adds up over the jumps, and reaches 1e-9 soon after this. */
  private static final double MOST_JUMPS = 2e6;

  private static final int JUMP_COST = 30;

  private final Journey journey;
  private final Journey.Range range;
  private final double least;
  private final double rate;

  /** Drops the states whose weight, beside {@link Table#PEAK}, falls under a least one. */
  JumpSum(Journey journey, Journey.Range range, double least) {
    this.least = least;
    this.journey = journey;
    this.range = range;
    long corner = Math.max(range.low(), Math.min(range.high(), journey.servers()));
    long underTop = Math.max(range.low(), range.high() - 1);
    rate =
        LongStream.of(range.low(), corner, underTop, range.high())
            .mapToDouble(n -> journey.birth(n) + journey.death(n))
            .max()
            .orElseThrow();
  }

  /** In states times jumps, or infinite where this method cannot serve. */
  double work() {
    if (rate > MOST_JUMPS || range.size() > MOST_STATES) {
      return Double.POSITIVE_INFINITY;
    }
    double deviations = Math.sqrt(2 * (Math.log(Table.PEAK) - Math.log(least)));
    double jumps = rate + deviations * (Math.sqrt(rate) + 4);
    double width = Math.min(jumps, 1.5 * deviations * Math.sqrt(jumps));
    return jumps * (JUMP_COST + Math.min(range.size(), width));
  }

  Table distribution() {
    Walk walk = new Walk();
    double[] sum = new double[walk.size];
    Table jumps = Table.poisson(rate, least);
    for (long count = 0; count <= jumps.last(); count++) {
      add(jumps.probabilityOf(count), walk.now, sum, walk.low, walk.high);
      walk.jump();
    }
    return new Table(range.low(), Arrays.copyOfRange(sum, 1, sum.length - 1), Setup.UNLIMITED);
  }

  /** The discrete chain. Index 1 is the lowest state, and one index at either end stays 0. */
  private final class Walk {
    private final int size = (int) range.size() + 2;
    private final double[] fromBelow = new double[size];
    private final double[] stay = new double[size];
    private final double[] fromAbove = new double[size];
    private final double[] now = new double[size];
    private final double[] below = new double[size];
    private final double[] above = new double[size];
    private int low = (int) (journey.initial() - range.low()) + 1;
    private int high = low;

    Walk() {
      now[low] = Table.PEAK;
      for (int i = 1; i < size - 1; i++) {
        double birth = journey.birth(range.low() + i - 1);
        double death = journey.death(range.low() + i - 1);
        fromBelow[i + 1] = rate == 0 ? 0 : birth / rate;
        stay[i] = rate == 0 ? 1 : Math.max(0, rate - (birth + death)) / rate;
        fromAbove[i - 1] = rate == 0 ? 0 : death / rate;
      }
    }

    void jump() {
      int from = Math.max(1, low - 1);
      int to = Math.min(size - 1, high + 2);
      // With shifted copies all arrays share one index, and Java then uses vector instructions.
      System.arraycopy(now, from - 1, below, from, to - from);
      System.arraycopy(now, from + 1, above, from, to - from);
      for (int i = from; i < to; i++) {
        now[i] = below[i] * fromBelow[i] + now[i] * stay[i] + above[i] * fromAbove[i];
      }
      for (low = from; low < to - 1 && now[low] < least; low++) {
        now[low] = 0;
      }
      for (high = to - 1; high > low && now[high] < least; high--) {
        now[high] = 0;
      }
    }
  }

  /** Leaves out the ends where the products would be subnormal, and so slow. */
  private static void add(double factor, double[] terms, double[] sums, int low, int high) {
    if (factor == 0) {
      return;
    }
    double faint = Table.FAINTEST / factor;
    int from = low;
    int to = high;
    while (from <= to && terms[from] < faint) {
      from++;
    }
    while (to > from && terms[to] < faint) {
      to--;
    }
    for (int i = from; i <= to; i++) {
      sums[i] += factor * terms[i];
    }
  }
}
