package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Deferred;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;

/**
 * Exponential servers with any independent gaps between arrivals, and unlimited room: G/M/1 and
 * G/M/c (Takács 1962; Kleinrock 1975).
 *
 * <p>The queue that an arrival finds is geometric with the ratio &sigma;, and a wait is exponential
 * with the rate c&mu; (1 - &sigma;): see {@link GMcRoot}. The states with an idle server come from
 * {@link Ladder}. Over time, min(n, c) &mu; p(n) = &lambda; &pi;(n - 1), where arrivals find n with
 * the chance &pi;(n).
 */
public final class GMc implements Queue {
  private static final int MOST_SERVERS = 100_000;
  private static final int MOST_SERVERS_FOR_COUNTS = 10_000;

  private final Setup setup;
  private final Traffic traffic;
  private final int servers;
  private final Law gaps;
  private final Lazy<GMcRoot> root;
  private final Lazy<Probability> delayed;
  private final Lazy<CountTable> present = new Lazy<>(this::solvePresent);

  private GMc(Setup setup) {
    this.setup = setup;
    this.servers = Limits.size("servers", setup.servers(), MOST_SERVERS, "in G/M/c");
    this.traffic = setup.traffic().requireSteadyState(servers);
    Limits.load(traffic);
    Limits.listed("arrivals", setup.gaps(), servers);
    this.gaps = Survival.inUnitsOfMean("arrivals", setup.gaps());
    this.root = new Lazy<>(() -> new GMcRoot(gaps, traffic, servers));
    this.delayed = new Lazy<>(() -> root.get().delayed());
  }

  /** For exponential service, with unlimited room and sources. */
  public static Queue of(Setup setup) {
    return new GMc(setup);
  }

  @Override
  public Quantity waitingTime() {
    return new GMcTime(delayed.get(), meanDelay(), 0);
  }

  @Override
  public Quantity residenceTime() {
    return new GMcTime(delayed.get(), meanDelay(), setup.service().mean());
  }

  @Override
  public Quantity numberWaiting() {
    Probability busy = Probability.ofOdds(traffic.erlangs(), traffic.spare(servers));
    Probability some = busy.choose(delayed.get(), Probability.NEVER);
    return new CountTable(new double[] {some.complement()}, some.value(), root.get().decay());
  }

  @Override
  public Quantity numberInSystem() {
    return Deferred.of(delayProbability() / root.get().rate() + traffic.erlangs(), present::get);
  }

  @Override
  public Quantity numberFound() {
    CountTable overTime = present.get();
    double[] found = new double[servers];
    for (int n = 1; n <= servers; n++) {
      found[n - 1] = n * overTime.probabilityOf(n) / traffic.erlangs();
    }
    double decay = root.get().decay();
    return new CountTable(found, found[servers - 1] / Math.expm1(decay), decay);
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double throughput() {
    return setup.arrivalRate();
  }

  @Override
  public double delayProbability() {
    return delayed.get().value();
  }

  @Override
  public double meanDelay() {
    double delay = setup.service().mean() / servers / root.get().stop();
    if (delay < Double.MIN_NORMAL) {
      throw new OutOfRangeException("service_time is too small for a number to hold the wait.");
    }
    return Limits.finite("The wait", delay);
  }

  @Override
  public Quantity busyPeriod() {
    return servers == 1 ? this::meanDelay : Queue.super.busyPeriod();
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return servers == 1 ? () -> 1 / root.get().stop() : Queue.super.servedInBusyPeriod();
  }

  @Override
  public double meanIdlePeriod() {
    return servers == 1
        ? Limits.finite(
            "The idle period", traffic.spare(1) / root.get().stop() / setup.arrivalRate())
        : Queue.super.meanIdlePeriod();
  }

  @Override
  public String method() {
    return "exact: Markov chain embedded at arrivals";
  }

  private CountTable solvePresent() {
    double[] time = servers == 1 ? new double[] {traffic.erlangs(), traffic.spare(1)} : timeIdle();
    double[] weights = new double[servers + 1];
    for (int idle = 1; idle <= servers; idle++) {
      weights[servers - idle] = time[idle];
    }
    weights[servers] = time[0] * root.get().stop();
    double decay = root.get().decay();
    return new CountTable(weights, time[0] * Math.exp(-decay), decay);
  }

  /**
   * The time with 0, 1, ... servers idle. A gap that starts with none idle starts with a geometric
   * queue, so the first server falls idle after an exponential time, at the rate of a wait.
   */
  private double[] timeIdle() {
    Limits.size("servers", servers, MOST_SERVERS_FOR_COUNTS, "for the counts of G/M/c");
    Events departures = new Events(1 / traffic.erlangs(), servers - 1L);
    Survival gap = new Survival(gaps);
    DelayedSurvival sinceFirstIdle =
        new DelayedSurvival(gap, root.get().rate(), departures.breaks(gap, servers - 1));
    double[] dwell = departures.dwell(sinceFirstIdle::at, sinceFirstIdle.breaks(), servers - 1);
    double[] time = new double[servers + 1];
    time[0] = traffic.erlangs() / servers;
    System.arraycopy(dwell, 0, time, 1, servers);
    Ladder.climb(time, 0, departures, gaps);
    return time;
  }
}
