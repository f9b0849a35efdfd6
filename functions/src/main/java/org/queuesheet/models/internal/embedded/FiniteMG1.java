package org.queuesheet.models.internal.embedded;

import java.util.Arrays;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;

/**
 * One server with any service times and a limited capacity, population or both: M/G/1/K, M/G/1//N
 * and M/G/1/K/N, at any load (Takagi 1993, Queueing Analysis, volume 2).
 *
 * <p>With arrivals at the rate &lambda;(n) while n are present, departures leave n behind at the
 * rate &lambda;(n) p(n), and p(n) is the time that all services spend with n present. {@link
 * Ladder} solves this. Little's law gives the mean times.
 */
public final class FiniteMG1 implements Queue {
  private static final int MOST_PLACES = 50_000;
  private static final int MOST_PLACES_FOR_SOURCES = 20_000;

  private final Setup setup;
  private final Events arrivals;
  private final int capacity;
  private final Lazy<Counts> counts = new Lazy<>(this::solve);

  private record Counts(
      CountTable present, CountTable waiting, CountTable found, CountTable foundIfAdmitted) {}

  private FiniteMG1(Setup setup) {
    this.setup = setup;
    this.arrivals = new Events(Limits.load(setup.traffic()), setup.population());
    this.capacity =
        setup.population() == Setup.UNLIMITED
            ? Limits.size("capacity", setup.capacity(), MOST_PLACES, "in M/G/1/K")
            : Limits.size(
                setup.capacity() < setup.population() ? "capacity" : "population",
                setup.capacity(),
                MOST_PLACES_FOR_SOURCES,
                "in M/G/1 with a population");
  }

  /** For one server and a limited capacity. */
  public static Queue of(Setup setup) {
    return new FiniteMG1(setup);
  }

  @Override
  public Quantity waitingTime() {
    return this::meanWait;
  }

  @Override
  public Quantity residenceTime() {
    return () -> Limits.finite("The residence time", meanWait() + setup.service().mean());
  }

  @Override
  public Quantity numberWaiting() {
    return counts.get().waiting();
  }

  @Override
  public Quantity numberInSystem() {
    return counts.get().present();
  }

  @Override
  public Quantity numberFound() {
    return counts.get().found();
  }

  @Override
  public double blockingProbability() {
    return counts.get().found().probabilityOf(capacity);
  }

  @Override
  public double throughput() {
    return Limits.finite("The throughput", utilization() / setup.service().mean());
  }

  @Override
  public double delayProbability() {
    return counts.get().foundIfAdmitted().atMostWhole(0).complement();
  }

  @Override
  public double meanDelay() {
    return Limits.finite("The wait", Queue.super.meanDelay());
  }

  @Override
  public Quantity busyPeriod() {
    return () -> Limits.finite("The busy period", meanServed() * setup.service().mean());
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return () -> Limits.finite("The number served in a busy period", meanServed());
  }

  @Override
  public double meanIdlePeriod() {
    return Limits.finite("The idle period", setup.service().mean() / arrivals.rateAfter(0));
  }

  @Override
  public String method() {
    return "exact: Markov chain embedded at departures";
  }

  private double utilization() {
    return counts.get().present().atMostWhole(0).complement();
  }

  private double meanWait() {
    return Limits.finite(
        "The wait", counts.get().waiting().mean() / utilization() * setup.service().mean());
  }

  /** One customer in each busy period finds the system empty. */
  private double meanServed() {
    return 1 / counts.get().foundIfAdmitted().probabilityOf(0);
  }

  private Counts solve() {
    Limits.listed("service", setup.service(), capacity);
    double[] time = new double[capacity + 1];
    time[0] = 1 / arrivals.rateAfter(0);
    Ladder.climb(time, 1, arrivals.afterOne(), Survival.inUnitsOfMean("service", setup.service()));

    double[] found = new double[capacity == setup.population() ? capacity : capacity + 1];
    Arrays.setAll(found, n -> arrivals.rateAfter(n) * time[n]);
    double[] waiting = Arrays.copyOfRange(time, 1, capacity + 1);
    waiting[0] += time[0];
    return new Counts(
        CountTable.bounded(time),
        CountTable.bounded(waiting),
        CountTable.bounded(found),
        CountTable.bounded(Arrays.copyOf(found, capacity)));
  }
}
