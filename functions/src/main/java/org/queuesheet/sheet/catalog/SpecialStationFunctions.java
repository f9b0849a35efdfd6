package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.QueueParameters.ARRIVAL_RATE;
import static org.queuesheet.sheet.catalog.QueueParameters.SERVICE_TIME;
import static org.queuesheet.sheet.catalog.StationParameters.AT;
import static org.queuesheet.sheet.catalog.StationParameters.MEASURE;
import static org.queuesheet.sheet.catalog.StationParameters.SERVICE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Queue;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Family;
import org.queuesheet.models.internal.LawText;
import org.queuesheet.models.internal.Unvisited;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.models.internal.markov.BirthDeathStation;
import org.queuesheet.models.internal.markov.BulkServiceStation;
import org.queuesheet.models.internal.markov.DiscouragedStation;
import org.queuesheet.models.internal.transform.BulkArrivalStation;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** Stations that Kendall's notation does not name. */
final class SpecialStationFunctions {
  private static final Parameter BIRTH_RATES =
      Parameter.list(
          "birth_rates", Domain.NON_NEGATIVE, "The rates of arrival with 0, 1, ... n-1 present.");
  private static final Parameter DEATH_RATES =
      Parameter.list(
          "death_rates", Domain.NON_NEGATIVE, "The rates of departure with 1, 2, ... n present.");
  private static final Parameter BATCH_RATE =
      Parameter.number("batch_rate", Domain.NON_NEGATIVE, "Mean batches per unit of time.");
  private static final Parameter SIZES =
      Parameter.list("sizes", Domain.COUNT, "The numbers of items that a batch may have.");
  private static final Parameter PROBABILITIES =
      Parameter.list(
              "probabilities", Domain.SHARE, "The probability of each size; all alike if left out.")
          .optional();
  private static final Parameter BATCH_LIMIT =
      Parameter.number("batch_limit", Domain.COUNT, "The most customers that are served at once.");

  private static final StationMenu<Answers> MENU =
      new StationMenu<>(
          1, (answers, measure, at) -> new double[] {answers.value(measure, at)}, Answers::method);

  private SpecialStationFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "QUEUE_BIRTHDEATH",
                "A measure of a station whose rates of arrival and departure depend on the number"
                    + " present.")
            .takes(MEASURE, BIRTH_RATES, DEATH_RATES, AT)
            .example(1, "L", new double[] {2, 1}, new double[] {1, 2})
            .computesGrid(MENU.of(SpecialStationFunctions::birthDeath, BIRTH_RATES, DEATH_RATES)),
        declare(
                "QUEUE_DISCOURAGED",
                "A measure of one exponential server whose arrivals slow to the rate over n + 1"
                    + " with n present.")
            .takes(MEASURE, ARRIVAL_RATE, SERVICE_TIME, AT)
            .example(4.62607057099866, "TR", 1, 2)
            .computesGrid(
                MENU.of(SpecialStationFunctions::discouraged, ARRIVAL_RATE, SERVICE_TIME)),
        declare(
                "QUEUE_BULKARRIVAL",
                "A measure, for each item, of one server to which batches come at random.")
            .takes(MEASURE, BATCH_RATE, SERVICE, SIZES, PROBABILITIES, AT)
            .example(5, "TW", 0.125, 2, new double[] {1, 3}, new double[] {0.5, 0.5})
            .computesGrid(
                MENU.of(
                    SpecialStationFunctions::bulkArrival,
                    BATCH_RATE,
                    SERVICE,
                    SIZES,
                    PROBABILITIES)),
        declare(
                "QUEUE_BULKSERVICE",
                "A measure of one exponential server that takes several at once. Latecomers join an"
                    + " unfilled batch.")
            .takes(MEASURE, ARRIVAL_RATE, SERVICE_TIME, BATCH_LIMIT, AT)
            .example(1.61803398874989, "L", 1, 1, 2)
            .computesGrid(
                MENU.of(
                    SpecialStationFunctions::bulkService,
                    ARRIVAL_RATE,
                    SERVICE_TIME,
                    BATCH_LIMIT)));
  }

  private static Answers birthDeath(Arguments in) {
    double[] births = in.gaplessList(BIRTH_RATES);
    double[] deaths = in.gaplessList(DEATH_RATES);
    if (births.length != deaths.length) {
      throw new WrongFormException(
          "birth_rates lists %s and death_rates lists %s, but they must match."
              .formatted(births.length, deaths.length));
    }
    BirthDeathStation station = BirthDeathStation.of(births, deaths);
    return Answers.of(station).with(Measure.RHO, station::busyShare);
  }

  private static Answers discouraged(Arguments in) {
    DiscouragedStation station =
        DiscouragedStation.of(in.number(ARRIVAL_RATE), in.number(SERVICE_TIME));
    return Answers.of(station)
        .with(Measure.RHO, station::busyShare)
        .with(Measure.RESIDUAL, () -> in.number(SERVICE_TIME));
  }

  private static Answers bulkService(Arguments in) {
    BulkServiceStation station =
        BulkServiceStation.of(
            in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), (long) in.number(BATCH_LIMIT));
    return Answers.of(station)
        .with(Measure.RHO, station::busyShare)
        .with(Measure.RESIDUAL, () -> in.number(SERVICE_TIME));
  }

  private static Answers bulkArrival(Arguments in) {
    double rate = Family.time(BATCH_RATE.name(), in.number(BATCH_RATE));
    Optional<Law> given =
        in.text(SERVICE)
            .map(text -> LawText.parse(SERVICE.name(), text).law())
            .orElseGet(
                () ->
                    Optional.of(Family.time(SERVICE.name(), in.number(SERVICE)))
                        .filter(mean -> mean > 0)
                        .map(Law::exponential));
    if (rate == 0) {
      return Unvisited.answers(given);
    }
    Law service =
        given.orElseThrow(
            () -> new OutOfRangeException("service must be over 0 when there are arrivals."));
    Queue queue = BulkArrivalStation.of(rate, service, sizes(in));
    return Answers.of(queue)
        .with(Measure.RHO, () -> queue.throughput() * service.mean())
        .with(Measure.RESIDUAL, service::meanResidual);
  }

  private static Weighted sizes(Arguments in) {
    double[] sizes = in.gaplessList(SIZES);
    double[] probabilities = in.list(PROBABILITIES);
    if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
      throw new OutOfRangeException("Each of sizes must be 1 or more.");
    }
    boolean isLeftOut = Arrays.equals(probabilities, new double[] {0});
    if (isLeftOut) {
      return new Weighted(Arrays.stream(sizes).map(size -> 1).toArray(), sizes);
    }
    return Family.weighted(probabilities, SIZES.name(), sizes);
  }
}
