package org.queuesheet.models.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Law;

/** Against the textbook formulas, with the hundreds of digits that their cancellation needs. */
class ReferenceTableTest {
  /** The relative error promised for chains. The inverted far tails of M/G/1 meet it here too. */
  private static final double PROMISED = 1e-9;

  @ParameterizedTest
  @CsvFileSource(resources = "/embedded-chains.tsv", delimiter = '\t')
  void matchesTheTable(
      String model,
      String law,
      double load,
      int servers,
      @Nullable Long capacity,
      @Nullable Long population,
      String measure,
      @Nullable Double at,
      double expected) {
    Setup setup = setup(model, Setups.law(law), load, servers, capacity, population);
    assertThat(value(model, setup, measure, at == null ? 0 : at))
        .isCloseTo(expected, within(PROMISED * expected));
  }

  static Setup setup(
      String model,
      Law law,
      double load,
      int servers,
      @Nullable Long capacity,
      @Nullable Long population) {
    if (capacity != null) {
      return Setups.finite(load, law, capacity, population == null ? Setups.ANY : population);
    }
    return model.equals("G/M/c")
        ? Setups.renewal(law, load, servers)
        : Setups.poisson(load, law, servers);
  }

  static double value(String model, Setup setup, String measure, double at) {
    return switch (model) {
      case "M/G/1" -> ofCount(MG1Counts.inSystem(setup), measure, at);
      case "M/D/c" -> ofQueue(MDc.of(setup), measure, at);
      case "G/M/c" -> ofQueue(GMc.of(setup), measure, at);
      default -> ofQueue(FiniteMG1.of(setup), measure, at);
    };
  }

  private static double ofQueue(Queue queue, String measure, double at) {
    return switch (measure) {
      case "TW" -> queue.waitingTime().mean();
      case "TD" -> queue.meanDelay();
      case "PWAIT" -> queue.delayProbability();
      case "PBLOCK" -> queue.blockingProbability();
      case "PROB_TW" -> queue.waitingTime().probabilityAtMost(at);
      case "PN_ARRIVAL" -> queue.numberFound().probabilityOf((long) at);
      case "BUSY" -> queue.busyPeriod().mean();
      default -> ofCount(queue.numberInSystem(), measure, at);
    };
  }

  private static double ofCount(Quantity count, String measure, double at) {
    return switch (measure) {
      case "L" -> count.mean();
      case "STDEV_L" -> count.standardDeviation();
      case "PN" -> count.probabilityOf((long) at);
      case "PROB_L" -> count.probabilityAtMost(at);
      case "PERCENTILE_L" -> count.percentile(at);
      default -> throw new IllegalArgumentException(measure);
    };
  }
}
