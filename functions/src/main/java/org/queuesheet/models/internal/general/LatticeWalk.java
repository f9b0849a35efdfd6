package org.queuesheet.models.internal.general;

import java.util.Arrays;
import org.queuesheet.numerics.Work;

/** The highest point of a walk on the whole numbers: a table, and then a geometric tail. */
final class LatticeWalk {
  /** Where fewer than this share ever rise, a second rise is negligible. */
  private static final double RARE = 1e-7;

  private static final int HIGHEST_RARE = 20_000;

  /** The probability of exceeding each number. */
  private final double[] tails;

  private final double decay;

  private LatticeWalk(double[] tails, double decay) {
    this.tails = tails;
    this.decay = decay;
  }

  static LatticeWalk of(LatticeStep step, double tolerance) {
    if (step.upward() < RARE && step.height() <= HIGHEST_RARE) {
      double[] rises = firstRises(step);
      double[] tails = new double[rises.length];
      for (int j = tails.length - 2; j >= 0; j--) {
        tails[j] = tails[j + 1] + rises[j + 1];
      }
      if (tails[0] < RARE) {
        return new LatticeWalk(tails, Double.POSITIVE_INFINITY);
      }
    }
    if (step.upward() < RARE / 1000) {
      throw Wait.outOfReach();
    }
    double decay = step.decay();
    return new LatticeWalk(WienerHopf.tails(step, decay, tolerance), decay);
  }

  /**
   * A step up from wherever the walk has fallen to. Unlike a Fourier series this subtracts nothing,
   * and so keeps the digits of a tiny probability.
   */
  private static double[] firstRises(LatticeStep step) {
    int height = step.height();
    double[] visits = new double[height + 1];
    double[] rises = new double[height + 1];
    visits[0] = 1;
    Work.count((double) height * height);
    for (int below = 0; below < height; below++) {
      double here = visits[below] / (1 - step.at(0));
      for (int j = 1; here > 0 && below + j <= height; j++) {
        visits[below + j] += here * step.at(-j);
        rises[j] += here * step.at(below + j);
      }
    }
    return rises;
  }

  /** The probability of exceeding a whole number. */
  double tail(double cells) {
    int last = tails.length - 1;
    if (cells > last) {
      return tails[last] * Math.exp(-decay * (cells - last));
    }
    return cells < 0 ? 1 : tails[(int) cells];
  }

  double mass(double cells) {
    return tail(cells - 1) - tail(cells);
  }

  double mean() {
    return Arrays.stream(tails).sum() + tails[tails.length - 1] / Math.expm1(decay);
  }

  double deviation() {
    int last = tails.length - 1;
    double further = 1 / Math.expm1(decay);
    double square = tails[last] * further * (2 * (last + further) + 3);
    for (int j = 0; j <= last; j++) {
      square += (2 * j + 1) * tails[j];
    }
    return Math.sqrt(square - mean() * mean());
  }
}
