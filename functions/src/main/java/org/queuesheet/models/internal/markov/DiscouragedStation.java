package org.queuesheet.models.internal.markov;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Deferred;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/**
 * One exponential server, where an arrival that finds n present joins with probability 1 / (n + 1)
 * (Kleinrock, Queueing Systems, volume 1, section 3.3). Those who do not join count as blocked, and
 * times are over those who do.
 *
 * <p>The number present is Poisson with the load a as its mean. Those who join find n with a
 * probability in proportion to a<sup>n</sup> / (n + 1)!, and wait for n services.
 */
public final class DiscouragedStation implements Queue {
  private final double arrivalRate;
  private final double serviceTime;
  private final double load;

  private DiscouragedStation(double arrivalRate, double serviceTime) {
    this.load = Traffic.of(arrivalRate, serviceTime).erlangs();
    this.arrivalRate = arrivalRate + 0.0;
    this.serviceTime = serviceTime + 0.0;
  }

  /** The arrival rate is that at an empty system, and may be 0. Any load is stable. */
  public static DiscouragedStation of(double arrivalRate, double serviceTime) {
    return new DiscouragedStation(arrivalRate, serviceTime);
  }

  /** The share of time the server is busy. */
  public double busyShare() {
    return Exponential.ended(load).value();
  }

  @Override
  public Quantity waitingTime() {
    return load == 0 ? Distribution.ZERO : Deferred.of(meanAhead() * serviceTime, this::delay);
  }

  @Override
  public Quantity residenceTime() {
    return load == 0
        ? MMcResidence.withoutWait(serviceTime)
        : Deferred.of((meanAhead() + 1) * serviceTime, () -> new StagedResidence(delay()));
  }

  @Override
  public Quantity numberWaiting() {
    return load == 0
        ? Distribution.ZERO
        : Deferred.of(
            load * blockingProbability(), () -> Stacked.orNone(Exponential.ended(load), line(1)));
  }

  @Override
  public Quantity numberInSystem() {
    return load == 0 ? Distribution.ZERO : new PoissonCount(load);
  }

  @Override
  public Quantity numberFound() {
    return numberInSystem();
  }

  @Override
  public double blockingProbability() {
    return Exponential.meanEnded(load);
  }

  @Override
  public double throughput() {
    return load < 1 ? arrivalRate * Exponential.meanRunning(load) : busyShare() / serviceTime;
  }

  @Override
  public double delayProbability() {
    return load == 0 ? 0 : delayed().value();
  }

  @Override
  public double meanDelay() {
    return load == 0 ? 0 : meanAhead() / delayProbability() * serviceTime;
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
    return "exact: birth-death chain with discouraged arrivals";
  }

  private double meanAhead() {
    return blockingProbability() * (load / busyShare());
  }

  private Probability delayed() {
    return Probability.ofOdds(-Exponential.meanEnded(-load), 1);
  }

  /** The weights load<sup>j</sup> / (j + shift)!. */
  private Table line(int shift) {
    return Table.ofRatios(Setup.UNLIMITED, waiting -> load / (double) (waiting + shift + 1));
  }

  private StagedWait delay() {
    return new StagedWait(delayed(), line(2), 1, serviceTime);
  }

  private BusyPeriod busy() {
    return load == 0
        ? new LoneService(serviceTime)
        : ChainBusyPeriod.withFallingBirths(
            present -> load / (double) (present + 1), Setup.UNLIMITED, serviceTime);
  }
}
