package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/** The number waiting in M/M/c: none, or while all servers are busy a geometric count. */
record MMcWaiting(Traffic traffic, int servers, Probability allBusy) implements CountDistribution {
  @Override
  public double mean() {
    return allBusy.value() * traffic.erlangs() / traffic.spare(servers);
  }

  @Override
  public double standardDeviation() {
    double load = traffic.erlangs();
    return Math.sqrt(allBusy.value() * load * (servers + load * allBusy.complement()))
        / traffic.spare(servers);
  }

  @Override
  public double probabilityOf(long count) {
    return count == 0 ? atMostWhole(0).value() : allBusyAnd(count);
  }

  /** The probability that all servers are busy and so many wait. */
  double allBusyAnd(long count) {
    return count < 0
        ? 0
        : allBusy.value()
            * (traffic.spare(servers) / servers)
            * Math.exp((double) count * traffic.logUtilization(servers));
  }

  @Override
  public Probability atMostWhole(double count) {
    return allBusy.choose(
        Exponential.ended(-(count + 1) * traffic.logUtilization(servers)), Probability.ALWAYS);
  }
}
