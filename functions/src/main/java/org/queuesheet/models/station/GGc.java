package org.queuesheet.models.station;

import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.MeanQueue;

/** Several servers with any arrival and service times. */
public final class GGc {
  private GGc() {}

  /**
   * Approximate means, by Allen and Cunneen: the wait of {@link MMc} times (c<sub>a</sub><sup>2
   * </sup> + c<sub>s</sub><sup>2</sup>) / 2. It is exact for M/M/c and M/G/1.
   *
   * @param arrivalCv the standard deviation of the time between arrivals over its mean
   * @param serviceCv the same for the service time
   */
  public static Queue allenCunneen(
      double arrivalRate, double serviceTime, int servers, double arrivalCv, double serviceCv) {
    Domain.NON_NEGATIVE.check("arrival_cv", arrivalCv);
    Domain.NON_NEGATIVE.check("service_cv", serviceCv);
    double exponentialWait = MMc.of(arrivalRate, serviceTime, servers).waitingTime().mean();
    double wait =
        (exponentialWait * arrivalCv * arrivalCv + exponentialWait * serviceCv * serviceCv) / 2;
    return new MeanQueue(arrivalRate, serviceTime, wait, 0, "approximate: Allen-Cunneen");
  }
}
