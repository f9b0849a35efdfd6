package org.queuesheet.models.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Measure;

class ReplayTest {
  private final Invented data = new Invented(8);

  @ParameterizedTest
  @CsvSource({
    "1, 0.9, 0, 1, false",
    "3, 0.99, 1.8e9, 0.001, false",
    "7, 1.2, 46000, 1e-5, false",
    "2, 0.9, 1.8e9, 0.3, true",
    "50, 0.5, 0, 1, true"
  })
  void shuffledTracesMatchExactArithmetic(
      int servers, double load, double origin, double gap, boolean isTied) {
    int count = 3000;
    double[] times = Invented.sample(count, count * gap, data::uniform);
    double[] arrivals =
        Arrays.stream(isTied ? Invented.cut(times) : times).map(at -> origin + at).toArray();
    double[] services = Invented.sample(count, load * servers * gap, data::exponential);
    double[] exact = exactWaits(arrivals, services, servers);
    Replay replay = Trace.of(arrivals, services).replay(servers);
    assertThat(
            IntStream.rangeClosed(1, count).mapToDouble(i -> replay.value(Measure.TW, i)).toArray())
        .containsExactly(exact, within(1e-11 * gap));
  }

  /** Services run 0-6, 1-5, 5-8 and 6-8, so the waits are 0, 0, 3 and 3. */
  @Test
  void theWholeTraceIsAsWorkedOnPaper() {
    Replay replay = Trace.of(new double[] {0, 1, 2, 3}, new double[] {6, 4, 3, 2}).replay(2);
    Map.of(
            Measure.TW, 1.5,
            Measure.TR, 5.25,
            Measure.TD, 3.0,
            Measure.PWAIT, 0.5,
            Measure.STDEV_TW, 1.5,
            Measure.STDEV_TR, Math.sqrt(11) / 4,
            Measure.L, 21 / 8.0,
            Measure.LQ, 6 / 8.0,
            Measure.X, 0.5,
            Measure.RHO, 15 / 16.0)
        .forEach(
            (measure, value) ->
                assertThat(replay.value(measure, 0)).isCloseTo(value, within(1e-15)));
    assertThat(replay.departure(0)).isEqualTo(6.75);
    assertThat(replay.departure(2)).isEqualTo(5);
  }

  @Test
  void roundingIsNoWait() {
    Replay replay = Trace.of(new double[] {0.1, 0.3}, new double[] {0.2, 1}).replay(1);
    assertThat(replay.value(Measure.PWAIT, 0)).isZero();
  }

  /** The queue is how far the running sum of input less capacity is above its lowest. */
  @Test
  void aBacklogIsTheReflectedWalk() {
    double[] inputs = Invented.nearest(Invented.sample(2000, 95, data::exponential));
    Backlog backlog = Backlog.of(inputs, 100);
    double walk = 0;
    double lowest = 0;
    double unserved = 0;
    for (int i = 0; i < inputs.length; i++) {
      walk += inputs[i] - 100;
      lowest = Math.min(lowest, walk);
      unserved += inputs[i] - backlog.output(i + 1);
      assertThat(backlog.queue(i + 1)).isEqualTo(walk - lowest).isEqualTo(unserved);
    }
  }

  private static double[] exactWaits(double[] arrivals, double[] services, int servers) {
    BigDecimal[] free = new BigDecimal[servers];
    Arrays.fill(free, BigDecimal.ZERO);
    double[] waits = new double[arrivals.length];
    IntStream.range(0, arrivals.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> arrivals[i]))
        .forEachOrdered(
            i -> {
              Arrays.sort(free);
              BigDecimal arrival = new BigDecimal(arrivals[i]);
              BigDecimal start = arrival.max(free[0]);
              waits[i] = start.subtract(arrival).doubleValue();
              free[0] = start.add(new BigDecimal(services[i]));
            });
    return waits;
  }
}
