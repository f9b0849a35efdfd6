package org.queuesheet.models.station;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.MeanQueue;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Geometric;
import org.queuesheet.numerics.Probability;

/**
 * Exponential servers with Poisson arrivals and limited room. Gives exact means and the blocking
 * probability, at any load and in constant time.
 *
 * <p>The states with a free server weigh what Erlang B says; from there to the capacity the weights
 * are geometric in the utilisation.
 */
public final class MMcK {
  private static final String METHOD = "exact: birth-death chain";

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
      return new MeanQueue(0, serviceTime, 0, 0, METHOD);
    }
    if (servers == 0) {
      throw new OutOfRangeException("servers must be 1 or more when there are arrivals.");
    }
    Probability lost = traffic.lost(servers);
    return capacity == servers
        ? new MeanQueue(arrivalRate * lost.complement(), serviceTime, 0, lost.value(), METHOD)
        : withRoom(arrivalRate, serviceTime, servers, (double) (capacity - servers), traffic, lost);
  }

  private static Queue withRoom(
      double arrivalRate,
      double serviceTime,
      int servers,
      double places,
      Traffic traffic,
      Probability lost) {
    double growth = traffic.logUtilization(servers);
    double decay = Math.abs(growth);
    boolean overloaded = growth > 0;

    // Weights are relative to the heaviest state in which an arrival waits, so none overflows.
    double served =
        lost.complement() / lost.value() * (overloaded ? Math.exp(-decay * (places - 1)) : 1);
    double queued = Geometric.sum(places, decay);
    double full = Math.exp(overloaded ? growth : growth * places);
    double fromHeaviest = Geometric.mean(places, decay);
    double ahead = overloaded ? places - 1 - fromHeaviest : fromHeaviest;

    Probability blocked = Probability.ofOdds(full, served + queued);
    double wait =
        Probability.ofOdds(queued, served).value() * ((ahead + 1) / servers) * serviceTime;
    return new MeanQueue(
        arrivalRate * blocked.complement(), serviceTime, wait, blocked.value(), METHOD);
  }
}
