package org.queuesheet.models.station;

import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.markov.MarkovStation;

/** Exponential servers with Poisson arrivals and unlimited room. Exact in every measure. */
public final class MMc {
  private MMc() {}

  public static Queue of(double arrivalRate, double serviceTime, int servers) {
    return MarkovStation.unlimited(arrivalRate, serviceTime, servers);
  }
}
