package org.queuesheet.models.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;

class GG1Test {
  private static Queue queue(String gaps, String service) {
    return GG1.of(Setup.open(Laws.parse(gaps), Laws.parse(service), 1));
  }

  private static void assertClose(double actual, double expected, double share) {
    assertThat(actual).isCloseTo(expected, within(share * expected));
  }

  @ParameterizedTest
  @CsvSource({
    "gamma 2 3, 1e-6",
    "hyper 0.5 1 0.5 3, 1e-6",
    "gamma 2 2.5, 1e-3",
    "uniform 1 3, 1e-3"
  })
  void namesItsAccuracy(String gaps, String accuracy) {
    assertThat(queue(gaps, "gamma 1 2").method()).startsWith("exact").endsWith(accuracy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma 1 10000",
        "gamma 1 0.01",
        "gamma 1 2.5",
        "lognormal 1 0.01",
        "lognormal 1 0.4",
        "lognormal 1 0.5",
        "lognormal 1 10",
        "uniform 0 2",
        "discrete 1 1",
        "discrete 0.3 0 0.6 0.7 0.1 5.8"
      })
  void agreesWithPollaczekAndKhinchine(String text) {
    Law service = Laws.parse(text);
    double share = Times.isRational(service) ? 1e-6 : 1e-3;
    for (double load : new double[] {0.001, 0.5, 0.95, 0.999}) {
      Queue queue = GG1.of(Setup.open(Law.exponential(1 / load), service, 1));
      double mean = load / (1 - load) * service.moment(2) / 2;
      double variance = mean * mean + load / (1 - load) * service.moment(3) / 3;
      assertClose(queue.waitingTime().mean(), mean, share);
      assertClose(queue.waitingTime().standardDeviation(), Math.sqrt(variance), share);
      assertClose(queue.delayProbability(), load, share);
      assertClose(queue.meanIdlePeriod(), 1 / load, share);
      assertClose(queue.busyPeriod().mean(), 1 / (1 - load), share);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1, 1.7, 2, 6})
  void keepsTheKinksOfErlangsFormula(double time) {
    double sum = 0;
    double factorial = 1;
    for (int k = 0; k <= time; k++) {
      sum += Math.pow(0.8 * (k - time), k) / factorial * Math.exp(0.8 * (time - k));
      factorial *= k + 1;
    }
    Queue queue = queue("gamma 1.25 1", "discrete 1 1");
    assertClose(queue.waitingTime().probabilityAtMost(time), 0.2 * sum, 1e-3);
    assertClose(queue.residenceTime().probabilityAtMost(time + 1), 0.2 * sum, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.3, 0.9, 0.9999})
  void staysForAnExponentialTimeInMM1(double p) {
    Quantity residence = queue("gamma 2.5 1", "gamma 2 1").residenceTime();
    assertClose(residence.percentile(p), -10 * Math.log1p(-p), 1e-6);
  }

  /** The grid and the contour share no arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "gamma 1.7 0.01, lognormal 1 0.04",
    "discrete 1 1.2, lognormal 1 0.5",
    "discrete 1 100, lognormal 1 1",
    "lognormal 1.1 3, gamma 1 7.5",
    "uniform 0.5 2, lognormal 1 0.3",
    "lognormal 1.25 1, lognormal 1 0.6",
    "lognormal 1000 0.3, gamma 1 10000",
    "hyper 0.995 0.501 0.005 100.5, lognormal 1 0.02"
  })
  void solvesAlikeBothWays(String gaps, String service) {
    double load = 1 / Laws.parse(gaps).mean();
    Step step = Step.of(Laws.parse(gaps), Laws.parse(service), load, 1 - load);
    Wait contour = ContourWait.of(step);
    Wait grid = Lindley.onGrid(step);
    assertClose(grid.mean(), contour.mean(), 1e-3);
    assertClose(grid.deviation(), contour.deviation(), 1e-3);
    assertClose(grid.delayed().value(), contour.delayed().value(), 1e-3);
    assertClose(grid.residencePercentile(0.99), contour.residencePercentile(0.99), 1e-3);
  }

  @Test
  void solvesTheGamblersRuin() {
    Queue queue = queue("discrete 1 0.2", "discrete 0.6 0.1 0.4 0.3");
    assertThat(queue.method()).contains("lattice");
    assertClose(queue.delayProbability(), 2.0 / 3, 1e-9);
    assertClose(queue.waitingTime().mean(), 0.2, 1e-9);
    assertClose(queue.waitingTime().probabilityAtMost(0.3), 1 - Math.pow(2.0 / 3, 4), 1e-9);
    assertClose(queue.waitingTime().percentile(0.9), 0.5, 1e-12);
    assertClose(queue.residenceTime().percentile(0.2), 0.1, 1e-12);
  }

  /** With a constant gap, Spitzer's sums run over binomial probabilities. */
  @ParameterizedTest
  @ValueSource(doubles = {1.9999, 1.9999999, 2, 2.0000001, 2.0001, 1 / 0.47, 1.8137, 2.5, 2.99})
  void tellsANearMissFromATie(double gap) {
    double[] longOnes = new double[3001];
    longOnes[0] = 1;
    double mean = 0;
    double logOfIdle = 0;
    for (int n = 1; n < longOnes.length; n++) {
      for (int k = n; k >= 0; k--) {
        longOnes[k] = 0.7 * longOnes[k] + (k > 0 ? 0.3 * longOnes[k - 1] : 0);
        double height = n + 2.0 * k - n * gap;
        mean += height > 1e-9 ? longOnes[k] * height / n : 0;
        logOfIdle += height > 1e-9 ? longOnes[k] / n : 0;
      }
    }
    Queue queue = queue("discrete 1 " + gap, "discrete 0.7 1 0.3 3");
    assertClose(queue.waitingTime().mean(), mean, 1e-3);
    assertClose(queue.delayProbability(), -Math.expm1(-logOfIdle), 1e-3);
  }

  /** With a constant service, Spitzer's sums run over gamma probabilities. */
  @ParameterizedTest
  @CsvSource({"20, 0.01", "3, 0.01", "1.25, 0.25", "1.1, 4", "1.3, 400"})
  void agreesWithSpitzerForConstantService(double gap, double shape) {
    double mean = 0;
    double logOfIdle = 0;
    for (int n = 1; n < 10_000; n++) {
      double early = RegularizedGamma.P.value(n * shape, n * shape / gap);
      mean += early - gap * RegularizedGamma.P.value(n * shape + 1, n * shape / gap);
      logOfIdle += early / n;
    }
    Queue queue = queue("gamma " + gap + " " + shape, "discrete 1 1");
    assertClose(queue.waitingTime().mean(), mean, 1e-3);
    assertClose(queue.delayProbability(), -Math.expm1(-logOfIdle), 1e-3);
    assertClose(queue.servedInBusyPeriod().mean(), Math.exp(logOfIdle), 1e-3);
  }

  /** Spitzer's sum, by the binomial distribution, over 400,000 steps. */
  @Test
  void doesNotMistakeANearLatticeForOneNearSaturation() {
    Queue queue = queue("discrete 0.7 2 0.3 11", "discrete 1 4.653");
    assertClose(queue.servedInBusyPeriod().mean(), 80.21809, 1e-3);
  }

  /** A second rise is far rarer still, so the share is the mean of (S - A) / 2 over A under 2. */
  @Test
  void keepsTheDigitsOfAVeryRareWait() {
    double shape = 630;
    double under = 2 * 0.3 * shape;
    double expected =
        RegularizedGamma.P.value(shape, under) - RegularizedGamma.P.value(shape + 1, under) / 0.6;
    assertClose(
        queue("gamma " + 1 / 0.3 + " 630", "uniform 0 2").delayProbability(), expected, 1e-3);
  }

  @Test
  void keepsTheDigitsOfASmallOverlap() {
    Queue queue = queue("uniform 1 3", "uniform 0 1.00001");
    assertClose(queue.delayProbability(), 1e-10 / 4, 1e-3);
    assertClose(queue.meanDelay(), 1e-5 / 3, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "discrete 1 2, discrete 1 1, 1",
    "uniform 2 3, uniform 1 2, 2",
    "discrete 1 0.3, discrete 1 0.1 1 0.30000000000000004, 0.3"
  })
  void letsNobodyWaitWhereNobodyCan(String gaps, String service, double longest) {
    Queue queue = queue(gaps, service);
    assertThat(queue.waitingTime().mean()).isZero();
    assertThat(queue.waitingTime().percentile(1)).isZero();
    assertThat(queue.meanDelay()).isZero();
    assertThat(queue.servedInBusyPeriod().mean()).isOne();
    assertClose(queue.residenceTime().percentile(1), longest, 1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e300})
  void takesAnyUnit(double unit) {
    Queue queue = GG1.of(Setup.open(Law.exponential(2 * unit), new GammaLaw(unit, 2), 1));
    assertClose(queue.waitingTime().mean(), 0.75 * unit, 1e-6);
  }

  @Test
  void refusesWhatItCannotAnswer() {
    assertThatThrownBy(() -> queue("gamma 1 2", "gamma 1 2"))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageContaining("steady state");
    assertThatThrownBy(() -> queue("gamma 1.000000001 2", "gamma 1 2").waitingTime().mean())
        .hasMessageContaining("utilisation");
    assertThatThrownBy(() -> queue("gamma 2 2", "gamma 1 1e-7").waitingTime().mean())
        .hasMessageContaining("service must");
  }
}
