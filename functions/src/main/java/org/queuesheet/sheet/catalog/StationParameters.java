package org.queuesheet.sheet.catalog;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.models.station.Station;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;

/** The arguments that {@code QUEUE} and its kin share. */
final class StationParameters {
  static final Parameter MEASURE =
      Parameter.word(
          "measure",
          "Such as L, LQ, TR, TW, RHO, X, PWAIT, PBLOCK, STDEV_TW, PN, PROB_TW or PERCENTILE_TR."
              + " METHOD says how it is found, and ALL gives a table.");
  static final Parameter MODEL =
      Parameter.word(
          "model",
          "Kendall's A/B/servers/capacity/population/discipline, such as \"M/M/3/20\" or"
              + " \"M/G/1/PS\". A part left out is unlimited.");
  static final Parameter ARRIVALS =
      Parameter.numberOrText(
          "arrivals",
          "The arrival rate (for each idle source, with a population), or QUEUE_DIST of the time"
              + " between arrivals.");
  static final Parameter SERVICE =
      Parameter.numberOrText("service", "The mean service time, or QUEUE_DIST of it.");
  static final Parameter AT =
      Parameter.number(
              "at",
              Domain.NON_NEGATIVE,
              "The count for PN, the time or count for PROB_, the probability for PERCENTILE_, the"
                  + " order for MOMENT_.")
          .optional();

  private StationParameters() {}

  static Station station(Arguments in) {
    return withService(withArrivals(Station.of(in.word(MODEL)), in), in);
  }

  static Station withArrivals(Station station, Arguments in) {
    return in.text(ARRIVALS)
        .map(station::withArrivals)
        .orElseGet(() -> station.withArrivalRate(in.number(ARRIVALS)));
  }

  static Station withService(Station station, Arguments in) {
    return in.text(SERVICE)
        .map(station::withService)
        .orElseGet(() -> station.withServiceTime(in.number(SERVICE)));
  }

  static Measure measure(Arguments in) {
    String word = in.word(MEASURE);
    return Stream.of(Measure.values())
        .filter(measure -> measure.name().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new WrongFormException(
                    "measure must be one of "
                        + Stream.of(Measure.values())
                            .map(Measure::name)
                            .collect(Collectors.joining(", "))
                        + ", but is "
                        + Quote.of(word)
                        + "."));
  }

  static double at(Arguments in, boolean isNeeded) {
    if (isNeeded && !in.has(AT)) {
      throw new WrongFormException(
          "at is missing, and the measure " + in.word(MEASURE) + " needs it.");
    }
    return in.number(AT);
  }
}
