package org.queuesheet.sheet.catalog;

import java.util.List;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.measured.Arrivals;
import org.queuesheet.models.measured.Patience;
import org.queuesheet.models.measured.Sample;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** The functions that start from a log. */
final class MeasurementFunctions {
  private static final Parameter SAMPLE_MEASURE =
      Parameter.word(
          "measure",
          "MEAN, STDEV, CV, STDERR or COUNT; LOW or HIGH for the limits of the mean; P_EXPONENTIAL"
              + " for a fit test; DIST for text that QUEUE takes. ALL gives a table.");
  private static final Parameter SAMPLES =
      Parameter.range(
          "samples", Domain.NON_NEGATIVE, "A row or a column of measurements. Blanks are skipped.");
  private static final Parameter ARRIVALS_MEASURE =
      Parameter.word(
          "measure",
          "RATE, or LOW or HIGH for its limits; CV of the gaps; COUNT; P_POISSON for a fit test;"
              + " DIST for text that QUEUE takes. ALL gives a table.");
  private static final Parameter TIMESTAMPS =
      Parameter.range(
          "timestamps",
          Domain.NON_NEGATIVE,
          "A row or a column of arrival times, in any order. Blanks are skipped.");
  private static final Parameter CONFIDENCE =
      Parameter.number(
              "confidence",
              Domain.SHARE_UNDER_ONE,
              "The confidence of LOW and HIGH; 95% if left out.")
          .optional();
  private static final Parameter WAITS =
      Parameter.list(
          "waits", Domain.NON_NEGATIVE, "How long each customer waited, whether served or not.");
  private static final Parameter ABANDONED =
      Parameter.range(
          "abandoned",
          Domain.SHARE,
          "A row or a column with 1 or TRUE for each who gave up, and 0 or FALSE for each served.");

  private static final MeasureMenu<Asked<Sample>> SAMPLE_MEASURES =
      new MeasureMenu<Asked<Sample>>()
          .number("MEAN", asked -> asked.data.mean())
          .number("STDEV", asked -> asked.data.deviation())
          .number("CV", asked -> asked.data.cv())
          .number("STDERR", asked -> asked.data.standardError())
          .number("LOW", asked -> asked.data.low(asked.confidence))
          .number("HIGH", asked -> asked.data.high(asked.confidence))
          .number("P_EXPONENTIAL", asked -> asked.data.pExponential())
          .text("DIST", asked -> asked.data.distribution())
          .number("COUNT", asked -> asked.data.count())
          .text("METHOD", asked -> "approximate: Student's limits; Anderson and Darling's test");
  private static final MeasureMenu<Asked<Arrivals>> ARRIVALS_MEASURES =
      new MeasureMenu<Asked<Arrivals>>()
          .number("RATE", asked -> asked.data.rate())
          .number("LOW", asked -> asked.data.low(asked.confidence))
          .number("HIGH", asked -> asked.data.high(asked.confidence))
          .number("CV", asked -> asked.data.cv())
          .number("P_POISSON", asked -> asked.data.pPoisson())
          .text("DIST", asked -> asked.data.distribution())
          .number("COUNT", asked -> asked.data.count())
          .text(
              "METHOD",
              asked ->
                  "approximate: chi-square limits; Anderson and Darling's test of gaps and times");

  private static final SameRanges<Sample> SAMPLED =
      Log.kept(log -> Sample.of(log.numbers(0)), SAMPLES);
  private static final SameRanges<Arrivals> STREAMS =
      Log.kept(log -> Arrivals.of(log.numbers(0)), TIMESTAMPS);

  private record Asked<T>(T data, double confidence) {}

  private MeasurementFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        TraceFunctions.backlog(),
        TraceFunctions.replay(),
        SheetFunction.declare(
                "ESTIMATE",
                "The mean of a sample, its spread and confidence limits, a test of whether it is"
                    + " exponential, or a fitted distribution.")
            .takes(SAMPLE_MEASURE, SAMPLES, CONFIDENCE)
            .exact(false)
            .example(238.897294844327, "HIGH", new double[] {120, 180, 150, 210, 240}, 0.95)
            .computesGrid(in -> show(SAMPLE_MEASURES, in.word(SAMPLE_MEASURE), SAMPLED, in)),
        SheetFunction.declare(
                "ESTIMATE_ARRIVALS",
                "The rate of arrivals from their timestamps, its confidence limits, a test of"
                    + " whether they are Poisson, or a fitted distribution of the gaps.")
            .takes(ARRIVALS_MEASURE, TIMESTAMPS, CONFIDENCE)
            .exact(false)
            .example(0.25, "RATE", new double[] {3, 9, 4, 19, 12})
            .computesGrid(in -> show(ARRIVALS_MEASURES, in.word(ARRIVALS_MEASURE), STREAMS, in)),
        SheetFunction.declare(
                "ESTIMATE_PATIENCE",
                "The mean time that customers would wait: all waiting time over the number that"
                    + " gave up.")
            .takes(WAITS, ABANDONED)
            .example(90, new double[] {30, 0, 45, 80, 25}, new double[] {0, 0, 1, 0, 1})
            .computes(MeasurementFunctions::patience));
  }

  private static <T> Grid show(
      MeasureMenu<Asked<T>> menu, String word, SameRanges<T> logs, Arguments in) {
    return menu.show(word, () -> new Asked<>(logs.get(in), in.numberOr(CONFIDENCE, 0.95)));
  }

  private static double patience(Arguments in) {
    Log log = Log.read(List.of(WAITS, ABANDONED), in);
    return Patience.mean(log.numbers(0), log.flags());
  }
}
