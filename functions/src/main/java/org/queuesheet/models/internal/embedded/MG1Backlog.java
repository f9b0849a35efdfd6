package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;

/**
 * The distribution of the number waiting in M/G/1. With A arrivals in a service, crossings of each
 * level balance where q(n) P(A = 0) = &Sigma; q(n - k) P(A &gt; k), over k from 1 to n. The tail
 * obeys the same recursion with E(A - n - 1)<sup>+</sup> added (Tijms 2003, section 9.2).
 */
final class MG1Backlog {
  private static final int MOST_STATES = 1 << 15;

  private final Traffic traffic;
  private final Law service;

  MG1Backlog(Traffic traffic, Law service) {
    this.traffic = traffic;
    this.service = Survival.inUnitsOfMean("service", service);
  }

  /** The chance that one is in service and nobody waits. */
  double servedAlone() {
    return traffic.spare(1) * Math.expm1(-new Transform(service).log(traffic.erlangs()));
  }

  double exactly(long count) {
    return head(count).probabilityOf(count);
  }

  Probability atMost(long count) {
    return head(count).atMostWhole((double) count);
  }

  private CountTable head(long count) {
    if (count >= MOST_STATES) {
      throw new OutOfRangeException("The count must be under 32768.");
    }
    int size = (int) count + 1;
    double load = traffic.erlangs();
    double none = new Transform(service).none(load);
    double[] dwell = Events.stream(load).dwell(new Survival(service), size);
    double[] chances = new double[size];
    chances[0] = traffic.spare(1) / none;
    double excess = 0;
    double beyond = 0;
    for (int n = 0; n < size; n++) {
      for (int k = 1; k <= n; k++) {
        chances[n] += load / none * dwell[k] * chances[n - k];
      }
      excess += load * dwell[size - n];
      beyond += excess * chances[n] / traffic.spare(1);
    }
    return new CountTable(chances, beyond, 1);
  }
}
