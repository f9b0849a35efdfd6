package org.queuesheet.models.station;

import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.MeanQueue;
import org.queuesheet.models.internal.Traffic;

/**
 * One server with Poisson arrivals and any service times. Gives exact means, by Pollaczek and
 * Khinchine: the wait is &lambda; E[S<sup>2</sup>] / (2 (1 - &rho;)).
 */
public final class MG1 {
  private MG1() {}

  /** A {@code serviceDeviation} of 0 is constant service: M/D/1. */
  public static Queue of(double arrivalRate, double serviceTime, double serviceDeviation) {
    double deviation = Domain.NON_NEGATIVE.check("service_sd", serviceDeviation);
    Traffic traffic = Traffic.of(arrivalRate, serviceTime).requireSteadyState(1);
    double residualWork =
        (traffic.erlangs() * serviceTime + arrivalRate * deviation * deviation) / 2;
    return new MeanQueue(
        arrivalRate, serviceTime, residualWork / traffic.spare(1), 0, "exact: Pollaczek-Khinchine");
  }
}
