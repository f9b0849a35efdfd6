package org.queuesheet.numerics;

import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;

/** Finds where a condition turns true, given that it stays true from there on. */
public final class Search {
  private Search() {}

  /**
   * The least whole number from {@code from} to {@code limit} that satisfies the condition, in a
   * number of steps logarithmic in its distance from {@code from}.
   */
  public static OptionalLong leastWhole(long from, long limit, LongPredicate holds) {
    long fails = from - 1;
    for (long step = 1; fails < limit; step *= 2) {
      long trial = fails + Math.min(step, limit - fails);
      if (holds.test(trial)) {
        return OptionalLong.of(bisect(fails, trial, holds));
      }
      fails = trial;
    }
    return OptionalLong.empty();
  }

  /**
   * The least double from {@code low} to {@code high}, neither negative, that satisfies the
   * condition; {@code high} itself is taken on trust. Halving the bit pattern reaches the last
   * digit of a root of any magnitude in at most 63 steps, with no bracket or tolerance to choose.
   */
  public static double leastDouble(double low, double high, DoublePredicate holds) {
    return Double.longBitsToDouble(
        bisect(
            Double.doubleToLongBits(low) - 1,
            Double.doubleToLongBits(high),
            bits -> holds.test(Double.longBitsToDouble(bits))));
  }

  private static long bisect(long knownToFail, long knownToHold, LongPredicate holds) {
    long fails = knownToFail;
    long passes = knownToHold;
    while (passes - fails > 1) {
      long middle = fails + (passes - fails) / 2;
      if (holds.test(middle)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return passes;
  }
}
