package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.QueueParameters.SERVICE_TIME;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.classes.Priorities;
import org.queuesheet.models.classes.UnequalSources;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** Stations whose customers differ: in priority, or in how often they come. */
final class ClassFunctions {
  private static final String AVAILABILITY = "AVAILABILITY";

  private static final Parameter PRIORITY_MEASURE = measure("");
  private static final Parameter CLASS =
      Parameter.number(
          "class", Domain.COUNT, "Which class, counted from 1, the highest; 0 for all together.");
  private static final Parameter ARRIVAL_RATES =
      Parameter.list(
          "arrival_rates",
          Domain.NON_NEGATIVE,
          "Mean arrivals per unit of time in each class, the highest first.");
  private static final Parameter SERVICE_TIMES =
      Parameter.list(
          "service_times",
          Domain.NON_NEGATIVE,
          "Mean service time of each class; 0 only with no arrivals.");
  private static final Parameter SERVICE_SDS =
      Parameter.list(
              "service_sds",
              Domain.NON_NEGATIVE,
              "Standard deviation of each class's service time, 0 for constant; exponential if left"
                  + " out.")
          .optional();
  private static final Parameter PREEMPTIVE =
      Parameter.number(
              "preemptive",
              Domain.NON_NEGATIVE,
              "TRUE or 1 if a higher class interrupts a service, which later resumes; FALSE, 0 or"
                  + " left out if not.")
          .optional();

  private static final Parameter SOURCE_MEASURE = measure(AVAILABILITY + ", ");
  private static final Parameter SOURCE =
      Parameter.number("source", Domain.COUNT, "Which source, counted from 1; 0 for all together.");
  private static final Parameter SOURCE_RATES =
      Parameter.list(
          "source_rates",
          Domain.NON_NEGATIVE,
          "Stops per unit of running time of each source: one over its mean running time.");
  private static final Parameter SERVERS =
      Parameter.number("servers", Domain.SERVERS, "Servers, or repairers, that share one queue.");

  private static final SameRanges<Priorities> PRIORITIES =
      new SameRanges<>(
          ClassFunctions::priorities, ARRIVAL_RATES, SERVICE_TIMES, SERVICE_SDS, PREEMPTIVE);
  private static final Recent<Facility, UnequalSources> FACILITIES =
      new Recent<>(64, Facility::solve);
  private static final SameRanges<UnequalSources> SOURCES =
      new SameRanges<>(
          in -> FACILITIES.get(Facility.read(in)), SOURCE_RATES, SERVICE_TIME, SERVERS);

  private static final MeasureMenu<Numbered<Priorities>> CLASS_MEASURES =
      MeasureMenu.<Numbered<Priorities>>ofQueue(
              (one, measure) -> one.model.value(measure, one.number))
          .text("METHOD", one -> one.model.method());
  private static final MeasureMenu<Numbered<UnequalSources>> SOURCE_MEASURES =
      MeasureMenu.<Numbered<UnequalSources>>ofQueue(
              (one, measure) -> one.model.value(measure, one.number))
          .number(AVAILABILITY, one -> one.model.availability(one.number))
          .text("METHOD", one -> one.model.method());

  /** One class or source of a model, or with 0 all of them. */
  private record Numbered<M>(M model, long number) {}

  private record Facility(DoubleBuffer rates, double serviceTime, int servers) {
    static Facility read(Arguments in) {
      return new Facility(
          DoubleBuffer.wrap(in.gaplessList(SOURCE_RATES)),
          in.number(SERVICE_TIME),
          (int) in.number(SERVERS));
    }

    UnequalSources solve() {
      return UnequalSources.of(rates.array(), serviceTime, servers);
    }
  }

  private ClassFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "QUEUE_PRIORITY",
                "A measure of one class at a server that takes the highest class first. A stable"
                    + " class has an answer though lower ones are overloaded.")
            .takes(PRIORITY_MEASURE, CLASS, ARRIVAL_RATES, SERVICE_TIMES, SERVICE_SDS, PREEMPTIVE)
            .example(0.0978260869565217, "TR", 1, new double[] {8, 8}, new double[] {0.01, 0.1})
            .computesGrid(
                in -> CLASS_MEASURES.show(in.word(PRIORITY_MEASURE), () -> customerClass(in))),
        declare(
                "QUEUE_SOURCES",
                "A measure of machines that stop at unequal rates and queue for a few repairers"
                    + " with exponential service.")
            .takes(SOURCE_MEASURE, SOURCE, SOURCE_RATES, SERVICE_TIME, SERVERS)
            .example(0.625, AVAILABILITY, 1, new double[] {0.4, 1}, 1, 1)
            .computesGrid(in -> SOURCE_MEASURES.show(in.word(SOURCE_MEASURE), () -> source(in))));
  }

  private static Parameter measure(String own) {
    return Parameter.word(
        "measure",
        "Such as "
            + own
            + "L, LQ, TR, TW, RHO, X, PWAIT or STDEV_TW. METHOD says how it is found, and ALL gives"
            + " a table.");
  }

  private static Numbered<Priorities> customerClass(Arguments in) {
    Priorities model = PRIORITIES.get(in);
    long number = (long) in.number(CLASS);
    // Refuses a class that is absent or overloaded, for the table and the method too.
    model.value(Measure.X, number);
    return new Numbered<>(model, number);
  }

  private static Priorities priorities(Arguments in) {
    double[] rates = in.gaplessList(ARRIVAL_RATES);
    double[] times = forEachClass(in, SERVICE_TIMES, rates);
    double[] sds = hasSds(in) ? forEachClass(in, SERVICE_SDS, rates) : times;
    double preemptive = in.number(PREEMPTIVE);
    if (preemptive != 0 && preemptive != 1) {
      throw new OutOfRangeException(
          "preemptive must be TRUE, FALSE, 1 or 0, but is " + Decimal.format(preemptive) + ".");
    }
    return preemptive == 1
        ? Priorities.preemptive(rates, times, sds)
        : Priorities.nonPreemptive(rates, times, sds);
  }

  /** A range that is all blank is left out. A single blank cell is not, as Calc sends it as 0. */
  private static boolean hasSds(Arguments in) {
    Grid sds = in.grid(SERVICE_SDS);
    if (sds.isSingle()) {
      return in.has(SERVICE_SDS);
    }
    return !Arguments.isEmpty(sds.at(0, 0)) || in.items(SERVICE_SDS).size() > 1;
  }

  /** The last cells may be blank where their classes have no arrivals. */
  private static double[] forEachClass(Arguments in, Parameter list, double[] rates) {
    Grid range = in.grid(list);
    double[] items = in.gaplessList(list);
    boolean endsInIdleClasses =
        items.length < rates.length
            && range.rows() * range.columns() >= rates.length
            && Arrays.stream(rates).skip(items.length).allMatch(rate -> rate == 0);
    return endsInIdleClasses ? Arrays.copyOf(items, rates.length) : items;
  }

  private static Numbered<UnequalSources> source(Arguments in) {
    UnequalSources model = SOURCES.get(in);
    long number = (long) in.number(SOURCE);
    // Refuses an absent source, for the table and the method too.
    model.availability(number);
    return new Numbered<>(model, number);
  }
}
