package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;

/**
 * Servers with a constant service time, Poisson arrivals and unlimited room: M/D/c.
 *
 * <p>Whoever is in service has left one service time later. So the number present is the queue of
 * that moment plus an independent Poisson count of arrivals (Crommelin 1932). {@link MDcWalk} and
 * {@link MDcBacklog} solve for the queue, and {@link MDcTime} for the wait.
 */
public final class MDc implements Queue {
  private static final int MOST_SERVERS = 100_000;

  private final double arrivalRate;
  private final double serviceTime;
  private final int servers;
  private final double load;
  private final Lazy<MDcBacklog> backlog;

  private MDc(Setup setup) {
    this.arrivalRate = setup.arrivalRate();
    this.serviceTime = setup.service().mean();
    this.servers = Limits.size("servers", setup.servers(), MOST_SERVERS, "in M/D/c");
    Traffic traffic = setup.traffic().requireSteadyState(servers);
    this.load = Limits.load(traffic);
    this.backlog = new Lazy<>(() -> new MDcBacklog(new MDcWalk(traffic, servers)));
  }

  /** For a constant service time, with unlimited room and sources. */
  public static Queue of(Setup setup) {
    return new MDc(setup);
  }

  @Override
  public Quantity waitingTime() {
    return new MDcTime(backlog.get(), load, servers, serviceTime, 0);
  }

  @Override
  public Quantity residenceTime() {
    return new MDcTime(backlog.get(), load, servers, serviceTime, serviceTime);
  }

  @Override
  public Quantity numberWaiting() {
    return backlog.get();
  }

  @Override
  public Quantity numberInSystem() {
    return new Present(backlog.get(), load);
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
    return backlog.get().allBusy().value();
  }

  @Override
  public double meanDelay() {
    return Limits.finite("The wait", backlog.get().meanDelay(1 / load) * serviceTime);
  }

  @Override
  public String method() {
    return "exact: Crommelin's chain, with Franx's formula for the wait";
  }

  private record Present(MDcBacklog backlog, double load) implements CountDistribution {
    @Override
    public double mean() {
      return backlog.mean() + load;
    }

    @Override
    public double standardDeviation() {
      return Math.hypot(backlog.standardDeviation(), Math.sqrt(load));
    }

    @Override
    public double probabilityOf(long count) {
      return count < 0 ? 0 : backlog.plusPoissonIs(load, count);
    }

    @Override
    public Probability atMostWhole(double count) {
      return backlog.plusPoissonAtMost(load, count);
    }
  }
}
