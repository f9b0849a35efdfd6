package org.queuesheet.models.internal.transform;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Deferred;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.embedded.MG1Counts;
import org.queuesheet.models.internal.law.Law;

/**
 * M/G/1, first come first served, exact in every measure. The wait has the transform (1 - &rho;) s
 * / (s - &lambda; (1 - B(s))) of Pollaczek and Khinchine, where B is that of service, and its
 * moments follow from Tak&aacute;cs' recurrence (Kleinrock 1975, Queueing Systems I, chapter 5).
 */
public final class MG1Queue {
  private MG1Queue() {}

  public static Queue of(Setup setup) {
    return of(setup, setup.service().deviation());
  }

  /** With gamma service of a mean over 0, from checked arguments. The rate may be 0. */
  public static Queue ofGamma(double arrivalRate, double serviceTime, double deviation) {
    Setup setup =
        new Setup(
            arrivalRate,
            Law.exponential(1 / arrivalRate),
            Law.gamma(serviceTime, deviation),
            1,
            Setup.UNLIMITED,
            Setup.UNLIMITED,
            Discipline.FCFS);
    return of(setup, deviation);
  }

  private static Queue of(Setup setup, double deviation) {
    Traffic traffic = setup.traffic().requireSteadyState(1);
    Arrivals arrivals =
        new Arrivals(setup.arrivalRate(), traffic, setup.service(), deviation, Feed.SINGLY);
    if (traffic.isNone()) {
      return new SingleServer(arrivals, Distribution.ZERO, Distribution.ZERO, Distribution.ZERO);
    }
    // Little's law holds for deviations too extreme for the rest.
    double meanWaiting = arrivals.rate() * arrivals.meanWait();
    Quantity present = Deferred.of(meanWaiting + arrivals.load(), () -> MG1Counts.inSystem(setup));
    Quantity waiting = Deferred.of(meanWaiting, () -> MG1Counts.waiting(setup));
    return new SingleServer(arrivals, waiting, present, present);
  }
}
