package org.queuesheet.models.internal.markov;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Distribution;

/** M/M/inf: nobody waits, and the number present is Poisson with the load as its mean. */
record InfiniteServers(double throughput, double serviceTime, double load) implements Queue {
  @Override
  public Quantity waitingTime() {
    return Distribution.ZERO;
  }

  @Override
  public Quantity residenceTime() {
    return MMcResidence.withoutWait(serviceTime);
  }

  @Override
  public Quantity numberWaiting() {
    return Distribution.ZERO;
  }

  @Override
  public Quantity numberInSystem() {
    return new PoissonCount(load);
  }

  @Override
  public Quantity numberFound() {
    return numberInSystem();
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double delayProbability() {
    return 0;
  }

  @Override
  public double meanIdlePeriod() {
    return MarkovStation.idlePeriod(throughput);
  }

  @Override
  public String method() {
    return "exact: Poisson number in service";
  }
}
