package org.queuesheet.models.internal.markov;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;

/**
 * Exponential servers with Poisson arrivals or exponential sources, first come first served: M/M/c
 * with any capacity and population, and M/M/inf. Exact in every measure, with busy periods for one
 * server (Kleinrock, Queueing Systems, volume 1, chapter 3).
 */
public final class MarkovStation {
  private MarkovStation() {}

  /** Reads only the means of the gaps and the service, and ignores the discipline. */
  public static Queue of(Setup setup) {
    double rate = setup.arrivalRate();
    double serviceTime = setup.service().mean();
    if (setup.population() != Setup.UNLIMITED) {
      long capacity = Math.min(setup.capacity(), setup.population());
      return new LimitedQueue(rate, serviceTime, setup.servers(), capacity, setup.population());
    }
    if (setup.capacity() != Setup.UNLIMITED) {
      return limited(
          rate, serviceTime, Math.min(setup.servers(), setup.capacity()), setup.capacity());
    }
    return setup.servers() == Setup.UNLIMITED
        ? new InfiniteServers(rate, serviceTime, setup.traffic().erlangs())
        : unlimited(
            rate, serviceTime, (int) Domain.SERVERS.check("servers", (double) setup.servers()));
  }

  /** M/M/c, where there need be no arrivals. */
  public static Queue unlimited(double arrivalRate, double serviceTime, int servers) {
    return UnlimitedQueue.of(arrivalRate, serviceTime, servers);
  }

  /** M/M/c/K with arrivals, a server, and a capacity of at least the servers. */
  public static Queue limited(double arrivalRate, double serviceTime, long servers, long capacity) {
    return new LimitedQueue(arrivalRate, serviceTime, servers, capacity, Setup.UNLIMITED);
  }

  /** The mean time to the next arrival at an empty system. */
  static double idlePeriod(double arrivalRate) {
    if (arrivalRate == 0) {
      throw new OutOfRangeException(
          "The rate of arrivals at an empty system must be over 0 for an idle period to end.");
    }
    return 1 / arrivalRate;
  }
}
