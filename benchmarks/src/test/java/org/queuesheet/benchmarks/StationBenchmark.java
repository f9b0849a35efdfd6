package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.catalog.Catalog;

/** A whole call of QUEUE, from its text, beside QUEUE_SIMULATE with the same arguments. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class StationBenchmark {
  private static final List<String> CALLS =
      List.of(
          "PERCENTILE_TW;M/M/3/20/100;0.026;1;0.9",
          "PERCENTILE_TW;M/G/1;0.8;gamma(1, 1.5);0.9",
          "PERCENTILE_TR;M/G/1;0.8;lognormal(1, 1.5);0.9",
          "PERCENTILE_TW;M/D/1;0.8;1;0.9",
          "PERCENTILE_TR;M/G/1;0.3;discrete(0.7: 1, 0.2: 3, 0.1: 10);0.9",
          "PROB_BUSY;M/G/1;0.8;gamma(1, 1.5);5",
          "PERCENTILE_L;M/G/1;0.8;lognormal(1, 1.5);0.9",
          "TR;M/G/1/SRPT;0.8;gamma(1, 1.5)",
          "PBLOCK;M/G/1/20;1;gamma(1, 1.5)",
          "TR;M/G/1//20;0.05;gamma(1, 1.5)",
          "PERCENTILE_TW;M/D/10;8.5;1;0.9",
          "TW;E3/M/36;32;1",
          "TW;H/E3/1;hyperexponential(0.8: 0.6, 0.2: 3.6);1",
          "PERCENTILE_TW;G/G/1;gamma(1.25, 0.8);lognormal(1, 1.5);0.9",
          "PERCENTILE_TW;G/G/1;gamma(1.25, 0.8);uniform(0.2, 1.8);0.9",
          "PERCENTILE_TW;G/G/5;gamma(0.24, 0.3);gamma(1, 0.7);0.9");

  @Param("TW;M/M/1;0.8;1")
  public String call;

  private List<Grid> arguments;

  /** G/G/1 with times that are not Erlang or hyperexponential is solved on a grid. */
  static List<Result> run() throws RunnerException {
    List<Result> results = new ArrayList<>();
    for (String call : CALLS) {
      results.add(
          new Result(
              "`" + call + "`",
              Jmh.seconds(StationBenchmark.class, "analytic", "call", call),
              "simulation",
              Jmh.seconds(StationBenchmark.class, "simulated", "call", call),
              Result.Target.faster(call.contains("G/G/1") ? 10 : 100)));
    }
    return results;
  }

  @Setup
  public void checkThatTheyAgree() {
    arguments = Stream.of(call.split(";", -1)).map(text -> Grid.of(new Value.Text(text))).toList();
    assertThat(analytic()).isCloseTo(simulated(), withinPercentage(10));
  }

  @Benchmark
  public double analytic() {
    return first("QUEUE");
  }

  @Benchmark
  public double simulated() {
    return first("QUEUE_SIMULATE");
  }

  private double first(String function) {
    return ((Value.Numeric) Catalog.find(function).orElseThrow().call(arguments).at(0, 0)).number();
  }
}
