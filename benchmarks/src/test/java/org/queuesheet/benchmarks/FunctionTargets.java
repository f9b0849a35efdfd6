package org.queuesheet.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.queuesheet.benchmarks.Result.Target;

/** The targets for functions called from Java. */
final class FunctionTargets {
  /** Each side of every switch of method. */
  private static final int[] SERVERS = {3, 10, 30, 100, 200, 201, 1000};

  private static final double[] DEVIATIONS = {-6, -3.1, -2.9, 0, 2.9, 3.2};
  private static final String RECURSION = "the textbook recursion";

  private FunctionTargets() {}

  static List<Result> erlangB() throws RunnerException {
    List<Result> sizes = new ArrayList<>();
    for (int servers : SERVERS) {
      sizes.add(besideRecursion(servers, ", its worst case from 3", Target.within(1.5)));
    }
    return List.of(
        besideRecursion(1, "", Target.within(1.5)),
        worst(sizes),
        besideRecursion(1_000_000, "", Target.faster(1000)));
  }

  static List<Result> erlangBySize() throws RunnerException {
    return List.of(
        new Result(
            "`ERLANGB`, 10 million servers",
            atSlowestLoad(10_000_000),
            "itself at 100",
            atSlowestLoad(100),
            Target.within(10)));
  }

  static List<Result> agents() throws RunnerException {
    return List.of(
        new Result(
            "`STAFF_AGENTS`, 10,000 erlangs",
            Jmh.seconds(AgentsBenchmark.class, "queuesheet"),
            "counting up, the recursion restarted",
            Jmh.seconds(AgentsBenchmark.class, "countingUp"),
            Target.faster(200)));
  }

  static List<Result> patience() throws RunnerException {
    List<Result> cases = new ArrayList<>();
    for (int load : new int[] {10, 100, 1000}) {
      double without = Jmh.seconds(AgentsBenchmark.class, "queuesheet", "load", load);
      for (int patience : new int[] {30, 120, 600, 3600}) {
        cases.add(
            new Result(
                "`STAFF_AGENTS` with patience, its worst case: %,d erlangs, %d s"
                    .formatted(load, patience),
                Jmh.seconds(
                    AgentsBenchmark.class, "queuesheet", "load", load, "patience", patience),
                "the same without",
                without,
                Target.within(30)));
      }
    }
    return List.of(worst(cases));
  }

  private static Result worst(List<Result> cases) {
    cases.forEach(each -> System.out.print(each.row("case")));
    return Collections.max(cases, Comparator.comparing(each -> each.ours() / each.theirs()));
  }

  private static Result besideRecursion(int servers, String remark, Target target)
      throws RunnerException {
    return new Result(
        "`ERLANGB`, %,d server%s%s".formatted(servers, servers == 1 ? "" : "s", remark),
        atSlowestLoad(servers),
        RECURSION,
        Jmh.seconds(ErlangBenchmark.class, "recursion", "servers", servers),
        target);
  }

  /** Up to 200 servers the load makes no difference to the work. */
  private static double atSlowestLoad(int servers) throws RunnerException {
    double slowest = 0;
    for (double deviations : servers <= 200 ? new double[] {0} : DEVIATIONS) {
      slowest =
          Math.max(
              slowest,
              Jmh.seconds(
                  ErlangBenchmark.class,
                  "queuesheet",
                  "servers",
                  servers,
                  "deviations",
                  deviations));
    }
    return slowest;
  }
}
