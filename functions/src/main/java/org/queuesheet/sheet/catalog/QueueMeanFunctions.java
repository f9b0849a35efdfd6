package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.catalog.QueueParameters.ARRIVAL_RATE;
import static org.queuesheet.sheet.catalog.QueueParameters.SERVICE_TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.station.GGc;
import org.queuesheet.models.station.MG1;
import org.queuesheet.models.station.MMc;
import org.queuesheet.models.station.MMcK;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.portable.QueueForms;

/** The families {@code MM1_L} to {@code GGN_TW}: each model times each measure. */
final class QueueMeanFunctions {
  private static final Parameter SERVERS =
      number("servers", Domain.SERVERS, "Servers that share one queue.");
  private static final Parameter SERVICE_SD =
      number(
          "service_sd",
          Domain.NON_NEGATIVE,
          "Standard deviation of the service time; 0 is constant service.");
  private static final Parameter CAPACITY =
      number("capacity", Domain.COUNT, "Room in the system, counting those in service.");
  private static final Parameter ARRIVAL_CV =
      number(
          "arrival_cv",
          Domain.NON_NEGATIVE,
          "Standard deviation of the time between arrivals over its mean; 1 for random arrivals.");
  private static final Parameter SERVICE_CV =
      number(
          "service_cv",
          Domain.NON_NEGATIVE,
          "Standard deviation of the service time over its mean; 1 for exponential service.");

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "MM1",
              "random arrivals and one exponential server (M/M/1)",
              true,
              List.of(ARRIVAL_RATE, SERVICE_TIME),
              in -> MMc.of(in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), 1),
              QueueForms::mm1,
              List.of(0.4, 2),
              List.of(4, 3.2, 10, 8)),
          new Family(
              "MD1",
              "random arrivals and one server of constant service time (M/D/1)",
              true,
              List.of(ARRIVAL_RATE, SERVICE_TIME),
              in -> MG1.of(in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), 0),
              QueueForms::md1,
              List.of(0.4, 2),
              List.of(2.4, 1.6, 6, 4)),
          new Family(
              "MG1",
              "random arrivals and one server of any service times (M/G/1, Pollaczek-Khinchine)",
              true,
              List.of(ARRIVAL_RATE, SERVICE_TIME, SERVICE_SD),
              in -> MG1.of(in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), in.number(SERVICE_SD)),
              QueueForms::mg1,
              List.of(0.4, 2, 1),
              List.of(2.8, 2, 7, 5)),
          new Family(
              "MMN",
              "random arrivals and several exponential servers (M/M/N)",
              true,
              List.of(ARRIVAL_RATE, SERVICE_TIME, SERVERS),
              in ->
                  MMc.of(
                      in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), (int) in.number(SERVERS)),
              QueueForms::mmn,
              List.of(0.5, 4, 3),
              List.of(2.88888888888889, 0.888888888888889, 5.77777777777778, 1.77777777777778)),
          new Family(
              "MM1K",
              "random arrivals, one exponential server and limited room (M/M/1/K), at any load",
              true,
              List.of(ARRIVAL_RATE, SERVICE_TIME, CAPACITY),
              in -> limitedRoom(in, 1),
              QueueForms::mm1k,
              List.of(0.4, 2, 5),
              List.of(
                  1.86833203226646,
                  1.13938763119091,
                  5.12613041408853,
                  3.12613041408853,
                  0.0888194986555642)),
          new Family(
              "MMNK",
              "random arrivals, several exponential servers and limited room (M/M/N/K), at any"
                  + " load",
              true,
              List.of(ARRIVAL_RATE, SERVICE_TIME, SERVERS, CAPACITY),
              in -> limitedRoom(in, (int) in.number(SERVERS)),
              QueueForms::mmnk,
              List.of(1, 2, 3, 6),
              List.of(
                  2.30075187969925,
                  0.396992481203008,
                  2.41706161137441,
                  0.417061611374408,
                  0.0481203007518797)),
          new Family(
              "GGN",
              "any arrivals and several servers of any service times (G/G/N), by the Allen-Cunneen"
                  + " approximation",
              false,
              List.of(ARRIVAL_RATE, SERVICE_TIME, SERVERS, ARRIVAL_CV, SERVICE_CV),
              in ->
                  GGc.allenCunneen(
                      in.number(ARRIVAL_RATE),
                      in.number(SERVICE_TIME),
                      (int) in.number(SERVERS),
                      in.number(ARRIVAL_CV),
                      in.number(SERVICE_CV)),
              QueueForms::ggn,
              List.of(0.5, 4, 3, 1, 0.5),
              List.of(2.55555555555556, 0.555555555555556, 5.11111111111111, 1.11111111111111)));

  private QueueMeanFunctions() {}

  static List<SheetFunction> all() {
    return FAMILIES.stream().flatMap(family -> family.functions().stream()).toList();
  }

  private static Queue limitedRoom(Arguments in, int servers) {
    return MMcK.of(
        in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), servers, (long) in.number(CAPACITY));
  }

  /** The example values are those of L, LQ, TR and TW, then of PBLOCK where room is limited. */
  private record Family(
      String prefix,
      String assumptions,
      boolean isExact,
      List<Parameter> parameters,
      Function<Arguments, Queue> model,
      QueueForms.Model portable,
      List<Number> exampleArguments,
      List<Number> exampleValues) {

    List<SheetFunction> functions() {
      List<SheetFunction> functions = new ArrayList<>();
      for (QueueMeasure measure : QueueMeasure.values()) {
        add(functions, measure.name(), "Mean " + measure.noun(), queue -> measure.of(queue).mean());
      }
      // By name: the first comparison of two records costs a fifth of a short run.
      if (parameters.stream().map(Parameter::name).anyMatch(CAPACITY.name()::equals)) {
        add(functions, "PBLOCK", "Share of arrivals turned away", Queue::blockingProbability);
      }
      return functions;
    }

    private void add(
        List<SheetFunction> functions,
        String suffix,
        String result,
        ToDoubleFunction<Queue> measure) {
      functions.add(
          SheetFunction.declare(prefix + "_" + suffix, result + " with " + assumptions + ".")
              .takes(parameters.toArray(Parameter[]::new))
              .exact(isExact)
              .example(exampleValues.get(functions.size()), exampleArguments.toArray())
              .portable(QueueForms.mean(portable, suffix))
              .computes(in -> measure.applyAsDouble(model.apply(in))));
    }
  }
}
