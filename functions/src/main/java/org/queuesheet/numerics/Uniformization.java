package org.queuesheet.numerics;

import java.util.Arrays;
import java.util.Optional;

/**
 * Follows a {@link BirthDeath} chain through time, as a Poisson number of jumps of a discrete
 * chain. Every term is positive, and only the states that hold any weight are stepped. An instance
 * counts its work, and serves one thread.
 */
public final class Uniformization {
  /**
   * The mean jumps in one leg. Longer legs waste less, but e to the minus this must be a number.
   */
  private static final double MEAN_JUMPS = 700;

  private static final int MOST_JUMPS = 1000;

  /** The fixed cost of a jump, in states. */
  public static final int JUMP_COST = 100;

  /** The cost of a multiplication in a drift, in states. */
  public static final double DRIFT_COST = 0.25;

  private final Runnable whenExhausted;
  private double workLeft;

  /**
   * Where a chain ends up, and where it was on the way.
   *
   * @param mean the weight of each state, averaged over the time
   */
  public record Passage(Mass end, Mass mean) {}

  /**
   * Sets a limit to the work.
   *
   * @param mostWork in states times jumps
   * @param whenExhausted must throw
   */
  public Uniformization(double mostWork, Runnable whenExhausted) {
    this.workLeft = mostWork;
    this.whenExhausted = whenExhausted;
  }

  public Passage follow(BirthDeath chain, Mass start, double time) {
    Mass now = start;
    Mass mean = Mass.NONE;
    double left = time;
    while (left > 0 && !now.isEmpty()) {
      int ceiling = chain.ceiling(now, MOST_JUMPS);
      double rate = chain.birth() + chain.death().applyAsDouble(ceiling) + chain.loss();
      Optional<Mass> settled = rate == 0 ? Optional.of(now) : chain.settled(now);
      if (settled.isPresent()) {
        return new Passage(settled.get(), mean.plus(left / time, settled.get()));
      }
      double span = Math.min(left, MEAN_JUMPS / rate);
      Passage leg = leg(chain, now, ceiling, rate, jumpChances(rate * span));
      now = leg.end();
      mean = mean.plus(span / time, leg.mean());
      left -= span;
    }
    return new Passage(now, time == 0 ? start : mean);
  }

  /** Moves weights whose chain has the same rates wherever they can get to. */
  public Mass follow(Drift drift, Mass start) {
    workLeft -= start.isEmpty() ? 0 : DRIFT_COST * drift.work(start.size());
    if (workLeft < 0) {
      whenExhausted.run();
    }
    return drift.move(start);
  }

  private Passage leg(BirthDeath chain, Mass start, int ceiling, double rate, double[] chances) {
    int base = Math.max(chain.floor(), start.first() - chances.length);
    Jumps jumps =
        new Jumps(chain, start, base, Math.min(ceiling, start.last() + chances.length), rate);
    double[] shares = timeShares(chances);
    for (int count = 0; count < chances.length && jumps.width() > 0; count++) {
      workLeft -= jumps.width() + JUMP_COST;
      jumps.recordAndJump(chances[count], shares[count]);
    }
    if (workLeft < 0) {
      whenExhausted.run();
    }
    return jumps.passage();
  }

  /** The Poisson probabilities, as far as they matter. */
  private static double[] jumpChances(double mean) {
    double[] chances = new double[MOST_JUMPS];
    chances[0] = Math.exp(-mean);
    double total = chances[0];
    int count = 1;
    for (; count <= mean || chances[count - 1] > Mass.NEGLIGIBLE; count++) {
      chances[count] = chances[count - 1] * mean / count;
      total += chances[count];
    }
    for (int i = 0; i < count; i++) {
      chances[i] /= total;
    }
    return Arrays.copyOf(chances, count);
  }

  /** The share of the time spent after each number of jumps: n jumps cut it in n + 1 alike. */
  private static double[] timeShares(double[] chances) {
    double[] shares = new double[chances.length];
    double later = 0;
    for (int count = chances.length - 1; count >= 0; count--) {
      later += chances[count] / (count + 1);
      shares[count] = later;
    }
    return shares;
  }
}
