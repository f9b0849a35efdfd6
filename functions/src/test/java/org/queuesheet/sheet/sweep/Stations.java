package org.queuesheet.sheet.sweep;

import static org.queuesheet.sheet.Grids.arguments;
import static org.queuesheet.sheet.Grids.row;

import java.util.List;
import java.util.function.BiConsumer;
import org.queuesheet.models.Measure;
import org.queuesheet.sheet.Grid;

/** Calls that pass every check of form, so that extreme shapes and loads reach the solvers. */
final class Stations {
  private static final List<Double> UTILISATIONS =
      List.of(1e-40, 1e-6, 0.05, 0.5, 0.8, 0.95, 0.999, 1 - 1e-7, 1 - 1e-13, 1.0, 1.5, 1e4);
  private static final List<Double> UNITS = List.of(1.0, 1.0, 180.0, 1e-50, 1e60);
  private static final List<Double> SERVICES = List.of(0.0, 1e-200, 1e-6, 0.5, 1.0, 7.0, 1e3, 1e12);
  private static final List<Double> SHARES = List.of(0.0, 1e-200, 1e-6, 0.5, 0.9, 1 - 1e-9, 1.0);
  private static final List<Double> COUNTS = List.of(0.0, 1.0, 2.0, 5.0, 100.0, 3000.0, 1e15);
  private static final List<Integer> BATCHES = List.of(2, 5, 5, 300);
  private static final List<String> UNKNOWNS =
      List.of("SERVERS", "CAPACITY", "ARRIVAL_RATE", "SERVICE_TIME");

  private final Awkward awkward;
  private final BiConsumer<String, List<Grid>> call;

  Stations(long seed, BiConsumer<String, List<Grid>> call) {
    this.awkward = new Awkward(seed);
    this.call = call;
  }

  /** Every measure, and a few in the other functions that take a model. */
  void ask(String model) {
    for (Measure measure : Measure.values()) {
      Design design = design(model);
      call.accept(
          "QUEUE",
          arguments(measure.name(), model, design.arrivals, design.service, at(measure, design)));
    }
    Design design = design(model);
    Measure measure = awkward.any(List.of(Measure.values()));
    double at = at(measure, design);
    double target = awkward.any(List.of(1e-9, 0.01, 0.8, design.unit, 1e6));
    String word = measure.name();
    call.accept("QUEUE", arguments("ALL", model, design.arrivals, design.service));
    call.accept(
        "QUEUE_SOLVE",
        arguments(awkward.any(UNKNOWNS), word, target, model, design.arrivals, design.service, at));
    call.accept(
        "QUEUE_SIMULATE", arguments(word, model, design.arrivals, design.service, at, 3000));
    call.accept(
        "QUEUE_BULKARRIVAL",
        arguments(word, design.rate / 3, design.service, row(1, awkward.any(BATCHES)), "", at));
    throughTime(model, design);
  }

  private void throughTime(String model, Design design) {
    for (String word : List.of("L", "LQ", "PN", "PROB_L", "WORK", "PROB_WORK")) {
      List<Double> amounts =
          word.endsWith("WORK") ? SERVICES.stream().map(n -> n * design.unit).toList() : COUNTS;
      call.accept(
          "QUEUE_TRANSIENT",
          arguments(
              word,
              model,
              design.arrivals,
              design.service,
              design.unit * awkward.any(SERVICES),
              awkward.any(amounts),
              awkward.any(amounts)));
    }
  }

  private record Design(double unit, double rate, Object arrivals, Object service) {}

  private Design design(String model) {
    String[] parts = model.split("/", -1);
    double servers = parts[2].equals("inf") ? 10 : Double.parseDouble(parts[2]);
    double unit = awkward.any(UNITS);
    double rate = awkward.any(UTILISATIONS) * servers / unit;
    return new Design(
        unit,
        rate,
        parts[0].equals("G") ? awkward.law(1 / rate) : rate,
        parts[1].equals("G") ? awkward.law(unit) : unit);
  }

  private double at(Measure measure, Design design) {
    if (measure.name().startsWith("PERCENTILE")) {
      return awkward.any(SHARES);
    }
    return measure.name().matches("PROB_(TW|TR|BUSY)")
        ? design.unit * awkward.any(SERVICES)
        : awkward.any(COUNTS);
  }
}
