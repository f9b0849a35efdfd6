package org.queuesheet.models.station;

import java.util.Optional;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Family;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Unvisited;
import org.queuesheet.models.internal.law.Law;

/**
 * Servers with Poisson arrivals, gamma service times and unlimited room. Exact with one server, and
 * with constant or exponential service; otherwise approximate, as {@link Queue#method} says.
 */
public final class MGc {
  private MGc() {}

  /** A {@code serviceDeviation} of 0 is constant service. */
  public static Queue of(
      double arrivalRate, double serviceTime, int servers, double serviceDeviation) {
    Domain.NON_NEGATIVE.check("service_sd", serviceDeviation);
    Queue exponential = MMc.of(arrivalRate, serviceTime, servers);
    if (serviceDeviation == serviceTime || serviceTime == 0) {
      return exponential;
    }
    Law service =
        Family.GAMMA
            .law(
                new double[] {Family.time("service_time", serviceTime)},
                new double[] {Family.time("service_sd", serviceDeviation)})
            .orElseThrow();
    if (Family.time("arrival_rate", arrivalRate) == 0) {
      return Unvisited.of(Optional.of(service));
    }
    return Solutions.withUnlimitedRoom(Setup.poisson(arrivalRate, service, servers));
  }
}
