package org.queuesheet.models.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;

class BulkArrivalStationTest {
  @ParameterizedTest
  @CsvFileSource(resources = "counts.tsv", delimiter = '\t')
  void theNumberFoundMatchesItsChain(
      String measure, String law, double rate, String sizes, double at, double expected) {
    Quantity found = Models.queue(rate, Models.law(law), sizes).numberFound();
    switch (measure) {
      case "MEAN_F" -> Models.assertClose(found.mean(), expected, 1e-9);
      case "STDEV_F" -> Models.assertClose(found.standardDeviation(), expected, 1e-9);
      case "PROB_F" -> Models.assertClose(found.probabilityAtMost(at), expected, 1e-6);
      default -> Models.assertClose(found.percentile(at), expected, 1e-6);
    }
  }

  @Test
  void aFixedBatchOfExponentialsIsOneErlangCustomer() {
    Queue bulk = Models.queue(0.2, Law.exponential(1), "1:4");
    Queue whole = Models.single(0.2, new GammaLaw(4, 4));
    Models.assertClose(bulk.waitingTime().mean(), whole.waitingTime().mean() + 1.5, 1e-12);
    Models.assertClose(
        bulk.busyPeriod().probabilityAtMost(9), whole.busyPeriod().probabilityAtMost(9), 1e-8);
    Models.assertClose(
        bulk.servedInBusyPeriod().standardDeviation(),
        4 * whole.servedInBusyPeriod().standardDeviation(),
        1e-12);
  }

  @Test
  void anItemWaitsUnlessAllAheadOfItNeedNoService() {
    Queue bulk = Models.queue(0.1, Models.law("discrete:0.5,0.5:0,2"), "1:3");
    Models.assertClose(bulk.delayProbability(), 1 - 0.7 * (1 + 0.5 + 0.25) / 3, 1e-12);
    Models.assertClose(bulk.waitingTime().probabilityAtMost(0), 0.7 * 1.75 / 3, 1e-12);
  }

  @Test
  void countsHaveTheMomentsOfTheirProbabilities() {
    Queue bulk = Models.queue(0.15, Models.law("uniform:0:2"), "0.5,0.5:1,4");
    for (Quantity count :
        List.of(bulk.numberWaiting(), bulk.numberInSystem(), bulk.servedInBusyPeriod())) {
      double first = 0;
      double second = 0;
      for (int n = 1; n < 300; n++) {
        double chance = count.probabilityOf(n);
        first += n * chance;
        second += (double) n * n * chance;
      }
      Models.assertClose(count.mean(), first, 1e-7);
      Models.assertClose(count.standardDeviation(), Math.sqrt(second - first * first), 1e-7);
    }
  }

  @Test
  void batchesOfOneHaveGeometricCountsFarOut() {
    Quantity present = Models.queue(0.9999, Law.exponential(1), "1:1").numberInSystem();
    Models.assertClose(present.probabilityOf(200_000), 1e-4 * Math.pow(0.9999, 200_000), 1e-7);
    assertThat(present.percentile(0.9999))
        .isEqualTo(Math.ceil(Math.log(1e-4) / Math.log(0.9999)) - 1);
  }

  @Test
  void badSizesAndOverloadAreRefusedByName() {
    Law service = Law.constant(1);
    for (String sizes : List.of("1:0", "1:2.5", "1:100001")) {
      assertThatThrownBy(() -> Models.queue(1e-6, service, sizes))
          .hasMessageStartingWith("sizes must");
    }
    assertThatThrownBy(() -> Models.queue(0.25, service, "1:4")).hasMessageContaining("batch_rate");
  }
}
