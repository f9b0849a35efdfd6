package org.queuesheet.models.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesheet.models.internal.embedded.Setups.ANY;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.station.MG1;
import org.queuesheet.models.station.MMc;
import org.queuesheet.models.station.MMcK;
import org.queuesheet.numerics.Quadrature;

/** Laws that the solutions do not use, and simpler models that they must reduce to. */
class IdentitiesTest {
  private static final Law EXPONENTIAL = Law.exponential(1);

  static List<Law> laws() {
    return Setups.laws();
  }

  static List<Law> lawsWithShortTails() {
    return laws().stream().filter(law -> law.moment(3) < 1e5).toList();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void customersAreAdmittedAsFastAsTheyAreServed(Law law) {
    for (int capacity : new int[] {1, 2, 30, 400}) {
      for (long population : new long[] {capacity, 3000, 1_000_000_000_000L}) {
        for (double load : new double[] {1e-3, 1, 50}) {
          double rate = load / (double) population;
          Queue queue = FiniteMG1.of(Setups.finite(rate, law, capacity, population));
          Quantity present = queue.numberInSystem();
          double admitted =
              sum(capacity, n -> rate * (double) (population - n) * present.probabilityOf(n));
          assertEqual(admitted, queue.throughput());
          assertThat(present.percentile(1)).isEqualTo(capacity);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("lawsWithShortTails")
  void ampleRoomGivesTheClosedFormsOfUnlimitedRoom(Law law) {
    Queue ample = FiniteMG1.of(Setups.finite(0.3, law, 5000, ANY));
    Setup open = Setups.poisson(0.3, law, 1);
    assertEqual(MG1.of(0.3, 1, law.deviation()).waitingTime().mean(), ample.waitingTime().mean());
    assertSameCount(MG1Counts.inSystem(open), ample.numberInSystem(), 3);
    assertSameCount(MG1Counts.waiting(open), ample.numberWaiting(), 600);
    assertEqual(1 / 0.7, ample.servedInBusyPeriod().mean());
    assertEqual(1 / 0.3, ample.meanIdlePeriod());
  }

  @ParameterizedTest
  @CsvSource({"0.001, 80", "0.9, 5000", "1, 20000", "1.001, 5000", "1e6, 300"})
  void exponentialServiceWithLimitedRoomIsMarkovian(double load, int capacity) {
    Queue expected = MMcK.of(load, 1, 1, capacity);
    Queue actual = FiniteMG1.of(Setups.finite(load, EXPONENTIAL, capacity, ANY));
    assertEqual(expected.blockingProbability(), actual.blockingProbability());
    assertEqual(expected.residenceTime().mean(), actual.residenceTime().mean());
  }

  @ParameterizedTest
  @CsvSource({"0.4, 1", "1, 2", "0.004, 4", "9, 10", "300, 1000", "4995, 5000"})
  void exponentialGapsGiveErlangC(double load, int servers) {
    Queue expected = MMc.of(1, load, servers);
    Queue actual = GMc.of(Setups.renewal(EXPONENTIAL, load, servers));
    Exact.erlangC(servers, Exact.of(load)).assertMatches(actual.delayProbability(), "PWAIT");
    assertSameTime(expected.waitingTime(), actual.waitingTime());
    assertSameTime(expected.residenceTime(), actual.residenceTime());
    assertSameCount(expected.numberWaiting(), actual.numberWaiting(), 1);
    assertSameCount(expected.numberInSystem(), actual.numberInSystem(), (int) load);
    assertSameCount(expected.numberInSystem(), actual.numberFound(), servers + 3);
  }

  @Test
  void oneExponentialServerHasTheKnownPeriodsAndMoments() {
    Queue queue = GMc.of(Setups.renewal(Law.exponential(4), 3, 1));
    assertEqual(4, queue.meanIdlePeriod());
    assertEqual(12, queue.busyPeriod().mean());
    assertEqual(4, queue.servedInBusyPeriod().mean());
    assertEqual(0.75 * 24 * Math.pow(12, 4), queue.waitingTime().moment(4));
    assertEqual(24 * Math.pow(12, 4), queue.residenceTime().moment(4));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theChainAtArrivalsAgreesWithTakacsAndKeepsTheServersBusy(Law gaps) {
    for (int servers : new int[] {2, 25, 600}) {
      for (double utilization : new double[] {1e-4, 0.5, 0.999}) {
        Queue queue = GMc.of(Setups.renewal(gaps, utilization * servers, servers));
        Quantity present = queue.numberInSystem();
        double idle = sum(servers, n -> (servers - n) * present.probabilityOf(n));
        assertEqual(servers * (1 - utilization), idle);
        // The queue found is geometric, and its ratio follows from the mean delay.
        double found = queue.numberFound().probabilityOf(servers);
        assertEqual(queue.delayProbability() * utilization / queue.meanDelay(), found);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.001", "0.15", "0.17", "0.9", "0.999"})
  void oneConstantServerIsPollaczekKhinchine(double load) {
    Setup setup = Setups.poisson(load, Law.constant(1), 1);
    Queue queue = MDc.of(setup);
    double wait = load / (2 * (1 - load));
    assertEqual(wait + 1, queue.residenceTime().mean());
    assertEqual(Math.sqrt(wait * wait + 2 * wait / 3), queue.waitingTime().standardDeviation());
    assertSameCount(MG1Counts.inSystem(setup), queue.numberInSystem(), 40);
    assertSameCount(MG1Counts.waiting(setup), queue.numberWaiting(), 700);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2", "4.5, 5", "80, 100", "950, 1000", "999, 1000"})
  void constantServersStayBusyAndTheirWaitHasItsMean(double load, int servers) {
    Queue queue = MDc.of(Setups.poisson(load, Law.constant(1), servers));
    Quantity present = queue.numberInSystem();
    assertEqual(servers - load, sum(servers, n -> (servers - n) * present.probabilityOf(n)));
    Quantity wait = queue.waitingTime();
    double area =
        sum(40, k -> Quadrature.of(x -> 1 - wait.probabilityAtMost(x), k, k + 1, 1e-14, 1e-12));
    assertEqual(wait.mean(), area);
    assertEqual(0.9999, wait.probabilityAtMost(wait.percentile(0.9999)));
    assertEqual(wait.percentile(0.9999) + 1, queue.residenceTime().percentile(0.9999));
    assertThat(queue.residenceTime().percentile(1e-3)).isEqualTo(1);
  }

  @Test
  void theDelayedHaveAMeanWaitWhereTheirShareUnderflows() {
    Queue queue = MDc.of(Setups.poisson(1e-6, Law.constant(1), 1000));
    assertThat(queue.delayProbability()).isZero();
    // The first of so many services, begun at uniform times, to end.
    assertThat(queue.meanDelay() * 1001).isBetween(1.0, 1 + 1e-8);
  }

  private static void assertSameTime(Quantity expected, Quantity actual) {
    assertEqual(expected.mean(), actual.mean());
    assertEqual(expected.standardDeviation(), actual.standardDeviation());
    assertEqual(expected.percentile(0.9999), actual.percentile(0.9999));
  }

  private static void assertSameCount(Quantity expected, Quantity actual, int at) {
    assertSameTime(expected, actual);
    assertEqual(expected.probabilityAtMost(at), actual.probabilityAtMost(at));
    assertEqual(expected.probabilityOf(at), actual.probabilityOf(at));
  }

  private static void assertEqual(double expected, double actual) {
    Exact.of(expected).assertMatches(actual, "value");
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }
}
