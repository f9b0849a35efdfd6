package org.queuesheet.models.station;

import java.util.Set;
import java.util.function.LongFunction;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.MeasureSets;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Search;

/** The fewest servers, or the least capacity, that meet a goal. */
record SizeSolver(Station station, Goal goal) {
  /** Without a queue these are at their least, so unlimited servers show what can be reached. */
  private static final Set<Measure> FLOORED =
      MeasureSets.union(MeasureSets.RESIDENCES, Set.of(Measure.TR, Measure.L, Measure.PROB_L));

  long servers() {
    Kendall model = station.model();
    LongFunction<Station> with = servers -> station.with(model.withServers(servers));
    if (station.arrivals().isNone()) {
      return leastWithNoArrivals(with, 0, "number of servers");
    }
    Setup alone = with.apply(1).setup();
    boolean hasQueue = !model.capacityIsServers();
    long most = Math.min(Domain.MOST_SERVERS, hasQueue ? model.capacity() : Setup.UNLIMITED);
    if (!hasQueue || alone.capacity() != Setup.UNLIMITED) {
      return least(with, 1, most, "number of servers");
    }
    long stable =
        Domain.fewestServers(
            alone.traffic().erlangs(), servers -> !alone.traffic().saturates(servers));
    if (FLOORED.contains(goal.measure()) && !alone.hasBoundedTimes()) {
      requireRoomBelowTarget(with.apply(Setup.UNLIMITED));
    }
    return least(with, stable, most, "number of servers");
  }

  long capacity() {
    Kendall model = station.model();
    LongFunction<Station> with = capacity -> station.with(model.withCapacity(capacity));
    long servers = model.servers() == Setup.UNLIMITED ? 1 : model.servers();
    if (station.arrivals().isNone()) {
      return leastWithNoArrivals(with, servers, "capacity");
    }
    long most = Math.min(Domain.LARGEST_COUNT, Math.max(servers, model.population()));
    Setup first = with.apply(servers).setup();
    boolean isOpen = model.population() == Setup.UNLIMITED && model.servers() != Setup.UNLIMITED;
    double overflow = -first.traffic().spare((double) servers) / first.traffic().erlangs();
    if (isOpen
        && goal.measure() == Measure.PBLOCK
        && overflow >= goal.target() * (1 - 1e-12)
        && overflow > 0) {
      throw new OutOfRangeException(
          "No capacity meets the target: the servers are overloaded, and turn away a share of at"
              + " least "
              + Decimal.format(overflow)
              + ".");
    }
    return least(with, servers, most, "capacity");
  }

  private long least(LongFunction<Station> with, long from, long most, String unknown) {
    if (goal.isMetBy(with.apply(from))
        && (!goal.isPerfection() || from == with.apply(from).setup().capacity())) {
      return from;
    }
    goal.requireReachable(with.apply(from));
    return Search.leastWhole(from, most, size -> goal.isMetBy(with.apply(size)))
        .orElseThrow(() -> unreachable(unknown));
  }

  private long leastWithNoArrivals(LongFunction<Station> with, long least, String unknown) {
    if (!goal.isMetBy(with.apply(least))) {
      throw unreachable(unknown);
    }
    return least;
  }

  private void requireRoomBelowTarget(Station unlimited) {
    double miss;
    try {
      miss = goal.miss(unlimited);
    } catch (NotOfferedException unknown) {
      return;
    }
    if (miss > -1e-12) {
      throw new OutOfRangeException(
          "No number of servers meets the target: the service time alone uses it up.");
    }
  }

  private static OutOfRangeException unreachable(String unknown) {
    return new OutOfRangeException(
        "No "
            + unknown
            + " that the model allows meets the target."
            + (unknown.equals("capacity")
                ? ""
                : " In M/M/c/c the capacity grows with the servers."));
  }
}
