package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import org.queuesheet.models.staffing.CallDay;
import org.queuesheet.models.staffing.CallInterval;

/** A day of 96 quarter hours solved whole, beside each interval in its own steady state. */
@State(Scope.Thread)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 2)
public class DayBenchmark {
  private static final int PERIODS = 96;
  private static final double INTERVAL = 900;
  private static final double AHT = 180;
  private static final double PATIENCE = 120;

  @Param("30")
  public int peakAgents;

  private final double[] agents = new double[PERIODS];
  private final double[] calls = new double[PERIODS];
  private final double[] ahts = new double[PERIODS];

  static List<Result> run() throws RunnerException {
    List<Result> results = new ArrayList<>();
    for (int agents : new int[] {30, 1000}) {
      results.add(
          new Result(
              "`STAFF_DAY`, %,d agents at the peak".formatted(agents),
              Jmh.seconds(DayBenchmark.class, "wholeDay", "peakAgents", agents),
              "96 steady states",
              Jmh.seconds(DayBenchmark.class, "steadyStates", "peakAgents", agents),
              Result.Target.NONE));
    }
    return results;
  }

  @Setup
  public void checkThatTheyAgree() {
    Arrays.setAll(
        agents, i -> Math.rint(peakAgents * (0.2 + 0.8 * Math.sin(Math.PI * i / PERIODS))));
    Arrays.setAll(calls, i -> 0.95 * agents[i] * INTERVAL / AHT);
    Arrays.fill(ahts, AHT);
    assertThat(wholeDay()).isCloseTo(steadyStates(), within(0.03));
  }

  @Benchmark
  public double wholeDay() {
    return CallDay.of(agents, calls, INTERVAL, ahts, 20, PATIENCE).serviceLevel(0);
  }

  @Benchmark
  public double steadyStates() {
    double inTime = 0;
    for (int i = 0; i < PERIODS; i++) {
      inTime +=
          calls[i]
              * CallInterval.of(calls[i], INTERVAL, AHT)
                  .withPatience(PATIENCE)
                  .serviceLevel(agents[i], 20);
    }
    return inTime / Arrays.stream(calls).sum();
  }
}
