package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.sheet.Written.grid;
import static org.queuesheet.sheet.Written.number;
import static org.queuesheet.sheet.catalog.NetworkCalls.call;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

class NetworkFunctionsTest {
  private static final List<String> AWKWARD =
      List.of(
          "0",
          "0",
          "1",
          "1",
          "2",
          "0.5",
          "0.999999",
          "1e-9",
          "1e-99",
          "1e-160",
          "1e-300",
          "4.9e-324",
          "150",
          "1e8",
          "1e15",
          "1e99",
          "1e160",
          "1e300",
          "1.7e308",
          "-1",
          "inf");

  @ParameterizedTest
  @CsvFileSource(resources = "/networks/edges.tsv", delimiter = '\t')
  void anEdgeHasItsValueOrSaysWhatToMend(String line, String expected) {
    Grid result = call(line);
    if (result.at(0, 0) instanceof Value.Failure failure) {
      assertThat(failure.code() + " " + failure.reason()).startsWith(expected).endsWith(".");
    } else {
      double value = Double.parseDouble(expected);
      assertThat(number(result)).isCloseTo(value, within(1e-12 * value));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OPEN %s 1 1,0 0.1,0.9;0.2,0 0.5,0.25",
        "OPEN %s 0 1,0 0.1,0.9;0.2,0 0.5,0.25 2,inf",
        "CLOSED %s 1 5 1,2 0.5,0.25 2,inf",
        "MIXED %s 1 2 3,0 0,0.2 1,2;2,1"
      })
  void theTableHoldsWhatTheCellsDo(String line) {
    Grid table = call(line.formatted("all"));
    assertThat(List.of(table.rows(), table.columns())).containsExactly(22, 2);
    for (int row = 0; row < table.rows(); row++) {
      String label = ((Value.Text) table.at(row, 0)).text();
      assertThat(table.at(row, 1)).isEqualTo(call(line.formatted(label)).at(0, 0));
    }
  }

  @Test
  void equalRangesAreSolvedOnceAndOneCallReadsThemOnce() {
    record Question(double first, AtomicInteger solves) implements Supplier<Double> {
      @Override
      public Double get() {
        solves.incrementAndGet();
        return first;
      }
    }
    AtomicInteger reads = new AtomicInteger();
    AtomicInteger solves = new AtomicInteger();
    Parameter list = NetworkInputs.SERVICE_TIMES;
    SameRanges<Double> kept =
        NetworkInputs.kept(
            in -> {
              reads.incrementAndGet();
              return new Question(in.list(list)[0], solves);
            },
            list,
            NetworkInputs.SERVERS);
    SheetFunction function =
        SheetFunction.declare("KEPT", "")
            .takes(Parameter.number("node", Domain.COUNT, ""), list, NetworkInputs.SERVERS)
            .example(0)
            .computes(kept::get);

    function.call(List.of(grid("1;2;3"), grid("5,6")));
    assertThat(reads).hasValue(1);
    assertThat(number(function.call(List.of(grid("1"), grid("5,6"))))).isEqualTo(5);
    assertThat(solves).hasValue(1);
    assertThat(number(function.call(List.of(grid("1"), grid("7,6"))))).isEqualTo(7);
  }

  /** Changes the numbers within the ranges, which the catalog's own test leaves whole. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "OPEN ALL 0;1;2;3| 1,0,0.1 0,0.5,0;0,0,0.5;0.5,0,0 0.5,0.25,2 1,inf,3",
        "OPEN_PROB| 1,2,0 1,0,0.1 0,0.5,0;0,0,0.5;0.5,0,0 0.5,0.25,2 1,inf,3",
        "CLOSED ALL 0;1;2;3| 7 1,2,0.5 0.5,0.25,2 1,inf,3",
        "CLOSED ALL 0;1;2;3 7| 1,1e-20,0;0,1,1e-20;1e-20,0,1 0.5,0.25,2 1,inf,3",
        "CLOSED_PROB| 1,2,4 1,2,0.5 0.5,0.25,2 1,inf,3",
        "MIXED ALL 0 0;1;2;3| 3,0,2 0,0.2,0 1,2,1;2,1,0;0,1,3 1,1,inf",
        "MIXED ALL 1 0;1;2;3 9000,0,9000| 0,0.2,0 1,2,1;2,1,0;0,1,3 1,1,inf",
        "DELAY| 8 4,6 9600,9600 1200"
      })
  void anyNumbersGiveAValueInRangeOrASentence(String pattern) {
    Random random = new Random(1);
    String[] parts = pattern.split("\\|", -1);
    for (int i = 0; i < Integer.getInteger("mutations", 300); i++) {
      String changed =
          Pattern.compile("[^ ,;]+")
              .matcher(parts[1])
              .replaceAll(
                  cell ->
                      random.nextInt(6) > 0
                          ? cell.group()
                          : AWKWARD.get(random.nextInt(AWKWARD.size())));
      for (int node = 0; node < (parts[0].contains("ALL") ? 4 : 1); node++) {
        String line = parts[0].replace("0;1;2;3", "" + node) + changed;
        assertInRange(line, call(line));
      }
    }
  }

  private static void assertInRange(String line, Grid result) {
    for (int row = 0; row < result.rows(); row++) {
      Value value = result.at(row, result.columns() - 1);
      boolean isShare =
          line.contains("_PROB")
              || (result.at(row, 0) instanceof Value.Text label
                  && label.text().matches("RHO|PWAIT"));
      if (value instanceof Value.Numeric numeric) {
        assertThat(numeric.number()).as(line).isBetween(0.0, isShare ? 1 : Double.MAX_VALUE);
      } else if (value instanceof Value.Failure failure) {
        assertThat(failure.reason())
            .as(line)
            .endsWith(".")
            .doesNotContain("NaN", "Infinity", "arrival_rate ", "service_time ");
      }
    }
  }
}
