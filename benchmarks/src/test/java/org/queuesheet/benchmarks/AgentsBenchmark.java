package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesheet.models.staffing.CallInterval;

/** The agents who answer 80% of calls of 180 seconds within 20 seconds. */
@State(Scope.Thread)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class AgentsBenchmark {
  private static final double TARGET = 0.8;
  private static final double ANSWER_TIME = 20;
  private static final double INTERVAL = 1800;
  private static final double AHT = 180;

  @Param("10000")
  public double load;

  /** In seconds; 0 for none. */
  @Param("0")
  public double patience;

  @Setup
  public void checkThatTheyAgree() {
    int agents = queuesheet();
    if (patience == 0) {
      assertThat(agents).isEqualTo(countingUp());
    } else {
      assertThat(TARGET).isBetween(serviceLevel(agents - 1), serviceLevel(agents));
    }
  }

  private double serviceLevel(int agents) {
    return Textbook.serviceLevel(agents, load, AHT / patience, ANSWER_TIME / AHT);
  }

  @Benchmark
  public int queuesheet() {
    CallInterval calls = CallInterval.of(load * INTERVAL / AHT, INTERVAL, AHT);
    return (patience == 0 ? calls : calls.withPatience(patience)).agentsFor(TARGET, ANSWER_TIME);
  }

  @Benchmark
  public int countingUp() {
    return Textbook.agents(load, TARGET, ANSWER_TIME / AHT);
  }
}
