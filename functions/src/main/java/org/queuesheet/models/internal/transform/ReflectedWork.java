package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.Computed;

/**
 * The unfinished work after the server may have been idle, from its transforms over the free time
 * u. With r the {@link KendallRoot} of q, the probability of being idle has e<sup>-x (r - q)</sup>
 * / r, and the rest follows from Tak&aacute;cs' equation.
 */
record ReflectedWork(Horizon horizon) {
  /** Other periods to try where a frequency of the level falls on a root, and rounding grows. */
  private static final double[] STRETCHES = {1, 1.17, 1.39};

  /** The transform is arranged so that every term is positive. */
  Computed mean() {
    Feed feed = horizon.feed();
    double rate = feed.rate();
    double initial = horizon.initial();
    KendallRoot roots = new KendallRoot(feed);
    Inversion.Transform transform =
        (q, lift) -> {
          KendallRoot.Root root = roots.at(q);
          Complex brought = root.job().tail().times(rate * initial);
          Complex early = brought.squared().times(Image.ofOne(brought.times(root.at())).excess());
          Complex late = root.job().excess().times(rate).times(q.inverse().plus(initial));
          return early.plus(late).times(root.at().over(q)).times(Math.exp(lift));
        };
    double free = horizon.free();
    double cost = KendallRoot.cost(feed);
    // The mean is two integrals smoother than the peaks, so their high harmonics do not show.
    double ripple = Math.min(horizon.ripple(free), Inversion.mostFrequency(free, cost) / 8);
    return new Inversion(transform, free, 0, ripple, cost).at(free, value -> Computed.AIM * value);
  }

  /**
   * The paths that were never idle hold the atoms and the steepest slopes, and take one inversion.
   * Taking out those from an empty start, as they are at the moment x, leaves a smooth rest.
   */
  Computed atMost(double level) {
    Feed feed = horizon.feed();
    OfferedWork offered = new OfferedWork(feed, horizon.time());
    double room = horizon.free() + level;
    double tilt = offered.tilt(room);
    if (offered.logBound(tilt, room) < Saddle.UNDERFLOW) {
      return Computed.exact(0);
    }
    Computed idle =
        level == 0 || feed.service() instanceof DiscreteService
            ? offered.idle(horizon.initial(), horizon.free())
            : Computed.exact(0);
    if (level == 0) {
      return idle;
    }
    Computed known = Computed.exact(0);
    if (horizon.initial() > 0) {
      double undisturbed = Math.exp(-feed.rate() * horizon.initial());
      known = offered.atMost(room);
      if (undisturbed > 1e-12 * known.value()) {
        known = known.plus(-undisturbed, new OfferedWork(feed, horizon.free()).atMost(room));
      }
    }
    if (feed.service() instanceof DiscreteService discrete) {
      double corners = discrete.law().values().meanOf(value -> Math.min(value, level));
      known = known.plus(feed.rate() * corners, idle);
    }
    Computed total = known;
    for (int i = 0; i < STRETCHES.length && Double.isFinite(total.error()); i++) {
      WorkSeries series = new WorkSeries(horizon, level, tilt, STRETCHES[i]);
      total = known.plus(1, series.sum(known.value()));
      if (!series.isNoisy(total)) {
        break;
      }
    }
    return total;
  }
}
