package org.queuesheet.benchmarks;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the benchmarks that are named, with commas between, and prints their tables at the end. */
public final class Benchmarks {
  private static final Map<String, Comparison> TARGETS = new LinkedHashMap<>();
  private static final Map<String, Comparison> OTHERS = new LinkedHashMap<>();

  static {
    TARGETS.put("erlang-b", folder -> FunctionTargets.erlangB());
    TARGETS.put("erlang-b-size", folder -> FunctionTargets.erlangBySize());
    TARGETS.put("agents", folder -> FunctionTargets.agents());
    TARGETS.put("patience", folder -> FunctionTargets.patience());
    TARGETS.put("calc-cells", CalcTargets::cells);
    TARGETS.put("calc-array", CalcTargets::array);
    TARGETS.put("workbooks", FillTargets::workbooks);
    TARGETS.put("warm", folder -> FillTargets.warm());
    TARGETS.put("scenarios", FillTargets::scenarios);
    TARGETS.put("cold", FillTargets::cold);
    OTHERS.put("stations", folder -> StationBenchmark.run());
    OTHERS.put("day", folder -> DayBenchmark.run());
    OTHERS.put("scale", ScaleBenchmark::run);
  }

  /** Throws if the two sides do not give the same answers. */
  @FunctionalInterface
  private interface Comparison {
    List<Result> run(Sandbox folder) throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.US);
    Map<String, Comparison> all = new LinkedHashMap<>(TARGETS);
    all.putAll(OTHERS);
    Collection<String> chosen =
        switch (arguments[0]) {
          case "targets" -> TARGETS.keySet();
          case "all" -> all.keySet();
          default -> List.of(arguments[0].split(","));
        };
    if (!all.keySet().containsAll(chosen)) {
      System.err.println("Choose targets, all, or some of " + String.join(",", all.keySet()));
      System.exit(2);
    }
    StringBuilder table = new StringBuilder(Result.HEADING);
    for (String name : chosen) {
      System.out.println("Measuring " + name);
      try (Sandbox folder = new Sandbox()) {
        all.get(name).run(folder).forEach(result -> table.append(result.row(name)));
      }
    }
    System.out.printf(
        "%n%s%n%d cores, Java %s%n",
        table, Runtime.getRuntime().availableProcessors(), Runtime.version());
    // UNO leaves threads behind.
    System.exit(0);
  }
}
