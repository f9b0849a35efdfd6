package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Probability;

/** The measures that single and batched Poisson arrivals share. */
record SingleServer(
    Arrivals arrivals, Quantity numberWaiting, Quantity numberInSystem, Quantity numberFound)
    implements Queue {
  @Override
  public Quantity waitingTime() {
    return arrivals.rate() == 0 ? Distribution.ZERO : new DelayTime(arrivals, 0);
  }

  @Override
  public Quantity residenceTime() {
    return new DelayTime(arrivals, 1);
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double throughput() {
    return Arrivals.finite(arrivals.itemRate());
  }

  @Override
  public String method() {
    return arrivals.sizes().mean() > 1
        ? "exact: Pollaczek-Khinchine for batches"
        : "exact: Pollaczek-Khinchine";
  }

  /** Even at an idle server an item waits, unless all those ahead of it need no service. */
  @Override
  public double delayProbability() {
    Probability instant = arrivals.service().atMost(0);
    Weighted sizes = arrivals.sizes();
    double behind = Powers.mean(Complex.real(instant.value()), sizes, 0).nested().re();
    double atIdle = instant.complement() * behind / sizes.mean();
    return Math.min(arrivals.load() + arrivals.spare() * atIdle, 1);
  }

  @Override
  public double meanDelay() {
    return Arrivals.finite(Queue.super.meanDelay());
  }

  @Override
  public Quantity busyPeriod() {
    return new BusyPeriod(arrivals);
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return new Served(arrivals);
  }

  @Override
  public double meanIdlePeriod() {
    if (arrivals.rate() == 0) {
      throw new OutOfRangeException("arrival_rate must be over 0 for an idle period to end.");
    }
    return Arrivals.finite(1 / arrivals.rate());
  }
}
