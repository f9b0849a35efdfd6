package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesheet.models.erlang.ErlangB;

/** Erlang B beside the textbook recursion. */
@State(Scope.Thread)
@Warmup(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class ErlangBenchmark {
  @Param("100")
  public int servers;

  /** The load is the servers plus this many times their square root, and at least a tenth. */
  @Param("0")
  public double deviations;

  private double load;

  @Setup
  public void checkThatTheyAgree() {
    load = Math.max(servers + deviations * Math.sqrt(servers), servers / 10.0);
    assertThat(queuesheet()).isCloseTo(recursion(), withinPercentage(1e-8));
  }

  @Benchmark
  public double queuesheet() {
    return ErlangB.blocking(servers, load);
  }

  @Benchmark
  public double recursion() {
    return Textbook.erlangB(servers, load);
  }
}
