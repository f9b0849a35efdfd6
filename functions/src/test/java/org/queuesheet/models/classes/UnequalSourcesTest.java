package org.queuesheet.models.classes;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.Measure;
import org.queuesheet.models.station.Station;

class UnequalSourcesTest {
  private static final int SOURCES = 500;

  /** Sums the states with and without the source at 50 digits, with no arrival theorem. */
  @ParameterizedTest
  @CsvSource({"1e-9, 1e3, 1", "1e-6, 1e6, 300", "1e-4, 0.1, 9", "1e-8, 1e-4, 12"})
  void fiveHundredSourcesKeepTheirDigits(double low, double high, int servers) {
    SplittableRandom random = new SplittableRandom(servers);
    double[] rates = new double[SOURCES];
    Arrays.setAll(rates, i -> Exact.anyScale(random, low, high));
    Arrays.sort(rates);
    UnequalSources model = UnequalSources.of(rates, 1, servers);
    for (int source : new int[] {1, SOURCES}) {
      Exact[] others = polynomialWithout(source, rates);
      Exact rate = Exact.of(rates[source - 1]);
      Exact running = Exact.ZERO;
      Exact present = Exact.ZERO;
      Exact waiting = Exact.ZERO;
      Exact orders = Exact.ONE;
      for (int n = 1; n <= SOURCES; n++) {
        running = running.plus(orders.times(others[n - 1]));
        orders = orders.times(Exact.of(n)).over(Exact.of(Math.min(n, servers)));
        Exact weight = orders.times(others[n - 1]).times(rate);
        present = present.plus(weight);
        waiting = waiting.plus(weight.times(Exact.of(Math.max(0, n - servers))).over(Exact.of(n)));
      }
      Exact total = running.plus(present);
      running.over(total).assertMatches(model.availability(source), "AVAILABILITY");
      present.over(total).assertMatches(model.value(Measure.L, source), "L");
      waiting.over(running.times(rate)).assertMatches(model.value(Measure.TW, source), "TW");
    }
  }

  @ParameterizedTest
  @CsvSource({"0.002, 1", "0.01, 7", "5, 40"})
  void equalSourcesAreTheStationWithAPopulation(double rate, int servers) {
    double[] rates = new double[SOURCES];
    Arrays.fill(rates, rate);
    UnequalSources model = UnequalSources.of(rates, 1.1, servers);
    Station station =
        Station.of("M/M/" + servers + "//500").withArrivalRate(rate).withServiceTime(1.1);
    String names = "L LQ TR TW TD RHO X PWAIT PBLOCK STDEV_L STDEV_LQ STDEV_TR STDEV_TW RESIDUAL";
    for (String name : (names + (servers == 1 ? " BUSY IDLE SERVED" : "")).split(" ", -1)) {
      Measure measure = Measure.valueOf(name);
      Exact.of(station.measure(measure)).assertMatches(model.value(measure, 0), name);
    }
  }

  private static Exact[] polynomialWithout(int source, double[] rates) {
    Exact[] sums = new Exact[rates.length + 1];
    Arrays.fill(sums, Exact.ZERO);
    sums[0] = Exact.ONE;
    for (int i = 0; i < rates.length; i++) {
      Exact load = Exact.of(i + 1 == source ? 0 : rates[i]);
      for (int n = i + 1; n > 0; n--) {
        sums[n] = sums[n].plus(sums[n - 1].times(load));
      }
    }
    return sums;
  }
}
