package org.queuesheet.models.internal.markov;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;

/**
 * Exponential servers with limited room or few sources, at any load.
 *
 * <p>By the arrival theorem, an arrival finds the steady state of the system with one source fewer,
 * and an admitted one that of the system with one place fewer too. Whoever finds j waiting then
 * waits for j + 1 departures (Gross and Harris, Fundamentals of Queueing Theory, chapter 2).
 */
final class LimitedQueue implements Queue {
  private final double arrivalRate;
  private final double serviceTime;
  private final Traffic traffic;
  private final long servers;
  private final long capacity;
  private final long population;
  private final Lazy<Occupancy> overTime;
  private final Lazy<Occupancy> found;
  private final Lazy<Occupancy> admitted;

  LimitedQueue(
      double arrivalRate, double serviceTime, long servers, long capacity, long population) {
    this.arrivalRate = arrivalRate;
    this.serviceTime = serviceTime;
    this.traffic = Traffic.of(arrivalRate, serviceTime);
    this.servers = Math.min(servers, capacity);
    this.capacity = capacity;
    this.population = population;
    boolean open = population == Setup.UNLIMITED;
    if (!open) {
      Domain.COUNT.check("population", (double) population);
      Traffic.of("population", (double) population, "a source's load", traffic.erlangs(), 1);
    }
    Domain.COUNT.check("capacity", (double) capacity);
    long others = open ? population : population - 1;
    // With a server for each source the count is binomial, which Occupancy knows by one to spare.
    overTime =
        occupancy(this.servers == population ? population + 1 : this.servers, capacity, population);
    found = open ? overTime : occupancy(this.servers, Math.min(capacity, others), others);
    admitted = capacity > others ? found : occupancy(this.servers, capacity - 1, others);
  }

  private Lazy<Occupancy> occupancy(long withServers, long places, long sources) {
    return new Lazy<>(() -> new Occupancy(traffic, withServers, places, sources));
  }

  @Override
  public Quantity waitingTime() {
    return capacity == servers ? Distribution.ZERO : delay();
  }

  @Override
  public Quantity residenceTime() {
    return capacity == servers
        ? MMcResidence.withoutWait(serviceTime)
        : new StagedResidence(delay());
  }

  @Override
  public Quantity numberWaiting() {
    return capacity == servers ? Distribution.ZERO : overTime.get().waiting();
  }

  @Override
  public Quantity numberInSystem() {
    return overTime.get().present();
  }

  @Override
  public Quantity numberFound() {
    return found.get().present();
  }

  @Override
  public double blockingProbability() {
    return capacity == population ? 0 : found.get().full().value();
  }

  @Override
  public double throughput() {
    return population == Setup.UNLIMITED && traffic.erlangs() < (double) servers
        ? arrivalRate * found.get().full().complement()
        : Math.min(overTime.get().meanInService(), (double) servers) / serviceTime;
  }

  @Override
  public double delayProbability() {
    return admitted.get().allBusy().value();
  }

  @Override
  public double meanDelay() {
    return capacity == servers ? 0 : delay().meanDelay();
  }

  @Override
  public double meanIdlePeriod() {
    return MarkovStation.idlePeriod(arrivalRate)
        / (population == Setup.UNLIMITED ? 1 : (double) population);
  }

  @Override
  public Quantity busyPeriod() {
    return servers == 1 ? busy().length() : Queue.super.busyPeriod();
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return servers == 1 ? busy().served() : Queue.super.servedInBusyPeriod();
  }

  @Override
  public String method() {
    return "exact: birth-death chain";
  }

  private StagedWait delay() {
    Occupancy met = admitted.get();
    return new StagedWait(met.allBusy(), met.line(), (double) servers, serviceTime);
  }

  private BusyPeriod busy() {
    if (population == Setup.UNLIMITED) {
      return new MM1BusyPeriod(traffic, serviceTime, capacity);
    }
    return ChainBusyPeriod.withFallingBirths(
        present -> (double) (population - present) * traffic.erlangs(), capacity, serviceTime);
  }
}
