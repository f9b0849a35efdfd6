package org.queuesheet.models.internal.markov;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Deferred;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;

/**
 * The steady number present at exponential servers with limited room or few sources. The weight of
 * n + 1 is that of n times load (population - n) / min(n + 1, servers).
 *
 * <p>The states with a free server and those with none are each scaled by themselves, so that the
 * line is known in full even where the chance of one is too small for a number to hold. With an
 * unlimited population the first weigh what Erlang B says and the second are geometric, and the
 * means take constant time.
 */
final class Occupancy {
  private final Traffic traffic;
  private final long servers;
  private final long capacity;
  private final long population;
  private final Lazy<Table> withFreeServer;
  private final Line line;
  private final Probability allBusy;

  /** The capacity may be under the servers, and 0. The traffic is per source, if they are few. */
  Occupancy(Traffic traffic, long servers, long capacity, long population) {
    this.traffic = traffic;
    this.servers = servers;
    this.capacity = capacity;
    this.population = population;
    withFreeServer = new Lazy<>(() -> Table.ofRatios(Math.min(servers - 1, capacity), this::ratio));
    if (capacity < servers) {
      line = Table.NOBODY;
      allBusy = Probability.NEVER;
    } else if (population == Setup.UNLIMITED) {
      line = new GeometricLine(capacity - servers, -traffic.logUtilization((double) servers));
      Probability lost = traffic.lost((double) servers);
      allBusy = Probability.ofOdds(lost.value(), lost.complement() * line.probabilityOf(0));
    } else {
      line = Table.ofRatios(capacity - servers, waiting -> ratio(servers + waiting));
      double last = withFreeServer.get().probabilityOf(servers - 1);
      allBusy = Probability.ofOdds(last * ratio(servers - 1), line.probabilityOf(0));
    }
  }

  private double ratio(long present) {
    double sources = population == Setup.UNLIMITED ? 1 : (double) (population - present);
    return Math.fma(sources, traffic.erlangs(), sources * traffic.residue())
        / (double) Math.min(present + 1, servers);
  }

  Probability allBusy() {
    return allBusy;
  }

  /** The number waiting, given that all servers are busy. */
  Line line() {
    return line;
  }

  /** The chance that no place is free. The capacity must be at least the servers. */
  Probability full() {
    Probability lineIsFull = line.atMostWhole((double) (capacity - servers - 1)).not();
    return allBusy.choose(lineIsFull, Probability.NEVER);
  }

  double meanInService() {
    return allBusy.complement() * meanWithFreeServer() + allBusy.value() * (double) servers;
  }

  private double meanWithFreeServer() {
    double load = traffic.erlangs();
    if (population == Setup.UNLIMITED) {
      return load * traffic.lost((double) Math.min(servers - 1, capacity)).complement();
    }
    return population < servers
        ? (double) population * (load / (1 + load))
        : withFreeServer.get().mean();
  }

  Quantity waiting() {
    return Stacked.orNone(allBusy, line);
  }

  Quantity present() {
    return Deferred.of(
        Math.min(meanInService() + allBusy.value() * line.mean(), (double) capacity),
        () ->
            capacity < servers
                ? withFreeServer.get()
                : new Stacked(withFreeServer.get(), allBusy, servers, line));
  }
}
