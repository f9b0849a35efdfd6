package org.queuesheet.models.internal.markov;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Geometric;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * One exponential server that takes up to r customers at once, where latecomers join an unfilled
 * batch and leave with it (Kleinrock, Queueing Systems, volume 1, section 4.6).
 *
 * <p>The number present is geometric with the ratio x that solves x + x<sup>2</sup> + ... +
 * x<sup>r</sup> = load. The first r are in service, and the rest wait. Whoever finds n waits for
 * floor(n / r) batches, a geometric number with the ratio x<sup>r</sup>, and is then served for an
 * exponential time. So the times are those of M/M/1 at a utilisation of x<sup>r</sup>.
 */
public final class BulkServiceStation implements Queue {
  private final double arrivalRate;
  private final double serviceTime;
  private final long batchLimit;
  private final Traffic traffic;

  /** Minus the logarithm of x. */
  private final double decay;

  private BulkServiceStation(double arrivalRate, double serviceTime, long batchLimit) {
    this.arrivalRate = arrivalRate + 0.0;
    this.serviceTime = serviceTime + 0.0;
    this.batchLimit = batchLimit;
    traffic = Traffic.of(arrivalRate, serviceTime);
    if (batchLimit == 0 && !traffic.isNone()) {
      throw new OutOfRangeException("batch_limit must be 1 or more when there are arrivals.");
    }
    if (traffic.saturates((double) batchLimit)) {
      throw new OutOfRangeException(
          "There is no steady state: the load, arrival_rate times service_time, is "
              + Decimal.format(traffic.erlangs())
              + " and must be under batch_limit, "
              + batchLimit
              + ".");
    }
    decay =
        traffic.isNone()
            ? Double.POSITIVE_INFINITY
            : Search.leastDouble(1e-40, 710, this::carriesAtMostTheLoad);
  }

  /** The arrival rate may be 0. */
  public static BulkServiceStation of(double arrivalRate, double serviceTime, long batchLimit) {
    Domain.COUNT.check("batch_limit", (double) batchLimit);
    return new BulkServiceStation(arrivalRate, serviceTime, batchLimit);
  }

  private boolean carriesAtMostTheLoad(double trial) {
    double limit = (double) batchLimit;
    if (traffic.erlangs() <= limit / 2 || trial > 1) {
      return Math.exp(-trial) * Geometric.sum(limit, trial) <= traffic.erlangs();
    }
    // Near saturation the digits are in the places left empty.
    double empty = Exponential.meanEnded(limit * trial) - Exponential.meanEnded(-trial);
    return limit * empty / Exponential.meanRunning(-trial) >= traffic.spare(limit);
  }

  /** The share of time the server is busy. */
  public double busyShare() {
    return Math.exp(-decay);
  }

  @Override
  public Quantity waitingTime() {
    return traffic.isNone() ? Distribution.ZERO : delay();
  }

  @Override
  public Quantity residenceTime() {
    return traffic.isNone() ? MMcResidence.withoutWait(serviceTime) : new MMcResidence(delay());
  }

  @Override
  public Quantity numberWaiting() {
    return traffic.isNone() ? Distribution.ZERO : Stacked.orNone(batchIsFull(), present());
  }

  @Override
  public Quantity numberInSystem() {
    return traffic.isNone() ? Distribution.ZERO : present();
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
  public double throughput() {
    return arrivalRate;
  }

  @Override
  public double delayProbability() {
    return traffic.isNone() ? 0 : batchIsFull().value();
  }

  @Override
  public double meanDelay() {
    return traffic.isNone() ? 0 : serviceTime / batchIsFull().complement();
  }

  @Override
  public Quantity busyPeriod() {
    return busy().length();
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return busy().served();
  }

  @Override
  public double meanIdlePeriod() {
    return MarkovStation.idlePeriod(arrivalRate);
  }

  @Override
  public String method() {
    return "exact: geometric solution of the bulk-service chain";
  }

  private Count present() {
    return new GeometricLine(Setup.UNLIMITED, decay);
  }

  private Probability batchIsFull() {
    return Exponential.ended(decay * (double) batchLimit).not();
  }

  private MMcWait delay() {
    return new MMcWait(batchIsFull(), serviceTime, batchIsFull().complement());
  }

  private BusyPeriod busy() {
    return traffic.isNone()
        ? new LoneService(serviceTime)
        : new BulkBusyPeriod(traffic.erlangs(), serviceTime, batchLimit, decay);
  }
}
