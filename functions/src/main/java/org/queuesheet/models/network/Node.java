package org.queuesheet.models.network;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;

/**
 * Exponential servers with one line and unlimited room.
 *
 * @param number counted from 1
 * @param servers infinite for a delay
 */
record Node(int number, double serviceTime, double servers) {
  static List<Node> of(double[] serviceTimes, double[] servers) {
    Checks.count("service_times", serviceTimes.length, Network.MOST_NODES, "nodes");
    Checks.sameLength("servers", servers.length, "service_times", serviceTimes.length);
    double[] times = Checks.list("service_times", Domain.NON_NEGATIVE, serviceTimes);
    double[] counts = Checks.servers(servers);
    return IntStream.range(0, times.length)
        .mapToObj(i -> new Node(i + 1, times[i], counts[i]))
        .toList();
  }

  boolean isDelay() {
    return servers == Double.POSITIVE_INFINITY;
  }

  /** The share of time that each server is busy under a load in erlangs. */
  double utilization(double load) {
    return load == 0 ? 0 : Math.min(1, load / servers);
  }

  /** A node that nobody visits may be left without a time or a server. */
  void requireAbleToServe() {
    if (serviceTime == 0 || servers == 0) {
      throw new OutOfRangeException(
          "%s must be over 0, because customers visit node %s."
              .formatted(
                  Checks.item(number - 1, serviceTime == 0 ? "service_times" : "servers"), number));
    }
  }
}
