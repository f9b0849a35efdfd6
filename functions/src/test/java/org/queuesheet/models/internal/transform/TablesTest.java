package org.queuesheet.models.internal.transform;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;

/** Values from other methods. Each table says which. */
class TablesTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = {"delays.tsv", "busy.tsv"},
      delimiter = '\t')
  void distributionsHoldSixDigits(
      String measure, String law, double rate, String sizes, double at, double expected) {
    Models.assertClose(
        measured(measure, Models.queue(rate, Models.law(law), sizes), at), expected, 1e-6);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "counts.tsv", delimiter = '\t')
  void momentsAndCountsMatch(
      String measure, String law, double rate, String sizes, double at, double expected) {
    boolean inverted = measure.matches("P.*_[LF]");
    Models.assertClose(
        measured(measure, Models.queue(rate, Models.law(law), sizes), at),
        expected,
        inverted ? 1e-6 : 1e-9);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "work.tsv", delimiter = '\t')
  void unfinishedWorkHoldsSixDigits(
      String measure, String law, double rate, String start, double at, double expected) {
    double[] times = Models.numbers(start);
    Models.assertClose(
        measured(measure, TransientWork.of(rate, Models.law(law), times[0], times[1]), at),
        expected,
        1e-6);
  }

  private static double measured(String measure, Queue queue, double at) {
    Quantity quantity =
        switch (measure.substring(measure.indexOf('_') + 1)) {
          case "TW" -> queue.waitingTime();
          case "TR" -> queue.residenceTime();
          case "BUSY" -> queue.busyPeriod();
          case "SERVED" -> queue.servedInBusyPeriod();
          case "L" -> queue.numberInSystem();
          default -> queue.numberFound();
        };
    return measured(measure, quantity, at);
  }

  private static double measured(String measure, Quantity quantity, double at) {
    return switch (measure.substring(0, measure.indexOf('_'))) {
      case "MEAN" -> quantity.mean();
      case "STDEV" -> quantity.standardDeviation();
      case "MOMENT" -> quantity.moment((int) at);
      case "PN" -> quantity.probabilityOf((long) at);
      case "PROB" -> quantity.probabilityAtMost(at);
      default -> quantity.percentile(at);
    };
  }
}
