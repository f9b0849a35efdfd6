package org.queuesheet.models.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.measured.ErrorRates.Trial;

class FitTest {
  private static final String RATES = "org.queuesheet.models.measured.ErrorRates#";

  private static final List<DoubleUnaryOperator> UNITS =
      List.of(
          seconds -> seconds * 1000,
          seconds -> seconds / 60,
          seconds -> seconds / 86_400,
          seconds -> seconds / 604_800,
          seconds -> Math.rint(seconds / 60 * 100) / 100,
          seconds -> Math.rint(seconds / 86_400 * 1e6) / 1e6);

  private final Invented data = new Invented(6);

  /** By SciPy's goodness_of_fit(expon, x, loc=0, statistic="ad") with 99,999 samples. */
  @ParameterizedTest
  @CsvSource({
    "10, 1.5, 0.22993", "10, 0.6, 0.25244", "10, 0.45, 0.04558", "50, 1.3, 0.03811",
    "50, 0.8, 0.23163", "50, 0.7, 0.0182", "300, 1.12, 0.03725", "300, 0.9, 0.09772"
  })
  void weibullQuantilesGetTheSimulatedPValue(int count, double power, double simulated) {
    double[] times =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.pow(-Math.log1p(-(i + 0.5) / count), power))
            .toArray();
    assertThat(Sample.of(times).pExponential()).isCloseTo(simulated, withinPercentage(25));
  }

  /** The bounds are 3 standard errors over 5%. */
  @ParameterizedTest
  @FieldSource(RATES + "FALSE_ALARMS")
  void falseAlarmsAreRare(Trial trial) {
    assertThat(trial.share(20, 200)).isLessThan(0.097);
    assertThat(trial.share(500, 200)).isStrictlyBetween(0.0, 0.097);
  }

  @ParameterizedTest
  @FieldSource(RATES + "POWER")
  void otherLawsAreRejected(Trial trial) {
    assertThat(trial.share(1000, 30)).isGreaterThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 2, 40})
  void theUnitAndOriginOfWholeSecondsDoNotMatter(double meanGap) {
    double[] stamps = Invented.cut(data.stream(5000, meanGap, data::exponential));
    double[] times = Invented.nearest(Invented.sample(5000, meanGap + 0.5, data::exponential));
    double pPoisson = Arrivals.of(stamps).pPoisson();
    double pExponential = Sample.of(times).pExponential();
    assertThat(Math.min(pPoisson, pExponential)).isGreaterThan(0.001);
    for (DoubleUnaryOperator unit : UNITS) {
      assertThat(Sample.of(map(times, unit)).pExponential()).isEqualTo(pExponential);
      for (double origin : new double[] {0, 1.8e9, 46_000.375 * 86_400}) {
        double[] shifted = map(stamps, at -> unit.applyAsDouble(origin + at));
        assertThat(Arrivals.of(shifted).pPoisson()).isEqualTo(pPoisson);
      }
    }
  }

  @Test
  void differencesOfDateSerialsAndAFewStraysAreStillWholeSeconds() {
    double[] times = Invented.nearest(Invented.sample(5000, 4, data::exponential));
    double[] noisy =
        map(
            times,
            time -> {
              double start = 46_000 + data.uniform();
              return (start + time / 86_400 - start) * 86_400;
            });
    noisy[7] += 0.3;
    assertThat(Sample.of(noisy).pExponential()).isEqualTo(Sample.of(times).pExponential());
  }

  @Test
  void aCoarseClockDoesNotMakeAPoissonStreamLookBursty() {
    Arrivals arrivals = Arrivals.of(Invented.cut(data.stream(200_000, 0.2, data::exponential)));
    assertThat(arrivals.pPoisson()).isGreaterThan(0.01);
    assertThat(arrivals.cv()).isCloseTo(1, within(0.02));
  }

  @Test
  void whatIsPlainlyNotRandomIsNotPassedOffAsRounding() {
    double[] counting = IntStream.range(0, 60).asDoubleStream().toArray();
    double[] exponential = Invented.sample(60, 100, data::exponential);
    double[] withOutlier = exponential.clone();
    withOutlier[0] = 1e9;
    double[] poisson = Invented.cut(data.stream(60, 100, data::exponential));
    assertThat(
            List.of(
                map(counting, i -> 5),
                map(counting, i -> i < 57 ? 5 : 10),
                map(counting, i -> 9 + i % 3),
                map(counting, i -> i < 20 ? 0 : Math.rint(exponential[(int) i])),
                withOutlier))
        .allSatisfy(times -> assertThat(Sample.of(times).pExponential()).isLessThan(0.001));
    assertThat(
            List.of(
                counting,
                map(counting, i -> 46_000 + i / 1440),
                map(counting, i -> i < 30 ? i : i + 1),
                map(counting, i -> Math.floor(i / 2)),
                map(counting, i -> poisson[(int) i / 2])))
        .allSatisfy(stamps -> assertThat(Arrivals.of(stamps).pPoisson()).isLessThan(0.001));
  }

  private static double[] map(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }
}
