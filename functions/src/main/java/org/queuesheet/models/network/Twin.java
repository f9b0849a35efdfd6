package org.queuesheet.models.network;

import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.station.MMc;

/** The M/M/c queue that stands for a node of a closed network. Its load is under its servers. */
record Twin(double load, int servers) {
  /** The last share of a load that a number can hold. */
  private static final double LEAST_LOAD = 1e-300;

  Twin {
    load = load < LEAST_LOAD ? 0 : load;
  }

  double mean() {
    return load + Traffic.of(load).delayed(servers).value() * load / (servers - load);
  }

  double probabilityOf(long count) {
    return MMc.of(load, 1, servers).numberInSystem().probabilityOf(count);
  }

  /** The weights while a server is free. Each later one is {@link #ratio} times the one before. */
  Counts head() {
    int mode = (int) load;
    // Further from its mode a Poisson probability is under 1e-301.
    int reach = 200 + (int) (40 * Math.sqrt(load));
    int first = Math.max(0, mode - reach);
    double[] weights = new double[Math.min(servers - 1, mode + reach) - first + 1];
    weights[mode - first] = Counts.CERTAIN * probabilityOf(mode);
    for (int i = mode - first + 1; i < weights.length; i++) {
      weights[i] = weights[i - 1] * (load / (first + i));
    }
    for (int i = mode - first; i > 0; i--) {
      weights[i - 1] = weights[i] * ((first + i) / load);
    }
    return new Counts(first, weights);
  }

  /** 0 where the head has died away before all servers are busy. */
  double ratio(Counts head) {
    return head.last() == servers - 1 ? load / servers : 0;
  }
}
