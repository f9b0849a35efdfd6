package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.QueueParameters.ARRIVAL_RATE;
import static org.queuesheet.sheet.catalog.QueueParameters.OPTIONAL_SERVERS;
import static org.queuesheet.sheet.catalog.QueueParameters.SERVICE_TIME;
import static org.queuesheet.sheet.catalog.QueueParameters.serversOrOne;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.station.MGc;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.portable.DistributionForms;
import org.queuesheet.sheet.portable.PortableForm;

/** The families {@code PERCENTILE_}, {@code PROB_} and {@code STDEV_}. */
final class QueueDistributionFunctions {
  private static final String MODEL =
      ", with random arrivals. Exact, except with a service_sd over 0 and several servers.";
  private static final Parameter SERVICE_SD =
      number(
              "service_sd",
              Domain.NON_NEGATIVE,
              "Standard deviation of a gamma service time; 0 or blank is constant, and left out is"
                  + " exponential.")
          .optional();
  private static final Parameter P =
      number(
          "p",
          Domain.SHARE,
          "The percentile: 0.9 for the 90th; 1 has no finite answer in a queue.");
  private static final Parameter AT =
      number("at", Domain.NON_NEGATIVE, "The time or number that is not to be exceeded.");

  private QueueDistributionFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        percentile(QueueMeasure.TW, 2.98330975355543, DistributionForms::waitPercentile),
        percentile(QueueMeasure.TR, 6.36880979346986, DistributionForms::residencePercentile),
        percentile(QueueMeasure.L, 6, null),
        probability(QueueMeasure.TW, 0.963517778389378, DistributionForms::waitProbability),
        probability(QueueMeasure.TR, 0.826709447349547, DistributionForms::residenceProbability),
        probability(QueueMeasure.L, 0.868312757201646, null),
        deviation(QueueMeasure.TW, 1.6629588385662, DistributionForms::waitDeviation),
        deviation(QueueMeasure.TR, 2.60104442460436, DistributionForms::residenceDeviation),
        deviation(QueueMeasure.L, 2.55796987404919, null),
        deviation(QueueMeasure.LQ, 1.91162783712058, null));
  }

  private static SheetFunction percentile(
      QueueMeasure measure, double exampleValue, @Nullable PortableForm form) {
    return declare(
            "PERCENTILE_" + measure,
            "Least " + measure.noun() + " that is not exceeded with probability p" + MODEL)
        .takes(P, ARRIVAL_RATE, SERVICE_TIME, OPTIONAL_SERVERS, SERVICE_SD)
        .example(exampleValue, 0.9, 1, 2, 3)
        .portable(form)
        .computes(in -> measure.of(queue(in)).percentile(in.number(P)));
  }

  private static SheetFunction probability(
      QueueMeasure measure, double exampleValue, @Nullable PortableForm form) {
    return declare(
            "PROB_" + measure,
            "Probability that the " + measure.noun() + " is at most a given value" + MODEL)
        .takes(AT, ARRIVAL_RATE, SERVICE_TIME, OPTIONAL_SERVERS, SERVICE_SD)
        .example(exampleValue, 5, 1, 2, 3)
        .portable(form)
        .computes(in -> measure.of(queue(in)).probabilityAtMost(in.number(AT)));
  }

  private static SheetFunction deviation(
      QueueMeasure measure, double exampleValue, @Nullable PortableForm form) {
    return declare("STDEV_" + measure, "Standard deviation of the " + measure.noun() + MODEL)
        .takes(ARRIVAL_RATE, SERVICE_TIME, OPTIONAL_SERVERS, SERVICE_SD)
        .example(exampleValue, 1, 2, 3)
        .portable(form)
        .computes(in -> measure.of(queue(in)).standardDeviation());
  }

  private static Queue queue(Arguments in) {
    double time = in.number(SERVICE_TIME);
    return MGc.of(
        in.number(ARRIVAL_RATE),
        time,
        serversOrOne(in),
        in.has(SERVICE_SD) ? in.number(SERVICE_SD) : time);
  }
}
