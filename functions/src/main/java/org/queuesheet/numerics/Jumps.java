package org.queuesheet.numerics;

/** The discrete chain behind one leg of a {@link Uniformization}, and its weighted sums. */
final class Jumps {
  private final int base;
  private final double up;
  private final double[] stay;
  private final double[] downTo;
  private final double[] end;
  private final double[] mean;
  private final double[] now;
  private final double[] below;
  private final double[] above;
  private int low;
  private int high;

  /** Index 1 is the state {@code base}. One index at either end stays 0. */
  Jumps(BirthDeath chain, Mass start, int base, int top, double rate) {
    this.base = base;
    int size = top - base + 3;
    up = chain.birth() / rate;
    stay = new double[size];
    downTo = new double[size];
    end = new double[size];
    mean = new double[size];
    now = new double[size];
    below = new double[size];
    above = new double[size];
    for (int i = 1; i < size - 1; i++) {
      downTo[i - 1] = chain.death().applyAsDouble(base + i - 1) / rate;
      stay[i] = Math.max(0, 1 - up - downTo[i - 1] - chain.loss() / rate);
      now[i] = start.at(base + i - 1);
    }
    low = start.first() - base + 1;
    high = start.last() - base + 1;
  }

  int width() {
    return high - low + 1;
  }

  void recordAndJump(double endWeight, double meanWeight) {
    int from = Math.max(low - 1, 1);
    int to = Math.min(high + 2, now.length - 1);
    if (endWeight > Mass.NEGLIGIBLE) {
      Mass.addMultiple(endWeight, now, end, from, to);
    }
    Mass.addMultiple(meanWeight, now, mean, from, to);
    // With shifted copies all arrays share one index, and Java then uses vector instructions.
    System.arraycopy(now, from - 1, below, from, to - from);
    System.arraycopy(now, from + 1, above, from, to - from);
    for (int i = from; i < to; i++) {
      now[i] = below[i] * up + now[i] * stay[i] + above[i] * downTo[i];
    }
    for (low = from; low < to && now[low] < Mass.NEGLIGIBLE; low++) {
      now[low] = 0;
    }
    for (high = to - 1; high >= low && now[high] < Mass.NEGLIGIBLE; high--) {
      now[high] = 0;
    }
  }

  Uniformization.Passage passage() {
    return new Uniformization.Passage(Mass.of(base - 1, end), Mass.of(base - 1, mean));
  }
}
