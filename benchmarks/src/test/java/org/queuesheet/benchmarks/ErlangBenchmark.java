package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesheet.models.erlang.ErlangB;

/** Erlang B beside the textbook recursion, at loads on each side of every switch of method. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ErlangBenchmark {
  @Param({"100", "10000", "10000000"})
  public int servers;

  /** The load is the servers plus this many times their square root. */
  @Param({"-6", "-3.1", "0", "3.2"})
  public double deviations;

  private double load;

  @Setup
  public void checkThatTheyAgree() {
    load = servers + deviations * Math.sqrt(servers);
    assertThat(queuesheet()).isCloseTo(recursion(), withinPercentage(1e-8));
  }

  @Benchmark
  public double queuesheet() {
    return ErlangB.blocking(servers, load);
  }

  @Benchmark
  public double recursion() {
    double lost = 1;
    for (int n = 1; n <= servers; n++) {
      lost = load * lost / (n + load * lost);
    }
    return lost;
  }
}
