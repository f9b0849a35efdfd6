package org.queuesheet.models.station;

import static org.queuesheet.models.internal.MeasureSets.union;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.internal.MeasureSets;

/**
 * A station on which every model's contract is checked.
 *
 * @param promised the measures that it must offer
 */
record Specimen(String model, Object arrivals, Object service, Set<Measure> promised) {
  private static final Set<Measure> MEANS =
      Set.of(
          Measure.L,
          Measure.LQ,
          Measure.TR,
          Measure.TW,
          Measure.RHO,
          Measure.X,
          Measure.PBLOCK,
          Measure.RESIDUAL);
  private static final Set<Measure> STATES = union(MEANS, Set.of(Measure.PN));
  private static final Set<Measure> WAIT =
      union(MEANS, MeasureSets.DELAYS, Set.of(Measure.PROB_TW, Measure.PERCENTILE_TW));
  private static final Set<Measure> SEVERAL =
      union(
          MEANS, MeasureSets.COUNTS, MeasureSets.DELAYS, MeasureSets.WAITS, MeasureSets.RESIDENCES);
  private static final Set<Measure> LONE =
      union(SEVERAL, MeasureSets.CYCLES, MeasureSets.BUSY_PERIODS);

  /** One of each family, all with a mean of 2. */
  static final List<String> SHAPES =
      List.of(
          "constant(2)",
          "erlang(2, 3)",
          "gamma(2, 2.6)",
          "lognormal(2, 1.2)",
          "uniform(0.5, 3.5)",
          "hyperexponential(0.8: 1.25, 0.2: 5)",
          "discrete(0.25: 0.5, 0.5: 1.75, 0.25: 4)");

  static Stream<Specimen> all() {
    return Stream.concat(
        Stream.of(
            new Specimen("M/M/1", 0.35, 2, union(LONE, Set.of(Measure.TW_BOUND))),
            new Specimen("M/M/1/6", 0.55, 2, LONE),
            new Specimen("M/M/1/9", 0.4, 2, union(LONE, Set.of(Measure.TW_BOUND))),
            new Specimen("M/M/1//5", 0.08, 2, LONE),
            new Specimen("M/M/1/4/9", 0.06, 2, LONE),
            new Specimen("M/M/4", 1.6, 2, SEVERAL),
            new Specimen("M/M/3/3", 1.6, 2, SEVERAL),
            new Specimen("M/M/3/7/15", 0.12, 2, SEVERAL),
            new Specimen("M/M/8//5", 0.3, 2, SEVERAL),
            new Specimen("M/M/inf", 3, 2, SEVERAL),
            new Specimen("M/M/3/SIRO", 1.1, 2, union(STATES, Set.of(Measure.STDEV_TW))),
            new Specimen("M/M/2/5/LCFS", 1.1, 2, STATES),
            new Specimen("M/D/3", 1.2, 2, union(STATES, WAIT)),
            new Specimen("M/D/20", 8.7, 2, union(STATES, WAIT)),
            new Specimen("D/D/1", 0.4, 2, WAIT),
            new Specimen("G/G/1", SHAPES.get(6), "discrete(0.5: 0.5, 0.5: 2.25)", WAIT),
            new Specimen("G/G/inf", SHAPES.get(4), SHAPES.get(2), MEANS),
            new Specimen("G/G/2/2/6", "gamma(9, 4)", SHAPES.get(5), STATES),
            new Specimen("G/G/2/4/6/PS", "uniform(2, 8)", SHAPES.get(5), STATES),
            new Specimen("G/M/2/4/7", "erlang(6, 4)", 2, STATES)),
        IntStream.range(0, SHAPES.size()).boxed().flatMap(Specimen::withShape));
  }

  private static Stream<Specimen> withShape(int index) {
    String shape = SHAPES.get(index);
    Set<Measure> found = union(WAIT, Set.of(Measure.PN_ARRIVAL));
    Set<Measure> spread = union(MEANS, Set.of(Measure.STDEV_TW));
    String other = List.of("erlang(1.4, 2)", "lognormal(1.4, 1)", "uniform(0, 2.8)").get(index % 3);
    return Stream.of(
        new Specimen("M/G/1", 0.35, shape, union(LONE, Set.of(Measure.TW_BOUND))),
        new Specimen("M/G/1/5", 0.55, shape, STATES),
        new Specimen("M/G/1//6", 0.07, shape, STATES),
        new Specimen("M/G/1/3/8", 0.07, shape, STATES),
        new Specimen("M/G/3/3", 1.4, shape, STATES),
        new Specimen("M/G/inf", 1.4, shape, STATES),
        new Specimen("G/M/2//7", shape, 0.8, STATES),
        new Specimen("G/M/1", shape, 1.4, found),
        new Specimen("G/M/5", shape, 8, found),
        new Specimen("G/G/1", shape, other, union(WAIT, Set.of(Measure.IDLE, Measure.TW_BOUND))),
        new Specimen("M/G/1/LCFS", 0.3, shape, spread),
        new Specimen("M/G/1/SIRO", 0.3, shape, spread),
        new Specimen("M/G/1/LCFS-PR", 0.3, shape, MEANS),
        new Specimen("M/G/1/RR", 0.3, shape, MEANS),
        new Specimen("M/G/1/SPT", 0.35, shape, MEANS),
        new Specimen("M/G/1/SRPT", 0.35, shape, MEANS));
  }

  /** Those whose answers are not exact. */
  static Stream<Specimen> approximate() {
    return Stream.of(
        new Specimen("M/G/4", 1.7, "gamma(2, 2.6)", WAIT),
        new Specimen("M/E3/10", 4.4, 2, WAIT),
        new Specimen("E2/G/3", 1.25, "lognormal(2, 1.2)", WAIT));
  }

  /** Each of the last two is a number or the text of a distribution. */
  static Station station(String model, Object arrivals, Object service) {
    Station fed =
        arrivals instanceof Number rate
            ? Station.of(model).withArrivalRate(rate.doubleValue())
            : Station.of(model).withArrivals((String) arrivals);
    return service instanceof Number mean
        ? fed.withServiceTime(mean.doubleValue())
        : fed.withService((String) service);
  }

  Station station() {
    return station(model, arrivals, service);
  }

  /** Throws if a promised measure is not offered. */
  boolean offers(Station station, Measure measure) {
    try {
      station.measure(measure, measure.name().startsWith("PERCENTILE") ? 0.5 : 1);
      return true;
    } catch (NotOfferedException refusal) {
      if (promised.contains(measure)) {
        throw refusal;
      }
      return false;
    }
  }

  @Override
  public String toString() {
    return model + " " + arrivals + " " + service;
  }
}
