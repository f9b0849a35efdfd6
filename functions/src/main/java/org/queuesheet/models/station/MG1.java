package org.queuesheet.models.station;

import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.transform.MG1Queue;

/**
 * One server with Poisson arrivals. The means hold for any service times, by Pollaczek and
 * Khinchine: the wait is &lambda; E[S<sup>2</sup>] / (2 (1 - &rho;)). Every other measure is exact
 * for gamma service with the given mean and deviation.
 */
public final class MG1 {
  private MG1() {}

  /** A {@code serviceDeviation} of 0 is constant service: M/D/1. */
  public static Queue of(double arrivalRate, double serviceTime, double serviceDeviation) {
    double deviation = Domain.NON_NEGATIVE.check("service_sd", serviceDeviation);
    Traffic.of(arrivalRate, serviceTime);
    // A blank row has no service to take a shape from.
    return serviceTime == 0
        ? MMc.of(0, 0, 1)
        : MG1Queue.of(
            Setup.poisson(arrivalRate + 0.0, Law.gamma(serviceTime, deviation), 1), deviation);
  }
}
