package org.queuesheet.models.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.models.Measure.L;
import static org.queuesheet.models.Measure.LQ;
import static org.queuesheet.models.Measure.TR;
import static org.queuesheet.models.Measure.TW;
import static org.queuesheet.models.Measure.X;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesheet.models.Estimate;
import org.queuesheet.models.Measure;

/** What holds in every model. */
class ContractTest {
  private static final int MOST_STATES = 3000;

  static Stream<Specimen> exact() {
    return Specimen.all();
  }

  static Stream<Specimen> approximate() {
    return Specimen.approximate();
  }

  static Stream<Specimen> every() {
    return Stream.concat(exact(), approximate());
  }

  @ParameterizedTest
  @MethodSource("every")
  void littlesLawHolds(Specimen specimen) {
    Station station = specimen.station();
    double throughput = station.measure(X);
    assertClose(station.measure(L), throughput * station.measure(TR), 1e-9);
    assertClose(station.measure(LQ), throughput * station.measure(TW), 1e-9);
    assertClose(station.measure(TR) - station.measure(TW), station.service().mean(), 1e-9);
  }

  static Stream<Specimen> bounded() {
    return exact().filter(specimen -> specimen.promised().contains(Measure.TW_BOUND));
  }

  @ParameterizedTest
  @MethodSource("bounded")
  void kingmansBoundIsOverTheWait(Specimen specimen) {
    Station station = specimen.station();
    assertThat(station.measure(Measure.TW_BOUND)).isGreaterThanOrEqualTo(station.measure(TW));
  }

  @ParameterizedTest
  @MethodSource("exact")
  void probabilitiesSumToOneAndGiveTheMeanAndDeviation(Specimen specimen) {
    Station station = specimen.station();
    assertThat(station.method()).startsWith("exact: ");
    for (Measure measure : List.of(Measure.PN, Measure.PN_ARRIVAL)) {
      if (specimen.offers(station, measure) && specimen.offers(station, Measure.STDEV_L)) {
        double[] moments = new double[3];
        double last = 1;
        for (int n = 0; n < MOST_STATES && (moments[0] < 0.999 || last * n * n > 1e-13); n++) {
          last = station.measure(measure, n);
          moments[0] += last;
          moments[1] += last * n;
          moments[2] += last * n * n;
          if (measure == Measure.PN && n < 10) {
            assertClose(station.measure(Measure.PROB_L, n), moments[0], 1e-9);
          }
        }
        assertClose(moments[0], 1, 1e-9);
        if (measure == Measure.PN) {
          assertClose(moments[1], station.measure(L), 1e-9);
          assertClose(
              Math.sqrt(moments[2] - moments[1] * moments[1]),
              station.measure(Measure.STDEV_L),
              1e-9);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("every")
  void distributionsRiseAndPercentilesInvertThem(Specimen specimen) {
    Station station = specimen.station();
    assertThat(specimen.promised()).allMatch(measure -> specimen.offers(station, measure));
    for (Measure mean : List.of(L, TW, TR, Measure.BUSY)) {
      Measure atMost = Measure.valueOf("PROB_" + mean);
      if (specimen.offers(station, atMost)) {
        double scale = station.measure(mean) + 1;
        double before = 0;
        for (double at = 0; at < 40 * scale; at = 1.4 * at + 0.1 * scale) {
          double now = station.measure(atMost, at);
          assertThat(now).as("%s at %s", atMost, at).isBetween(before - 1e-12, 1.0);
          before = now;
        }
        assertThat(before).isGreaterThan(0.96);
        if (mean != Measure.BUSY
            && specimen.offers(station, Measure.valueOf("PERCENTILE_" + mean))) {
          checkPercentiles(station, atMost, Measure.valueOf("PERCENTILE_" + mean));
        }
      }
    }
  }

  private static void checkPercentiles(Station station, Measure atMost, Measure percentile) {
    for (double p : new double[] {0.05, 0.51, 0.9, 0.9999}) {
      double value = station.measure(percentile, p);
      assertThat(station.measure(atMost, value * (1 + 1e-6)))
          .as("%s %s", percentile, p)
          .isGreaterThanOrEqualTo(p);
      if (value > 0) {
        assertThat(station.measure(atMost, value * (1 - 1e-6)))
            .as("%s %s", percentile, p)
            .isLessThan(p);
      }
    }
  }

  /** Over all specimens there are thousands of intervals, so each is taken 2.5 times as wide. */
  @ParameterizedTest
  @MethodSource("exact")
  void everyMeasureAgreesWithTheSimulation(Specimen specimen) {
    Station station = specimen.station();
    Station.Run run = station.simulate(200_000, 1);
    SoftAssertions softly = new SoftAssertions();
    for (Measure measure : Measure.values()) {
      if (measure != Measure.RESIDUAL
          && measure != Measure.TW_BOUND
          && specimen.offers(station, measure)) {
        double at = measure.name().startsWith("PERCENTILE") ? 0.83 : 2;
        double exact = station.measure(measure, at);
        Estimate estimate = run.estimate(measure, at);
        softly
            .assertThat(exact)
            .as("%s", measure)
            .isCloseTo(estimate.value(), within(2.5 * estimate.halfWidth() + 1e-9 * exact + 1e-10));
        if (measure == L) {
          softly.assertThat(estimate.halfWidth()).as("sharpness").isLessThan(0.1 * exact);
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("approximate")
  void anApproximationSaysSoAndIsNearTheSimulation(Specimen specimen) {
    Station station = specimen.station();
    assertThat(station.method()).startsWith("approximate: ");
    assertClose(station.measure(TW), station.simulate(3_000_000, 1).estimate(TW, 0).value(), 0.05);
  }

  /** Each general model, given times a hair from exponential or a limit that is never reached. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          M/G/1;        0.4;                    gamma(2, 2.000000001); M/M/1;     0.4; 2
          M/G/1/6;      0.7;                    gamma(2, 2.000000001); M/M/1/6;   0.7; 2
          M/G/1/4/9;    0.1;                    gamma(2, 2.000000001); M/M/1/4/9; 0.1; 2
          G/M/1;        gamma(2, 2.000000001);  1.6;                   M/M/1;     0.5; 1.6
          G/M/30;       gamma(2, 2.000000001);  55;                    M/M/30;    0.5; 55
          H/E3/1;       hyperexponential(0.5: 2, 0.5: 2.000000001); 1.6; M/E3/1;  0.5; 1.6
          M/M/3/900;    1.2;                    2;                     M/M/3;     1.2; 2
          M/M/200;      1.2;                    2;                     M/M/inf;   1.2; 2
          M/D/1/400;    0.4;                    2;                     M/D/1;     0.4; 2
          M/D/1/SPT;    0.4;                    2;                     M/D/1;     0.4; 2
          M/D/1/SRPT;   0.4;                    2;                     M/D/1;     0.4; 2
          M/M/2//1000000000; 0.0000000006;      2;                     M/M/2;     0.6; 2
          """)
  void aModelReducesToASimplerOne(
      String model, String arrivals, String service, String simple, double rate, double time) {
    Specimen general =
        new Specimen(model, numberOrText(arrivals), numberOrText(service), Set.of(L, TW));
    Specimen special = new Specimen(simple, rate, time, Set.of());
    Station one = general.station();
    Station other = special.station();
    for (Measure measure : Measure.values()) {
      // Unlimited servers have no utilisation, and nobody whose delay could be measured.
      boolean isUndefined =
          simple.endsWith("inf") && (measure == Measure.RHO || measure == Measure.TD);
      if (!isUndefined && general.offers(one, measure) && special.offers(other, measure)) {
        double at = measure.name().startsWith("PERCENTILE") ? 0.9 : 2;
        assertThat(one.measure(measure, at))
            .as("%s", measure)
            .isCloseTo(
                other.measure(measure, at), within(1e-6 * other.measure(measure, at) + 1e-12));
      }
    }
  }

  private static Object numberOrText(String text) {
    return text.contains("(") ? text : Double.valueOf(text);
  }

  private static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * expected));
  }
}
