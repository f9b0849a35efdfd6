package org.queuesheet.models.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.station.MMc;

class ManyServersTest {
  /** A row of the table that {@link ManyServersSimulation} prints. */
  private record Simulated(
      Setup setup, double utilisation, double mean, double p90, double delayed, double deviation) {
    static Simulated parse(String line) {
      String[] cells = line.split("\t", -1);
      IntToDoubleFunction number = column -> Double.parseDouble(cells[column]);
      long servers = Long.parseLong(cells[4]);
      double load = number.applyAsDouble(5) * (double) servers;
      return new Simulated(
          Setup.open(
              Laws.of(cells[0], 1 / load, number.applyAsDouble(1)),
              Laws.of(cells[2], 1, number.applyAsDouble(3)),
              servers),
          number.applyAsDouble(5),
          number.applyAsDouble(6),
          number.applyAsDouble(8),
          number.applyAsDouble(10),
          number.applyAsDouble(11));
    }
  }

  private static void assertErrors(DoubleSummaryStatistics errors, double mean, double worst) {
    assertThat(errors.getAverage()).isLessThan(mean);
    assertThat(errors.getMax()).isLessThan(worst);
  }

  @Test
  void keepsThePublishedErrors() throws IOException {
    List<Simulated> rows;
    try (InputStream table = ManyServersTest.class.getResourceAsStream("/many-servers.tsv")) {
      rows =
          new String(Objects.requireNonNull(table).readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(Simulated::parse)
              .filter(row -> row.utilisation() >= 0.7 && row.mean() > 0.01)
              .toList();
    }
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();
    DoubleSummaryStatistics percentiles = new DoubleSummaryStatistics();
    for (Simulated row : rows) {
      Queue queue = ManyServers.of(row.setup());
      means.accept(Math.abs(queue.waitingTime().mean() / row.mean() - 1));
      shares.accept(Math.abs(queue.delayProbability() / row.delayed() - 1));
      deviations.accept(Math.abs(queue.waitingTime().standardDeviation() / row.deviation() - 1));
      if (row.delayed() > 0.15) {
        percentiles.accept(Math.abs(queue.waitingTime().percentile(0.9) / row.p90() - 1));
      }
    }
    assertThat(rows).hasSize(325);
    assertErrors(means, 0.008, 0.085);
    assertErrors(shares, 0.007, 0.105);
    assertErrors(deviations, 0.015, 0.08);
    assertErrors(percentiles, 0.014, 0.16);
  }

  @ParameterizedTest
  @CsvSource({"2, 1.5", "7, 0.4", "300, 290"})
  void reducesToMMc(int servers, double load) {
    Queue queue =
        ManyServers.of(Setup.open(Law.exponential(2 / load), Law.exponential(2), servers));
    Queue exact = MMc.of(load / 2, 2, servers);
    for (Function<Queue, Quantity> of :
        List.<Function<Queue, Quantity>>of(
            Queue::waitingTime,
            Queue::residenceTime,
            Queue::numberWaiting,
            Queue::numberInSystem)) {
      Quantity actual = of.apply(queue);
      Quantity expected = of.apply(exact);
      assertThat(actual.mean()).isCloseTo(expected.mean(), withinPercentage(1e-4));
      assertThat(actual.standardDeviation())
          .isCloseTo(expected.standardDeviation(), withinPercentage(1e-4));
      for (double p : new double[] {0.1, 0.9, 0.9999}) {
        assertThat(actual.percentile(p)).isCloseTo(expected.percentile(p), withinPercentage(1e-3));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gamma 1 0.25", "lognormal 1 0.3", "uniform 0 2"})
  void hasCountsThatAddUpToTheirMoments(String service) {
    Queue queue = ManyServers.of(Setup.open(Law.exponential(0.25), Laws.parse(service), 5));
    for (Quantity count : List.of(queue.numberWaiting(), queue.numberInSystem())) {
      double mean = IntStream.range(0, 600).mapToDouble(n -> n * count.probabilityOf(n)).sum();
      double square =
          IntStream.range(0, 600).mapToDouble(n -> n * n * count.probabilityOf(n)).sum();
      assertThat(count.mean()).isCloseTo(mean, withinPercentage(1e-6));
      assertThat(count.standardDeviation())
          .isCloseTo(Math.sqrt(square - mean * mean), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gamma 1 1, gamma 1 0.25",
    "gamma 1 0.25, gamma 1 9",
    "discrete 1 1, lognormal 1 0.5"
  })
  void fallsWithServersAndRisesWithLoad(String gaps, String service) {
    DoubleBinaryOperator wait =
        (load, servers) ->
            ManyServers.of(
                    Setup.open(
                        Laws.parse(gaps).scaled(1 / load), Laws.parse(service), (long) servers))
                .waitingTime()
                .mean();
    for (double load : new double[] {1.5, 190.5, 9e7 + 0.5}) {
      assertThat(
              IntStream.range(0, 12)
                  .mapToDouble(i -> -wait.applyAsDouble(load, Math.ceil(load) + i * i))
                  .toArray())
          .isSorted();
    }
    assertThat(
            IntStream.range(0, 28)
                .mapToDouble(i -> wait.applyAsDouble(6 - 5.9 / Math.pow(3, i), 6))
                .toArray())
        .isSorted();
  }

  @Test
  void isExactWhereNobodyCanWait() {
    Queue queue = ManyServers.of(Setup.open(new Uniform(1, 2), new Uniform(2, 3), 3));
    assertThat(queue.method()).startsWith("exact");
    assertThat(queue.waitingTime().mean()).isZero();
    assertThat(queue.residenceTime().percentile(1)).isEqualTo(3);
  }

  @Test
  void isExactWhereServersTakeTurns() {
    // Two gaps of shape 1/2 make an exponential one, so each server is M/D/1.
    Queue queue = ManyServers.of(Setup.open(new GammaLaw(0.625, 0.5), Law.constant(1), 2));
    assertThat(queue.method()).startsWith("exact");
    assertThat(queue.waitingTime().mean()).isCloseTo(2, withinPercentage(0.1));
  }
}
