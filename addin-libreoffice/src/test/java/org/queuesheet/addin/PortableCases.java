package org.queuesheet.addin;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** Seeded arguments for the functions that have a portable form. */
final class PortableCases {
  private static final double[] ODD = {
    0, 1, -1, 2.5, 1e-9, 1e-200, 0.999999999999, 30_000, 1e8, 1e100
  };

  private final Random random;

  PortableCases(long seed) {
    random = new Random(seed);
  }

  /** Within the promised range: up to 10,000 erlangs, with no calls and in overload too. */
  List<Object> promised(SheetFunction function) {
    double load = random.nextInt(12) == 0 ? 0 : spread(0.01, 10_000);
    load = random.nextInt(8) == 0 ? 10_000 : load;
    load = random.nextInt(6) == 0 ? Math.ceil(load) : load;
    double servers = servers(load);
    if (function.name().matches("M[MDG]1K?_.*") && load > 0) {
      servers = 1;
      load = random.nextInt(6) == 0 ? 1 : spread(0.001, 3);
    }
    double time = random.nextBoolean() ? 1 : spread(0.01, 600);
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : function.parameters()) {
      double argument = argument(function.name(), parameter.name(), load, servers, time);
      arguments.add(argument == 0 && random.nextBoolean() ? "" : argument);
    }
    return arguments;
  }

  /** The same with one or two arguments odd, blank or text. */
  List<Object> odd(SheetFunction function) {
    List<Object> arguments = promised(function);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int pick = random.nextInt(ODD.length + 2);
      Object odd = pick < ODD.length ? (Object) ODD[pick] : pick == ODD.length ? "" : "many";
      arguments.set(random.nextInt(arguments.size()), odd);
    }
    return arguments;
  }

  private double servers(double load) {
    double near = load + (random.nextGaussian() * 2 + 1.5) * Math.sqrt(load + 1);
    return Math.max(0, Math.rint(random.nextInt(5) == 0 ? load * spread(0.01, 4) : near));
  }

  private double argument(String function, String name, double load, double servers, double time) {
    return switch (name) {
      case "load" -> load;
      case "arrival_rate" -> load / time;
      case "calls" -> load * 1800 / time;
      case "interval" -> 1800;
      case "service_time", "aht" -> time;
      case "service_sd" -> function.startsWith("MG1") ? time * spread(0.01, 10) : time;
      case "servers" ->
          function.equals("ENGSET")
              ? Math.max(servers, Math.floor(load * 0.8))
              : Math.min(servers, function.endsWith("_LOAD") ? 15_000 : servers);
      case "agents" -> servers + (random.nextBoolean() ? 0 : random.nextDouble());
      case "capacity" -> servers + Math.floor(spread(0.5, 5000));
      case "sources" -> Math.ceil(load * spread(1.5, 9)) + random.nextInt(5);
      case "blocking", "p_wait" ->
          random.nextInt(4) == 0
              ? spread(1e-12, 0.1)
              : spread(0.001, function.startsWith("ENGSET") ? 0.2 : 0.99);
      case "p", "target" -> random.nextInt(4) == 0 ? 1 - spread(1e-6, 0.1) : random.nextDouble();
      case "retry", "redial", "shrinkage" -> random.nextInt(100) / 100.0;
      case "max_occupancy" -> random.nextBoolean() ? 0 : (50 + random.nextInt(51)) / 100.0;
      case "at", "answer_time", "asa" -> random.nextInt(9) == 0 ? 0 : time * spread(0.001, 10);
      case "patience", "lines" -> 0;
      default -> spread(0.01, 10);
    };
  }

  private double spread(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
