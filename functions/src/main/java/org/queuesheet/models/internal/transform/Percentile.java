package org.queuesheet.models.internal.transform;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.numerics.Probability;

/**
 * Solves a {@link Delay}'s distribution function, over the logarithm of the time past its least.
 */
final class Percentile {
  /** For a distribution so flat that the usual error would move the percentile too far. */
  private static final double FINE_AIM = 1e-12;

  private static final double SMALLEST_LOG = Math.log(Double.MIN_NORMAL);

  /** The slope is measured over this share of the time, to either side. */
  private static final double PROBE = 1e-4;

  private final Delay delay;
  private final double p;
  private final DoubleFunction<Delay.Reading> reader;

  private Percentile(Delay delay, double p, double aim) {
    this.delay = delay;
    this.p = p;
    this.reader = delay.reader(aim, 1 - p);
  }

  /** For a {@code p} under 1. */
  static double of(Delay delay, double p, double mean) {
    for (double aim : new double[] {Computed.AIM, FINE_AIM}) {
      Computed time = new Percentile(delay, p, aim).solve(mean);
      if (time.isAccurate()) {
        return time.value();
      }
    }
    throw Computed.refusal();
  }

  private Computed solve(double mean) {
    Probability atLeast = reader.apply(delay.least()).probability();
    if (atLeast.isAtLeast(p)) {
      return Computed.exact(delay.least());
    }
    // The first guess takes the time past the least to be exponential.
    double scale = Math.max(mean - delay.least(), Math.ulp(mean)) / atLeast.complement();
    double guess = scale * Math.log1p(-atLeast.excessOver(p) / (1 - p));
    double time = timeAt(root(Math.max(Math.log(Math.min(guess, 1e90)), -20)));
    Atoms jumps = delay.jumps();
    int last = jumps.countUpTo(time * (1 + Computed.AIM)) - 1;
    // A p at the top of a jump may miss it by its own error, and must still give that time.
    if (last >= 0 && jumps.time(last) > time * (1 - Computed.TOLERANCE / 5)) {
      return Computed.exact(jumps.time(last));
    }
    return new Computed(time, errorAt(time));
  }

  private double errorAt(double time) {
    double error = reader.apply(time).error();
    if (error == 0) {
      return 0;
    }
    double below = -reader.apply(time * (1 - PROBE)).probability().excessOver(p);
    double above = reader.apply(time * (1 + PROBE)).probability().excessOver(p);
    return PROBE * time * error / Math.max(Math.min(below, above), 0);
  }

  private double root(double start) {
    double x = start;
    double gap = gap(x);
    double direction = gap < 0 ? 1 : -1;
    double step = 0.05;
    while (x > SMALLEST_LOG) {
      double next = Math.max(x + direction * step, SMALLEST_LOG);
      double nextGap = gap(next);
      if (nextGap * direction >= 0) {
        return new BrentSolver(0, 1e-13, 0)
            .findRoot(this::gap, Math.min(x, next), Math.max(x, next));
      }
      // A little past the secant's root, to get a bracket without leaving the kept series.
      double secant = 1.1 * step * Math.abs(nextGap / (nextGap - gap));
      step = Math.max(0.02, Math.min(secant, Math.max(1, 3 * step)));
      x = next;
      gap = nextGap;
    }
    return x;
  }

  private double timeAt(double log) {
    return delay.least() + Math.exp(log);
  }

  /** How far the probability is over p, as the logarithm of a ratio of the smaller sides. */
  private double gap(double log) {
    Probability reached = reader.apply(timeAt(log)).probability();
    double gap =
        p <= 0.5 ? Math.log(reached.value() / p) : Math.log((1 - p) / reached.complement());
    double bounded = Math.max(-1000, Math.min(1000, gap));
    // A tie counts as past the root, so that the search ends where a flat stretch begins.
    return reached.isAtLeast(p) ? Math.max(bounded, 1e-14) : bounded;
  }
}
