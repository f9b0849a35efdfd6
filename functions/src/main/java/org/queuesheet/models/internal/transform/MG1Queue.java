package org.queuesheet.models.internal.transform;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Deferred;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.embedded.MG1Counts;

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

  /** With a deviation whose squared ratio to the mean may be too large to hold, or a rate of 0. */
  public static Queue of(Setup setup, double deviation) {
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
