package org.queuesheet.models.internal.transform;

import java.util.function.DoubleFunction;
import org.queuesheet.models.internal.Computed;

/**
 * What a series cannot see of discrete service, where its totals are too many to list. Over the
 * initial work, the probability of at most a level is a staircase: it steps where the room left for
 * arriving work is one of those totals. A series smooths it, and so is nearly right in mid-step.
 */
record Steps(Horizon horizon, double room) {
  private static final double MOST_STEPS = 1e7;

  /** A lighter atom is within the tolerance. There are at most a million heavier ones. */
  private static final double HEAVY = 1e-6;

  /** Under this share of the variance, a squared step bends the staircase too little to matter. */
  private static final double FINE = 1e-8;

  /** Samples this many steps apart give the curvature without magnifying their errors. */
  private static final double APART = 3;

  /** The staircase, from its smoothed form as a function of the initial work taken away. */
  Computed sharpen(DoubleFunction<Computed> smoothed) {
    if (!(horizon.feed().service() instanceof DiscreteService service)) {
      return smoothed.apply(0);
    }
    double arrivals = horizon.feed().rate() * horizon.time();
    double span = service.atoms().span(MOST_STEPS).orElse(0);
    if (span == 0) {
      double hidden = horizon.initial() == 0 ? 0 : atomAt(service.atoms(), arrivals, room);
      return smoothed.apply(0).doubted(hidden);
    }
    double middle = (Math.floor(room / span * (1 + Atoms.NOISE)) + 0.5) * span - room;
    if (span * span < FINE * arrivals * service.law().moment(2)) {
      return smoothed.apply(Math.min(middle, horizon.initial()));
    }
    // The parabola through three samples, in mid-step, less what smoothing a step adds to it.
    double gap = APART * span;
    double centre = Math.min(middle, horizon.initial() - gap);
    double offset = (middle - centre) / gap;
    double bend = offset * offset / 2 - 1 / (24 * APART * APART);
    Computed before = smoothed.apply(centre - gap);
    if (!before.isAccurate()) {
      return before;
    }
    Computed between = smoothed.apply(centre);
    Computed after = smoothed.apply(centre + gap);
    double curvature = (before.value() - 2 * between.value() + after.value()) / (APART * APART);
    return Computed.exact(0)
        .plus(bend - offset / 2, before)
        .plus(1 - 2 * bend, between)
        .plus(bend + offset / 2, after)
        .doubted(Math.abs(curvature) / 100);
  }

  private static double atomAt(Atoms values, double arrivals, double total) {
    double[] best = new double[values.size() + 1];
    best[0] = 1;
    for (int i = 0; i < values.size(); i++) {
      double mean = Math.min(arrivals * values.weight(i), 1e9);
      best[i + 1] = best[i] * (values.time(i) == 0 ? 1 : PoissonTerms.of((int) mean, mean));
    }
    return new AtomSearch(values, arrivals, best, total * Atoms.NOISE)
        .find(values.size(), total, 1);
  }

  /** Chooses the count of each value, largest first; those counts are independent and Poisson. */
  private static final class AtomSearch {
    private final Atoms values;
    private final double arrivals;
    private final double[] best;
    private final double slack;
    private int budget = 5_000_000;

    AtomSearch(Atoms values, double arrivals, double[] best, double slack) {
      this.values = values;
      this.arrivals = arrivals;
      this.best = best;
      this.slack = slack;
    }

    double find(int open, double left, double weight) {
      if (left <= slack) {
        return left >= -slack ? weight * best[open] : 0;
      }
      double sum = 0;
      double skipped = weight;
      // Values that do not occur are passed in a loop, so that the depth stays small.
      for (int i = open - 1; i >= 0 && values.time(i) > 0 && skipped * best[i + 1] > HEAVY; i--) {
        double mean = arrivals * values.weight(i);
        double most = Math.min(mean + 6 * Math.sqrt(mean) + 8, (left + slack) / values.time(i));
        for (int n = (int) Math.max(1, mean - 6 * Math.sqrt(mean));
            n <= most && budget-- > 0;
            n++) {
          sum += find(i, left - n * values.time(i), skipped * PoissonTerms.of(n, mean));
        }
        skipped *= Math.exp(-mean);
      }
      return sum;
    }
  }
}
