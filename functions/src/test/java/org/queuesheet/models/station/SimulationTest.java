package org.queuesheet.models.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Estimate;
import org.queuesheet.models.Measure;

class SimulationTest {
  private static final int RUNS = 200;

  /** With a true cover of 95%, under 88% of 200 runs has a chance of 1 in 40,000. */
  @ParameterizedTest
  @CsvSource({
    "M/M/1,0.4,TW,0", "M/M/1,0.4,PERCENTILE_TR,0.9", "M/M/3/6,2,PBLOCK,0",
    "M/M/2//9,0.1,L,0", "M/M/1/PS,0.3,TR,0", "M/M/1,0.3,BUSY,0"
  })
  void intervalsCoverTheTruthAsOftenAsTheySay(
      String model, double rate, Measure measure, double at) {
    Station station = Specimen.station(model, rate, 2);
    double exact = station.measure(measure, at);
    long covered =
        IntStream.range(0, RUNS)
            .mapToObj(seed -> station.simulate(20_000, seed).estimate(measure, at))
            .filter(estimate -> Math.abs(estimate.value() - exact) <= estimate.halfWidth())
            .count();
    assertThat(covered).isBetween(176L, 199L);
  }

  @Test
  void aSeedRepeatsItsRunWhateverWasAskedBefore() {
    Station station = Specimen.station("E2/G/2/5/SIRO", 1, "gamma(2, 3)");
    Station.Run run = station.simulate(5000, 7);
    assertThat(run.estimate(Measure.TR, 0))
        .isNotEqualTo(station.simulate(5000, 8).estimate(Measure.TR, 0));
    assertThat(run.estimate(Measure.L, 0))
        .isEqualTo(station.simulate(5000, 7).estimate(Measure.L, 0));
  }

  @Test
  void anArrivalAtTheMomentOfADepartureFindsItsPlaceFree() {
    Station station = Specimen.station("D/D/3/3", "constant(0.1)", 0.3);
    assertThat(station.simulate(100_000, 0).estimate(Measure.PBLOCK, 0).value()).isZero();
  }

  @Test
  void aChanceThatWasNeverSeenIsNotCalledCertain() {
    Station station = Specimen.station("M/M/1/40", 0.2, 2);
    Estimate blocked = station.simulate(10_000, 0).estimate(Measure.PBLOCK, 0);
    assertThat(blocked.value()).isZero();
    assertThat(blocked.halfWidth()).isBetween(3e-4, 3e-3);
    assertThatThrownBy(
            () -> Specimen.station("M/M/20", 2, 2).simulate(10_000, 0).estimate(Measure.TD, 0))
        .hasMessageStartingWith("customers is too few");
  }

  @Test
  void aRunTooShortToSettleIsRefused() {
    assertThatThrownBy(() -> Specimen.station("M/M/1", 0.98, 1).simulate(10_000, 0))
        .hasMessageStartingWith("customers must be at least");
    assertThatThrownBy(() -> Specimen.station("M/M/1", 0.9999, 1).simulate(10_000, 0))
        .hasMessageContaining("limit of 10 million");
    assertThatThrownBy(
            () ->
                Specimen.station("M/M/1", 0.5, 1)
                    .simulate(1000, 0)
                    .estimate(Measure.PERCENTILE_TW, 0.9999))
        .hasMessageStartingWith("customers is too few");
  }
}
