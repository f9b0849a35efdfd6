package org.queuesheet.models.measured;

import java.util.PriorityQueue;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;

/**
 * Recorded arrivals with their service times, in any order. Items that arrive together are served
 * in the order of the list.
 */
public final class Trace {
  private final double[] arrivals;
  private final double[] services;
  private final int[] byArrival;

  /** A server's work ends so long after an arrival. The sum would round away short waits. */
  private record Finish(double arrival, double after) implements Comparable<Finish> {
    double since(double time) {
      return (arrival - time) + after;
    }

    @Override
    public int compareTo(Finish other) {
      return Double.compare(arrival - other.arrival, other.after - after);
    }
  }

  private Trace(double[] arrivals, double[] services) {
    this.arrivals = arrivals;
    this.services = services;
    byArrival = new int[arrivals.length];
    double[] sorted = Readings.sorted(arrivals);
    int[] tied = new int[arrivals.length];
    for (int item = 0; item < arrivals.length; item++) {
      int earlier = Readings.countUnder(sorted, arrivals[item]);
      byArrival[earlier + tied[earlier]] = item;
      tied[earlier]++;
    }
  }

  public static Trace of(double[] arrivalTimes, double[] serviceTimes) {
    Readings.checkPaired(
        "arrival_times", arrivalTimes.length, "service_times", serviceTimes.length);
    return new Trace(
        Readings.nonNegative("arrival_times", arrivalTimes),
        Readings.nonNegative("service_times", serviceTimes));
  }

  /**
   * Serves the items first come first served, starting empty, by the recursion of Kiefer and
   * Wolfowitz: each waits for the server that is free soonest.
   */
  public Replay replay(int servers) {
    if (Domain.SERVERS.check("servers", servers) == 0) {
      throw new OutOfRangeException("servers must be 1 or more.");
    }
    double[] waits = new double[arrivals.length];
    PriorityQueue<Finish> busy = new PriorityQueue<>();
    for (int item : byArrival) {
      if (busy.size() == servers) {
        waits[item] = Math.max(0, busy.remove().since(arrivals[item]));
      }
      busy.add(new Finish(arrivals[item], waits[item] + services[item]));
    }
    double start = arrivals.length == 0 ? 0 : arrivals[byArrival[0]];
    double span = busy.stream().mapToDouble(finish -> finish.since(start)).max().orElse(0);
    return new Replay(arrivals, services, waits, servers, span);
  }
}
