package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.queuesheet.models.internal.Setup;

/**
 * The whole distribution at the end of a journey, by uniformization: a Poisson number of jumps of a
 * discrete chain. Unlike {@link org.queuesheet.numerics.Uniformization}, it keeps every state that
 * a number can weigh, so that the thinnest tails have all their digits.
 */
final class JumpSum {
  private static final int MOST_STATES = 1_000_000;

  /** Rounding adds up over the jumps, and reaches 1e-9 soon after this. */
  private static final double MOST_JUMPS = 2e6;

  private static final int JUMP_COST = 30;

  private final Journey journey;
  private final Journey.Range range;
  private final double rate;

  JumpSum(Journey journey, Journey.Range range) {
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
    double jumps = rate + 39 * Math.sqrt(rate) + 150;
    return jumps * (JUMP_COST + Math.min(range.size(), Math.min(jumps, 55 * Math.sqrt(jumps))));
  }

  Table distribution() {
    // Index 1 is the lowest state. One index at either end stays 0.
    int size = (int) range.size() + 2;
    double[] fromBelow = new double[size];
    double[] stay = new double[size];
    double[] fromAbove = new double[size];
    for (int i = 1; i < size - 1 && rate > 0; i++) {
      double birth = journey.birth(range.low() + i - 1);
      double death = journey.death(range.low() + i - 1);
      fromBelow[i + 1] = birth / rate;
      stay[i] = Math.max(0, rate - (birth + death)) / rate;
      fromAbove[i - 1] = death / rate;
    }
    double[] now = new double[size];
    double[] below = new double[size];
    double[] above = new double[size];
    double[] sum = new double[size];
    int low = (int) (journey.initial() - range.low()) + 1;
    int high = low;
    now[low] = Table.PEAK;
    Table jumps = Table.poisson(rate, Table.FAINTEST);
    for (long count = 0; count <= jumps.last(); count++) {
      add(jumps.probabilityOf(count), now, sum, low, high);
      low = Math.max(1, low - 1);
      high = Math.min(size - 2, high + 1);
      // With shifted copies all arrays share one index, and Java then uses vector instructions.
      System.arraycopy(now, low - 1, below, low, high - low + 1);
      System.arraycopy(now, low + 1, above, low, high - low + 1);
      for (int i = low; i <= high; i++) {
        now[i] = below[i] * fromBelow[i] + now[i] * stay[i] + above[i] * fromAbove[i];
      }
      for (; low < high && now[low] < Table.FAINTEST; low++) {
        now[low] = 0;
      }
      for (; high > low && now[high] < Table.FAINTEST; high--) {
        now[high] = 0;
      }
    }
    return new Table(range.low(), Arrays.copyOfRange(sum, 1, size - 1), Setup.UNLIMITED);
  }

  /** Leaves out the ends where the products would be subnormal, and so slow. */
  private static void add(double factor, double[] terms, double[] sums, int low, int high) {
    double least = Table.FAINTEST / factor;
    int from = low;
    int to = high;
    while (from <= to && terms[from] < least) {
      from++;
    }
    while (to > from && terms[to] < least) {
      to--;
    }
    for (int i = from; i <= to; i++) {
      sums[i] += factor * terms[i];
    }
  }
}
