package org.queuesheet.models.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatesTest {
  private final Invented data = new Invented(7);

  /**
   * The numbers 0 to n have a mean of n / 2, a squared standard error of (n + 2) / 12, and a span
   * of n.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "limits.tsv", delimiter = '\t')
  void limitsMatchMpmath(int n, double confidence, double t, double low, double high) {
    double[] numbers = IntStream.rangeClosed(0, n).asDoubleStream().toArray();
    Sample sample = Sample.of(numbers);
    double half = t * Math.sqrt((n + 2) / 12.0);
    assertThat(sample.high(confidence) - n / 2.0).isCloseTo(half, withinPercentage(1e-9));
    assertThat(n / 2.0 - sample.low(confidence)).isCloseTo(half, withinPercentage(1e-9));
    assertThat(Arrivals.of(numbers).low(confidence)).isCloseTo(low / n, withinPercentage(1e-9));
    assertThat(Arrivals.of(numbers).high(confidence)).isCloseTo(high / n, withinPercentage(1e-9));
  }

  /** Within 3 standard errors, where the assumptions hold or the sample is large. */
  @ParameterizedTest
  @CsvSource({"0, 10", "0, 200", "1, 500", "3, 5", "3, 500", "4, 500", "5, 1000"})
  void limitsCoverTheTruth(int trial, int size) {
    assertThat(ErrorRates.COVERAGE.get(trial).share(size, 500)).isCloseTo(0.95, within(0.03));
  }

  @Test
  void aLargeOffsetCostsTheDeviationNoDigits() {
    assertThat(Sample.of(1e15 + 1, 1e15 + 2, 1e15 + 4).deviation())
        .isCloseTo(Math.sqrt(7 / 3.0), within(1e-15));
    assertThat(Sample.of(0.1, 0.1, 0.1).deviation()).isZero();
  }

  @Test
  void theFittedFamilyFollowsTheData() {
    assertThat(Sample.of(1, 3, 5).distribution()).isEqualTo("gamma(3, 2)");
    assertThat(Sample.of(0.1, 0.1, 0.1).distribution()).isEqualTo("constant(0.1)");
    assertThat(Arrivals.of(9, 0, 4, 1).distribution()).isEqualTo("gamma(3, 2)");
    assertThat(Sample.of(Invented.sample(2000, 1, data::lognormal)).distribution())
        .startsWith("lognormal(");
    assertThat(Sample.of(Invented.sample(2000, 1, data::exponential)).distribution())
        .startsWith("gamma(");
  }

  @Test
  void patienceIsFoundThoughMostAreServedFirst() {
    double[] waits = Invented.sample(100_000, 60, data::uniform);
    boolean[] abandoned = new boolean[waits.length];
    for (int i = 0; i < waits.length; i++) {
      double patience = 200 * data.exponential();
      abandoned[i] = patience < waits[i];
      waits[i] = Math.min(waits[i], patience);
    }
    assertThat(Patience.mean(waits, abandoned)).isCloseTo(200, withinPercentage(3));
  }
}
