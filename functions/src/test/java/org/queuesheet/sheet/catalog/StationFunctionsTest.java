package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.sheet.Grids.arguments;
import static org.queuesheet.sheet.Grids.column;
import static org.queuesheet.sheet.Grids.row;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.internal.LawText;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.Written;

class StationFunctionsTest {
  private static final String[] MODEL_PIECES = {
    "M", "D", "E", "H", "G", "GI", "/", "/", "/", "/", "1", "2", "0", "17", "-", ".", "e9", " ",
    "inf", "∞", "PS", "LCFS", "-PR", "c", "%", "\n", "ß", "😀", "M/M/", "M/M/"
  };
  private static final String[] LAW_PIECES = {
    "gamma(",
    "discrete(",
    "uniform(",
    "erlang(",
    "constant",
    "(",
    ")",
    ")",
    ",",
    ", ",
    ":",
    "1",
    "0",
    "0.5",
    "2",
    "-",
    "e300",
    "e-300",
    "%",
    " ",
    "NaN",
    ";",
    "{"
  };

  private final SplittableRandom random = new SplittableRandom(1953);

  private static Grid call(String name, Object... arguments) {
    return Catalog.find(name).orElseThrow().call(arguments(arguments));
  }

  private static double number(String name, Object... arguments) {
    return ((Value.Numeric) call(name, arguments).at(0, 0)).number();
  }

  private static String shown(Value value) {
    return value instanceof Value.Failure failure
        ? failure.code() + " " + failure.reason()
        : value instanceof Value.Text text ? text.text() : "number";
  }

  private String anyText(String[] pieces) {
    return random
        .ints(random.nextInt(8), 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(Collectors.joining());
  }

  @Test
  void anyTextGivesAValueOrANamedError() {
    int values = 0;
    for (int i = 0; i < 60_000; i++) {
      String model =
          i % 3 == 0
              ? anyText(MODEL_PIECES)
              : i % 3 == 1 ? "M/M/" + anyText(MODEL_PIECES) : "M/G/1";
      Object service = i % 3 == 2 ? LAW_PIECES[random.nextInt(4)] + anyText(LAW_PIECES) + ")" : 2;
      String shown = shown(call("QUEUE", "TR", model, 0.1, service).at(0, 0));
      assertThat(shown).as("%s %s", model, service).matches("(?s)number|(VALUE|NUM|NA) .{15,}\\.");
      values += shown.equals("number") ? 1 : 0;
    }
    assertThat(values).isBetween(1000, 50_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      textBlock =
          """
          QUEUE_BIRTHDEATH|L|2,,1|1,2,3 / VALUE Item 2 of birth_rates is blank
          QUEUE_BIRTHDEATH|L|2,1,1|,2,3 / VALUE Item 1 of death_rates is blank
          QUEUE_BIRTHDEATH|L|,|, / number
          QUEUE_BIRTHDEATH|L|2,1,,|1,2, / number
          QUEUE_DIST|discrete|0.5,0.25,0.25|1,,3 / VALUE Item 2 of b is blank
          QUEUE_DIST|discrete|0.5,,0.5|1,2,3 / discrete(0.5: 1, 0: 2, 0.5: 3)
          QUEUE_BULKARRIVAL|L|0.1|1|1,,3 / VALUE Item 2 of sizes is blank
          QUEUE_BULKARRIVAL|L|0.1|1|1,2,3|0.5,,0.5 / number
          """)
  void aGapIsZeroOnlyAmongProbabilities(String call, String start) {
    assertThat(shown(Written.call(List.of(call.split("\\|", -1))).at(0, 0))).startsWith(start);
  }

  @ParameterizedTest
  @CsvSource({"M/M/3, exact: time-dependent", "M/D/1, exact: Tak", "M/D/2, NA The work at a time"})
  void theMethodThroughTimeIsNamed(String model, String start) {
    assertThat(shown(call("QUEUE_TRANSIENT", "METHOD", model, 2, 2, 30).at(0, 0)))
        .startsWith(start);
  }

  @ParameterizedTest
  @CsvSource({
    "' m / m / 3 ',M/M/3/inf/∞/FCFS",
    "M/M/3/FIFO,M/M/3///",
    "M/M,M/M/inf",
    "M/M/1//6,M/M/1/6/6",
    "M/M/1/9/6,M/M/1//6",
    "M/E1/2,M/M/2",
    "M/M/1/LCFS/5/9,M/M/1/5/9/LIFO",
    "M/D/1/RR,M/G/1///PS",
    "M/M/1/1E+3,M/M/1/1000"
  })
  void twoSpellingsAreOneModel(String one, String other) {
    assertThat(number("QUEUE", "L", one, 0.3, 2)).isEqualTo(number("QUEUE", "L", other, 0.3, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          TW; M/X/1; 2; VALUE The second part of model
          TW; M/E0/1; 2; VALUE The second part of model
          TW; M/M/c; 2; VALUE The servers of model must be a number
          TW; M/M/2.5; 2; NUM The servers of model must be a whole number
          TW; M/M/0; 2; NUM The servers, capacity and population
          TW; M/M/3/2; 2; NUM The capacity of model counts
          TW; M/M/1/2/3/EDF; 2; VALUE The discipline of model
          TW; M/M/1; constant(2); VALUE The distribution of service is not
          TW; M/E3/1; erlang(2, 4); VALUE The distribution of service is not
          TW; M/G/1; gamma(2); VALUE gamma takes mean and deviation
          TW; M/G/1; discrete(0.5: 1, 0.4: 2); NUM probabilities must sum to 1
          TW; M/G/1; 2; VALUE TW depends on the shape of service
          TW; G/M/1; 2; VALUE TW depends on the shape of arrivals
          STDEV_TR; M/G/3/3; 2; VALUE STDEV_TR depends on the shape of service
          PN; M/M/1; 2; VALUE at is missing
          TW; M/M/1; 0; NUM service must be over 0
          RHO; M/G/1; 4; NUM There is no steady state
          TW; D/D/2/5; 2; NA There is no formula
          BUSY; M/M/2; 2; NA
          RHO; G/G/1; 2; number
          BUSY; M/H/1; 2; number
          PWAIT; M/G/1; 2; number
          L; G/G/inf; 2; number
          STDEV_TW; G/M/2//5; 2; number
          """)
  void aQuestionIsAnsweredOrItsFaultNamed(
      String measure, String model, String service, String start) {
    assertThat(shown(call("QUEUE", measure, model, 0.3, service).at(0, 0))).startsWith(start);
  }

  @Test
  void aDistributionsTextKeepsEveryDigit() {
    for (int i = 0; i < 2000; i++) {
      double low = Exact.anyScale(random, 1e-90, 1e90);
      double high = low * Exact.anyScale(random, 1, 1e5);
      String text = shown(call("QUEUE_DIST", " Uniform", low, high).at(0, 0));
      assertThat(LawText.parse("service", text).law()).contains(new Uniform(low, high));
      assertThat(LawText.parse("service", text).text()).isEqualTo(text);
    }
  }

  @Test
  void aRangeIsAListOnlyForTheFamiliesThatTakeLists() {
    assertThat(call("QUEUE_DIST", "gamma", column(2, 3, -1), 0.5).elements())
        .extracting(StationFunctionsTest::shown)
        .containsExactly("gamma(2, 0.5)", "gamma(3, 0.5)", "NUM a must be 0 or more, but is -1.");
    assertThat(shown(call("QUEUE_DIST", "discrete", row(0.7, 0.3, ""), column(1, 10)).at(0, 0)))
        .isEqualTo("discrete(0.7: 1, 0.3: 10)");
  }

  @Test
  void allIsATableWithTheSameRowsInEveryModel() {
    Grid lone = call("QUEUE", "all", "M/M/1", 0.4, 2);
    Grid several = call("QUEUE", "all", "M/M/2", 0.4, 2);
    for (int row = 0; row < lone.rows(); row++) {
      String label = shown(lone.at(row, 0));
      assertThat(lone.at(row, 1))
          .isEqualTo(call("QUEUE", label, "M/M/1", 0.4, 2).at(0, 0))
          .isNotInstanceOf(Value.Failure.class);
      assertThat(several.at(row, 1)).isEqualTo(call("QUEUE", label, "M/M/2", 0.4, 2).at(0, 0));
    }
    assertThat(lone.rows()).isEqualTo(21);
  }

  @Test
  void aColumnOfSimulationsGivesARowEach() {
    Grid rows = call("QUEUE_SIMULATE", "TW", "M/M/1", column(0.2, 3), 2, 0, 5000);
    assertThat(List.of(rows.at(0, 0), rows.at(0, 1)))
        .isEqualTo(call("QUEUE_SIMULATE", "TW", "M/M/1", 0.2, 2, 0, 5000).elements());
    assertThat(shown(rows.at(1, 1))).startsWith("NUM There is no steady state");
    assertThat(
            shown(
                call("QUEUE_SIMULATE", "TW", "M/M/1", column(1, 2, 3, 4, 5, 6), 0.1, 0, 1e7)
                    .at(0, 0)))
        .contains("limit of 50 million");
  }

  @Test
  void aPercentileInTheNoiseOfAnInversionIsRefused() {
    Grid far =
        call("QUEUE", "PERCENTILE_TR", "E3/G/1", 0.5, "lognormal(1.4, 1)", row(0.99999, 1 - 1e-11));
    assertThat(shown(far.at(0, 0))).isEqualTo("number");
    assertThat(shown(far.at(0, 1))).startsWith("NUM at is too near 1");
  }

  @Test
  void aVeryNarrowGammaIsNormal() {
    for (double deviation : new double[] {0x1p-16, 0x1p-20, 0x1p-24}) {
      // One deviation out, the skew has no first-order effect.
      assertThat(number("PROB_TR", 1 + deviation, 0, 1, 1, deviation))
          .isCloseTo(0.841344746068543, within(1e-9));
    }
  }

  @Test
  void aServiceDeviationLeftOutIsExponentialAndABlankOneConstant() {
    assertThat(number("STDEV_TR", 0, 2, 1, Value.OMITTED)).isEqualTo(2);
    assertThat(number("STDEV_TR", 0, 2, 1, "")).isZero();
    assertThat(number("PERCENTILE_TW", 0.9, 0.4, 2, 1, 3))
        .isEqualTo(number("QUEUE", "PERCENTILE_TW", "M/G/1", 0.4, "gamma(2, 3)", 0.9));
  }

  @Test
  void withNoArrivalsNobodyWaitsEvenInABlankRow() {
    assertThat(number("QUEUE", "PROB_TW", "M/G/2", "", "", 5)).isEqualTo(1);
    assertThat(number("QUEUE", "PERCENTILE_TR", "M/G/1", 0, "uniform(1, 3)", 1)).isEqualTo(3);
    assertThat(number("QUEUE_TRANSIENT", "L", "M/M/1", "", "", 5)).isZero();
    assertThat(number("QUEUE_BULKARRIVAL", "TW", "", "", "")).isZero();
  }
}
