package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.StationParameters.ARRIVALS;
import static org.queuesheet.sheet.catalog.StationParameters.AT;
import static org.queuesheet.sheet.catalog.StationParameters.MEASURE;
import static org.queuesheet.sheet.catalog.StationParameters.MODEL;
import static org.queuesheet.sheet.catalog.StationParameters.SERVICE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuesheet.models.Estimate;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.models.station.Station;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** The functions that take a model in Kendall's notation. */
final class StationFunctions {
  private static final Parameter UNKNOWN =
      Parameter.word(
          "unknown",
          "SERVERS or CAPACITY for the least; ARRIVAL_RATE or SERVICE_TIME for the greatest. Its"
              + " given value is ignored.");
  private static final Parameter TARGET =
      Parameter.number(
          "target",
          Domain.NON_NEGATIVE,
          "The most that the measure may be; the least for a PROB_ measure.");
  private static final Parameter TRANSIENT_MEASURE =
      Parameter.word(
          MEASURE.name(),
          "L, LQ, PN or PROB_L for an M/M model; WORK or PROB_WORK, the unfinished work, for"
              + " M/G/1. METHOD says how it is found.");
  private static final Parameter TIME =
      Parameter.number("time", Domain.NON_NEGATIVE, "The time since the start.");
  private static final Parameter INITIAL =
      Parameter.number(
              "initial",
              Domain.NON_NEGATIVE,
              "The number present at the start, or the work for WORK and PROB_WORK; none if left"
                  + " out.")
          .optional();
  private static final Parameter CUSTOMERS =
      Parameter.number(
              "customers",
              Domain.COUNT,
              "Arrivals to count, from 100 to 10 million; 1 million if left out or 0.")
          .optional();
  private static final Parameter SEED =
      Parameter.number("seed", Domain.COUNT, "Picks the random numbers; 0 if left out.").optional();

  private static final int USUAL_CUSTOMERS = 1_000_000;
  private static final int MOST_IN_CALL = 50_000_000;

  private static final StationMenu<Station> EXACT =
      new StationMenu<>(
          1,
          (station, measure, at) -> new double[] {station.measure(measure, at)},
          Station::method);
  private static final StationMenu<Station.Run> SIMULATED =
      new StationMenu<>(
          2,
          (run, measure, at) -> {
            Estimate estimate = run.estimate(measure, at);
            return new double[] {estimate.value(), estimate.halfWidth()};
          },
          run -> "approximate: simulation");

  /** A range of {@code at} shares one solution. */
  private static final SameRanges<Quantity> PRESENT =
      new SameRanges<>(
          in -> StationParameters.station(in).numberInSystemAt(in.number(TIME), initialCount(in)),
          MODEL,
          ARRIVALS,
          SERVICE,
          TIME,
          INITIAL);

  private StationFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "QUEUE",
                "A measure of any single station in its steady state. The measure METHOD says"
                    + " whether it is exact.")
            .takes(MEASURE, MODEL, ARRIVALS, SERVICE, AT)
            .example(0.0481203007518797, "PBLOCK", "M/M/3/6", 1, 2)
            .computesGrid(EXACT.of(StationParameters::station, MODEL, ARRIVALS, SERVICE)),
        DistributionFunction.declaration(),
        declare(
                "QUEUE_SOLVE",
                "The fewest servers, least capacity, or greatest arrival rate or service time with"
                    + " which a measure meets a target.")
            .takes(
                UNKNOWN,
                Parameter.word(
                    MEASURE.name(), "As for QUEUE, but not a PN measure, METHOD or ALL."),
                TARGET,
                MODEL,
                ARRIVALS,
                SERVICE,
                AT)
            .example(0.13160993800397, "ARRIVAL_RATE", "PERCENTILE_TR", 1.5, "M/M/1", 0, 0.6, 0.9)
            .computes(StationFunctions::solve),
        declare(
                "QUEUE_TRANSIENT",
                "A measure at some time after a known start, overloaded stations too.")
            .takes(TRANSIENT_MEASURE, MODEL, ARRIVALS, SERVICE, TIME, INITIAL, AT)
            .example(3.79272335297135, "L", "M/M/inf", 3, 2, 2)
            .computesGrid(
                in ->
                    Grid.of(
                        in.word(MEASURE).equals("METHOD")
                            ? new Value.Text(StationParameters.station(in).methodThroughTime())
                            : Value.finite(atTime(in)))),
        declare(
                "QUEUE_SIMULATE",
                "A measure of any single station by simulation, as a row: the estimate and its"
                    + " half-width at 95%. The same seed gives the same answer.")
            .takes(MEASURE, MODEL, ARRIVALS, SERVICE, AT, CUSTOMERS, SEED)
            .exact(false)
            .example(2, "TR", "M/D/inf", 3, 2, 0, 1000)
            .computesGrid(in -> SIMULATED.show(in, StationFunctions::simulated)));
  }

  private static Station.Run simulated(Arguments in) {
    double customers = in.numberOr(CUSTOMERS, USUAL_CUSTOMERS);
    long runs = in.resultsInCall();
    if (runs > 1 && customers * (double) runs > MOST_IN_CALL) {
      throw new OutOfRangeException(
          "customers times the cells in the range is past the limit of 50 million for one"
              + " formula.");
    }
    return StationParameters.station(in).simulate((long) customers, (long) in.number(SEED));
  }

  private static double solve(Arguments in) {
    String unknown = in.word(UNKNOWN);
    Measure measure = StationParameters.measure(in);
    double at = StationParameters.at(in, measure.needsAt());
    double target = in.number(TARGET);
    Station model = Station.of(in.word(MODEL));
    // Of an unknown rate or time only the shape is read.
    return switch (unknown) {
      case "SERVERS" -> (double) StationParameters.station(in).fewestServers(measure, at, target);
      case "CAPACITY" -> (double) StationParameters.station(in).leastCapacity(measure, at, target);
      case "ARRIVAL_RATE" ->
          StationParameters.withService(
                  in.text(ARRIVALS).map(model::withArrivals).orElse(model), in)
              .greatestArrivalRate(measure, at, target);
      case "SERVICE_TIME" ->
          StationParameters.withArrivals(in.text(SERVICE).map(model::withService).orElse(model), in)
              .greatestServiceTime(measure, at, target);
      default ->
          throw new WrongFormException(
              "unknown must be SERVERS, CAPACITY, ARRIVAL_RATE or SERVICE_TIME, but is "
                  + Quote.of(unknown)
                  + ".");
    };
  }

  private static double atTime(Arguments in) {
    String word = in.word(MEASURE);
    if (word.equals("WORK") || word.equals("PROB_WORK")) {
      double at = StationParameters.at(in, !word.equals("WORK"));
      Quantity work = StationParameters.station(in).workAt(in.number(TIME), in.number(INITIAL));
      return word.equals("WORK") ? work.mean() : work.probabilityAtMost(at);
    }
    if (word.equals("ALL")) {
      throw notAtTime();
    }
    Measure measure = StationParameters.measure(in);
    double at = StationParameters.at(in, measure.needsAt());
    ToDoubleFunction<Quantity> statistic =
        switch (measure) {
          case L, LQ -> Quantity::mean;

          case PN -> count -> count.probabilityOf((long) Answers.checked(measure, at));
          case PROB_L -> count -> count.probabilityAtMost(at);

          default -> throw notAtTime();
        };
    return statistic.applyAsDouble(
        measure == Measure.LQ
            ? StationParameters.station(in).numberWaitingAt(in.number(TIME), initialCount(in))
            : PRESENT.get(in));
  }

  private static long initialCount(Arguments in) {
    return (long) Domain.COUNT.check(INITIAL.name(), in.number(INITIAL));
  }

  private static NotOfferedException notAtTime() {
    return new NotOfferedException(
        "The measures at a time are L, LQ, PN, PROB_L, WORK, PROB_WORK and METHOD.");
  }
}
