package org.queuesheet.models.internal.transform;

import java.util.Optional;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;

/**
 * The unfinished work in M/G/1 at a time t, from an initial work x, at any load. It obeys
 * Tak&aacute;cs' equation (1955, Investigation of waiting time problems by reduction to Markov
 * processes).
 *
 * <p>Until x the server cannot be idle, so the work is x - t plus the {@link OfferedWork}. After
 * that, discrete service gives finite sums ({@link DiscreteWork}), and any service a transform
 * ({@link ReflectedWork}). Once the start is forgotten to twelve digits, it is the steady wait.
 */
public final class TransientWork implements Quantity {
  public static final String METHOD =
      "exact: Takács' equation, by finite sums or transform inversion";

  /** A span of time in which so little can happen changes no digit. */
  private static final double INSTANT = 1e-15;

  private static final double MOST_SERVICES = 1e15;
  private static final double MOST_LOAD = 1e9;

  private final double rate;
  private final Law service;
  private final Traffic traffic;
  private final double time;
  private final double initial;

  private TransientWork(double rate, Law service, double time, double initial) {
    this.traffic = Traffic.of(rate, service.mean());
    this.rate = rate;
    this.service = service;
    this.time = Domain.NON_NEGATIVE.check("time", time);
    this.initial = Domain.NON_NEGATIVE.check("initial", initial);
  }

  /** Offers the mean and {@link #probabilityAtMost}. The rate and the time may be 0. */
  public static Quantity of(double arrivalRate, Law service, double time, double initialWork) {
    return new TransientWork(arrivalRate, service, time, initialWork);
  }

  @Override
  public double mean() {
    if (time <= initial || rate == 0 || isInstant(time - initial)) {
      return Arrivals.finite(Math.max(initial - time, 0) + traffic.erlangs() * time);
    }
    Feed feed = feed();
    Horizon horizon = horizon(feed);
    if (horizon.isSettled()) {
      return steady().mean();
    }
    requireLimits(horizon);
    Computed mean =
        DiscreteWork.of(horizon, horizon.free())
            .map(DiscreteWork::mean)
            .filter(Computed::isAccurate)
            .orElseGet(() -> new ReflectedWork(horizon).mean());
    return Arrivals.finite(mean.checked() * feed.unit());
  }

  @Override
  public double probabilityAtMost(double at) {
    double room = room(Domain.NON_NEGATIVE.check("at", at));
    if (room < 0 || rate == 0 || time == 0) {
      return room < 0 ? 0 : 1;
    }
    Feed feed = feed();
    Horizon horizon = horizon(feed);
    if (horizon.isSettled()) {
      return steady().probabilityAtMost(at);
    }
    requireLimits(horizon);

    double scaledRoom = room / feed.unit();
    if (scaledRoom > 1e100) {
      return 1;
    }
    boolean neverIdle = time <= initial || isInstant(time - initial);
    // A level this low adds nothing to the chance of being idle, and its frequencies overflow.
    double level = isInstant(1e10 * at) ? 0 : at / feed.unit();
    Optional<DiscreteWork> sums =
        DiscreteWork.of(horizon, scaledRoom + 4 * Math.ulp(horizon.time()));
    return sums.flatMap(
            work -> neverIdle ? Optional.of(Computed.exact(work.offered())) : work.atMost(level))
        .orElseGet(() -> inverted(horizon, level, scaledRoom, neverIdle))
        .probability();
  }

  private static Computed inverted(Horizon horizon, double level, double room, boolean neverIdle) {
    return new Steps(horizon, room)
        .sharpen(
            less ->
                neverIdle || horizon.free() + less <= 0
                    ? new OfferedWork(horizon.feed(), horizon.time()).atMost(room + less)
                    : new ReflectedWork(horizon.withLessWork(less)).atMost(level));
  }

  /** How much work may arrive for a server that never idles to end at or under a level. */
  private double room(double level) {
    double room = level + (time - initial);
    // The atom at initial - time must count for a level that was typed as that difference.
    boolean rounded = time > 0 && time < initial && Math.abs(room) <= 2 * Math.ulp(initial);
    return rounded ? 0 : room;
  }

  private boolean isInstant(double span) {
    return span * Math.max(rate, 1 / service.mean()) < INSTANT;
  }

  private Feed feed() {
    return Feed.of(rate, traffic, service, Feed.SINGLY);
  }

  private Horizon horizon(Feed feed) {
    return new Horizon(
        feed, initial / feed.unit(), (time - initial) / feed.unit(), time / feed.unit());
  }

  private void requireLimits(Horizon horizon) {
    if (traffic.erlangs() > MOST_LOAD) {
      throw new OutOfRangeException("The load, arrivals times service, must be at most 1e9.");
    }
    if (horizon.time() * Math.max(horizon.feed().rate(), 1) > MOST_SERVICES) {
      throw new OutOfRangeException("time must span at most 1e15 services or arrivals.");
    }
  }

  private Quantity steady() {
    return new DelayTime(new Arrivals(rate, traffic, service, service.deviation(), Feed.SINGLY), 0);
  }
}
