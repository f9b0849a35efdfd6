package org.queuesheet.models.station;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.markov.MarkovStation;

/**
 * Exponential servers with Poisson arrivals and limited room, at any load. Exact in every measure;
 * the means and the blocking probability take constant time.
 */
public final class MMcK {
  private MMcK() {}

  /** The {@code capacity} counts everyone in the system, those in service too. */
  public static Queue of(double arrivalRate, double serviceTime, int servers, long capacity) {
    Domain.SERVERS.check("servers", servers);
    Domain.COUNT.check("capacity", (double) capacity);
    Traffic traffic = Traffic.of(arrivalRate, serviceTime);
    boolean blankRow = traffic.isNone() && capacity == 0;
    if (capacity < servers && !blankRow) {
      throw new OutOfRangeException(
          "capacity counts those in service too, so it must be at least the number of servers, "
              + servers
              + ", but is "
              + capacity
              + ".");
    }
    if (traffic.isNone()) {
      return MarkovStation.unlimited(0, serviceTime, servers);
    }
    if (servers == 0) {
      throw new OutOfRangeException("servers must be 1 or more when there are arrivals.");
    }
    return MarkovStation.limited(arrivalRate, serviceTime, servers, capacity);
  }
}
