package org.queuesheet.models.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.queuesheet.models.station.Specimen.station;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;

class SolverTest {
  private final SplittableRandom random = new SplittableRandom(1917);

  @Test
  void loadsMatchTheClosedFormsOfOneExponentialServer() {
    for (int i = 0; i < 100; i++) {
      double time = Exact.anyScale(random, 1e-6, 1e6);
      double wait = time * Exact.anyScale(random, 1e-12, 1e6);
      double rate = wait / (time * (wait + time));
      assertThat(station("M/M/1", 0, time).greatestArrivalRate(Measure.TW, 0, wait))
          .isCloseTo(rate, withinPercentage(1e-10));
      assertThat(station("M/M/1", rate, 0).greatestServiceTime(Measure.TW, 0, wait))
          .isCloseTo(time, withinPercentage(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "M/M/%s,TW,0,0.01", "M/M/%s,PERCENTILE_TR,0.9,5", "M/M/%s,PROB_TW,0,0.95",
        "M/M/%s/40,PBLOCK,0,0.001",
    "M/M/%s//30,LQ,0,0.1", "M/D/%s,PERCENTILE_TW,0.99,0.2", "E3/M/%s,PWAIT,0,0.05",
        "M/E2/%s,TW,0,0.05",
    "M/M/%s,PERCENTILE_L,0.9,22", "M/G/%s/%<s,PBLOCK,0,0.01"
  })
  void serversAreEnoughAndOneFewerIsNot(String model, Measure measure, double at, double target) {
    for (double rate : new double[] {1.3, 3.1, 7.7}) {
      long servers = station(model.formatted("c"), rate, 2).fewestServers(measure, at, target);
      assertThat(meets(station(model.formatted(servers), rate, 2), measure, at, target)).isTrue();
      assertThat(meets(station(model.formatted(servers - 1), rate, 2), measure, at, target))
          .isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"M/M/2/%s,0.95", "M/D/1/%s,0.45", "M/M/3/%s/40,0.03", "M/E4/1/%s,0.5"})
  void aCapacityIsEnoughAndOneLessIsNot(String model, double rate) {
    long room = station(model.formatted("K"), rate, 2).leastCapacity(Measure.PBLOCK, 0, 0.002);
    assertThat(station(model.formatted(room), rate, 2).measure(Measure.PBLOCK))
        .isLessThanOrEqualTo(0.002);
    assertThat(station(model.formatted(room - 1), rate, 2).measure(Measure.PBLOCK))
        .isGreaterThan(0.002);
  }

  @ParameterizedTest
  @CsvSource({
    "M/G/1,PERCENTILE_TW,0.95,30",
    "M/G/1/8,PBLOCK,0,0.3",
    "M/G/1//12,TR,0,9",
    "M/G/inf,PERCENTILE_L,0.99,50",
    "M/G/1/SRPT,TR,0,7"
  })
  void aLoadKeepsItsShapeAndALittleMoreFails(
      String model, Measure measure, double at, double target) {
    Function<Double, String> shape = mean -> "gamma(" + mean + ", " + 1.5 * mean + ")";
    double rate = station(model, 0, shape.apply(2.0)).greatestArrivalRate(measure, at, target);
    assertThat(meets(station(model, rate * (1 - 1e-7), shape.apply(2.0)), measure, at, target))
        .isTrue();
    assertThat(meets(station(model, rate * (1 + 1e-7), shape.apply(2.0)), measure, at, target))
        .isFalse();
    assertThat(station(model, rate, shape.apply(77.0)).greatestServiceTime(measure, at, target))
        .isCloseTo(2, withinPercentage(1e-5));
  }

  @Test
  void aTargetThatIsMetExactlyCounts() {
    assertThat(station("M/M/1", 0.7 * 4, 2).fewestServers(Measure.RHO, 0, 0.7)).isEqualTo(8);
    assertThat(station("D/D/1", 2, 1.25).fewestServers(Measure.TW, 0, 0)).isEqualTo(3);
    assertThat(station("M/M/1", 0, 0).fewestServers(Measure.TW, 0, 1)).isZero();
  }

  @Test
  void aTargetWithNoAnswerSaysWhy() {
    Station station = station("M/M/3", 2, 2);
    assertThatThrownBy(() -> station.fewestServers(Measure.TR, 0, 2))
        .hasMessageContaining("service time alone");
    assertThatThrownBy(() -> station.fewestServers(Measure.TW, 0, 0))
        .hasMessageContaining("cannot be reached");
    assertThatThrownBy(() -> station.fewestServers(Measure.PROB_TW, 9, 1))
        .hasMessageContaining("cannot be reached");
    assertThatThrownBy(() -> station.leastCapacity(Measure.PBLOCK, 0, 0.25))
        .hasMessageContaining("at least 0.25");
    assertThatThrownBy(() -> station.greatestArrivalRate(Measure.TR, 0, 1.9))
        .hasMessageStartingWith("No arrival rate");
    assertThatThrownBy(() -> station.greatestArrivalRate(Measure.X, 0, 2))
        .hasMessageContaining("up to saturation");
    assertThatThrownBy(() -> station("M/M/3/6", 2, 2).greatestArrivalRate(Measure.TW, 0, 3))
        .hasMessageContaining("at any load");
  }

  private static boolean meets(Station station, Measure measure, double at, double target) {
    try {
      double value = station.measure(measure, at);
      return measure.name().startsWith("PROB_") ? value >= target : value <= target;
    } catch (OutOfRangeException overloaded) {
      return false;
    }
  }
}
