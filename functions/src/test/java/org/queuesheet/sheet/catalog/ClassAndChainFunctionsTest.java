package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesheet.sheet.Written.grid;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Exact;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Grids;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.Written;

/** A call is written as words: rows apart by ";", cells by ",", and "_" for one left out. */
class ClassAndChainFunctionsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QUEUE_PRIORITY TR 1,2 8,8 0.01,0.1 | 0.09782608695652174,0.8318840579710148
          QUEUE_PRIORITY TW 1 0.5,9,9 1,2,50 | 3
          QUEUE_PRIORITY TW 1 0.5,9,9 1,2,50 _ 1 | 1
          QUEUE_PRIORITY TW 1 0.5,0.25,9 1,2,50 | 3
          QUEUE_PRIORITY TW,L,X 2 0.5,0 1,3 | 2,0,0
          QUEUE_PRIORITY L,X,RHO 2 2,0 1,3 | 0,0,0
          QUEUE_PRIORITY TR 0 0.5,0 1, | 2
          QUEUE_PRIORITY TW,TR,PWAIT 0 0,0 , | 0,0,0
          QUEUE_PRIORITY TW 1 0.5,, 1,, ,, | 1
          QUEUE_PRIORITY TW 1 0.5 1 0 | 0.5
          QUEUE_PRIORITY STDEV_TR 0 0.25,0.25 1,1 _ 1 | 2.4645636680909817
          QUEUE_SOURCES AVAILABILITY,TW,L 2 1,0 1 1 | 1,0.5,0
          QUEUE_SOURCES AVAILABILITY,TW,X,RHO 0 0,0 0 0 | 1,0,0,0
          QUEUE_SOURCES AVAILABILITY,TW 2 1,3,, 1 100 | 0.25,0
          MARKOV_STEADY 0 0,1;1,0 | 0.5,0.5
          MARKOV_STEADY 0 ,1,,;,0.5,0.5,;,1,,;,,, | 0,0.6666666666666667,0.3333333333333333
          MARKOV_STEADY 0 -1,1,;,,;,, | 0,1
          MARKOV_STEADY 0 -0.3,0.1,0.2;0.3,-0.30000000001,0;0.3,0,-0.3 | 0.5,0.1666666666666667,0.3333333333333333
          MARKOV_STEADY 0 -1e-16,1;1,0 | 0.5,0.5
          MARKOV_STEADY 0 1,1e-300;3e-300,1 | 0.75,0.25
          MARKOV_STEADY 0 -1e-320,1e-320;3e-320,-3e-320 | 0.75,0.25
          MARKOV_AT 0 0,1;1,0 0.25,0.75 3 | 0.75,0.25
          MARKOV_AT 0 1,0;0,1 2 7 | 0,1
          MARKOV_AT 0 0,0;0,0 0.25,0.75 1e300 | 0.25,0.75
          MARKOV_AT 0 -4,1,3;0,0,0;0,0,0 1 1e308 | 0,0.25,0.75
          MARKOV_AT 0 -1,1;3,-3 2,, 0 | 0,1
          """)
  void edgesHaveTheirValues(String call, String expected) {
    assertNumbers(call, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QUEUE_PRIORITY TW 3 0.5,9,9 1,2,50 | NUM | adds up to 18.5 by class 2
          QUEUE_PRIORITY ALL 0 0.5,0.25 1,2 | NUM | no steady state for the whole system
          QUEUE_PRIORITY TW 2 2,0 1,3 | NUM | no steady state for class 2
          QUEUE_PRIORITY TW 1 0.02040816326530612 49 | NUM | no steady state
          QUEUE_PRIORITY TW 3 0.1,0.1 1,1 | NUM | class must be from 1 to 2
          QUEUE_PRIORITY TW 1 0.1,0.1 1,0 | NUM | Item 2 of service_times must be over 0
          QUEUE_PRIORITY TW 1 0.1,0.1 1,1 _ 2 | NUM | preemptive must be
          QUEUE_PRIORITY TW 1 0.1,0.1 1, | VALUE | service_times lists 1 and arrival_rates lists 2
          QUEUE_PRIORITY TW 1 0.1,0.1 1,1 0 | VALUE | service_sds lists 1
          QUEUE_PRIORITY TW 1 0.1,,0.1 1,1,1 | VALUE | Item 2 of arrival_rates is blank
          QUEUE_PRIORITY AVAILABILITY 1 0.1 1 | VALUE | measure must be
          QUEUE_PRIORITY PN 1 0.1 1 | NA | measure must be
          QUEUE_SOURCES L 1 1,two 1 1 | VALUE | Item 2 of source_rates must be a number
          QUEUE_SOURCES L 1 1,2 1 0 | NUM | servers must be over 0
          QUEUE_SOURCES L 1 1,2 0 1 | NUM | service_time must be over 0
          QUEUE_SOURCES METHOD 3 1,2 1 1 | NUM | source must be from 1 to 2
          QUEUE_SOURCES BUSY 0 1,2 1 2 | NA | with several servers
          MARKOV_STEADY 1 0,0.5,0.5;0,1,0;0,0,1 | NUM | no single steady state: in matrix, states 2 and 3
          MARKOV_STEADY 1 0,1;0.5,0.499 | NUM | Row 2 of matrix sums to 0.999
          MARKOV_STEADY 1 0,1;1,-1 | NUM | Row 2 of matrix sums to 0
          MARKOV_STEADY 1 -1e-12,2e-12;1,-1 | NUM | Row 1 of matrix sums to 1E-12
          MARKOV_STEADY 1 1.5,-0.5;1,0 | NUM | Row 1, column 2 of matrix must be 0 or more
          MARKOV_STEADY 3 0,1;1,0 | NUM | state must be from 1 to 2
          MARKOV_STEADY 1 0,1,0;1,0,0 | VALUE | must be square, but is 2 by 3
          MARKOV_STEADY 1 0,1;x,0 | VALUE | Row 2, column 1 of matrix must be a number
          MARKOV_STEADY 1 ,;, | VALUE | matrix is blank
          MARKOV_AT 1 0,1;1,0 1 1.5 | NUM | time, in a discrete chain, must be a whole number
          MARKOV_AT 1 0,1;1,0 0 1 | NUM | initial must be a state from 1 to 2
          MARKOV_AT 1 0,1;1,0 0.5,0.25 1 | NUM | initial must sum to 1
          MARKOV_AT 1 0,1;1,0 0.5,0.5,0 1 | VALUE | initial lists 3
          """)
  void errorsSayWhatToMend(String call, String code, String reason) {
    assertThat(call(call).at(0, 0))
        .isInstanceOfSatisfying(
            Value.Failure.class,
            failure -> {
              assertThat(failure.code().name()).isEqualTo(code);
              assertThat(failure.reason()).contains(reason);
            });
  }

  @ParameterizedTest
  @CsvSource({"QUEUE_PRIORITY, '0.1,0.2 1,2', 21", "QUEUE_SOURCES, '1,2 1 1', 22"})
  void eachRowOfTheTableIsItsMeasure(String name, String arguments, int rows) {
    for (int index = 0; index <= 2; index++) {
      String rest = " " + index + " " + arguments;
      Grid table = call(name + " ALL" + rest);
      assertThat(table.rows()).isEqualTo(rows);
      for (int row = 0; row < rows; row++) {
        String label = ((Value.Text) table.at(row, 0)).text();
        assertThat(table.at(row, 1)).isEqualTo(call(name + " " + label + rest).at(0, 0));
      }
    }
  }

  @Test
  void extremeListsGiveValuesInRangeOrSentences() {
    SplittableRandom random = new SplittableRandom(6);
    double[] sizes = {0, 1e-100, 1e-50, 1e-9, 0.3, 1, 7, 1e9, 1e50, 1e100};
    for (int i = 0; i < 2000; i++) {
      Object[] x = random.ints(9, 0, sizes.length).mapToObj(pick -> sizes[pick]).toArray();
      String start = " ALL " + random.nextInt(4) + " %s,%s,%s %s";
      assertInRange(call(("QUEUE_PRIORITY" + start + ",%s,%s _ " + i % 2).formatted(x)));
      assertInRange(call(("QUEUE_PRIORITY" + start + ",%s,%s %s,%s,%s " + i % 2).formatted(x)));
      assertInRange(call(("QUEUE_SOURCES" + start + " " + (1 + i % 3)).formatted(x)));
    }
  }

  private static void assertInRange(Grid table) {
    for (int row = 0; row < table.rows(); row++) {
      String label = table.at(row, 0) instanceof Value.Text text ? text.text() : "";
      if (table.at(row, 1) instanceof Value.Numeric numeric) {
        boolean isShare = List.of("RHO", "PWAIT", "AVAILABILITY").contains(label);
        assertThat(numeric.number()).as(label).isBetween(0.0, isShare ? 1 : Double.MAX_VALUE);
      } else if (table.at(row, 1) instanceof Value.Failure failure) {
        assertThat(failure.reason()).endsWith(".").doesNotContain("NaN");
        // Only a busy period can outgrow a number.
        assertThat(!failure.reason().contains("too large") || label.matches("BUSY|SERVED"))
            .as(label)
            .isTrue();
      }
    }
  }

  @Test
  void sizesPastTheLimitsAreRefused() {
    Grid ones = Grid.of(1001, 1, (i, j) -> Grids.value(1));
    Grid still = Grid.of(601, 601, (i, j) -> Grids.value(0));
    Grid larger = Grid.of(1001, 1001, (i, j) -> Grids.value(0));
    assertThat(call("QUEUE_SOURCES", Grids.arguments("L", 0, ones, 1, 1)).at(0, 0).toString())
        .contains("1,000 sources");
    assertThat(call("MARKOV_AT", Grids.arguments(1, still, 1, 1)).at(0, 0).toString())
        .contains("600 states");
    assertThat(call("MARKOV_STEADY", Grids.arguments(1, larger)).at(0, 0).toString())
        .contains("1,000 states");
  }

  @Test
  void aColumnOfStatesIsTheWholeRow() {
    Grid matrix =
        Grid.of(300, 300, (i, j) -> Grids.value(j == 0 ? 0.5 : j == (i % 299) + 1 ? 0.5 : 0));
    Grid states = Grids.column(IntStream.rangeClosed(1, 300).boxed().toArray());
    assertThat(call("MARKOV_AT", Grids.arguments(states, matrix, 1, 40)).elements())
        .isEqualTo(call("MARKOV_AT", Grids.arguments(0, matrix, 1, 40)).elements())
        .startsWith(Grids.value(0.5), Grids.value(0.25));
  }

  private static void assertNumbers(String call, String expected) {
    List<Value> wanted = grid(expected).elements();
    List<Value> actual = call(call).elements();
    assertThat(actual).hasSameSizeAs(wanted).hasOnlyElementsOfType(Value.Numeric.class);
    for (int i = 0; i < wanted.size(); i++) {
      Exact.of(((Value.Numeric) wanted.get(i)).number())
          .assertMatches(((Value.Numeric) actual.get(i)).number(), call);
    }
  }

  private static Grid call(String call) {
    return Written.call(List.of(call.split(" ", -1)));
  }

  private static Grid call(String name, List<Grid> arguments) {
    return Catalog.find(name).orElseThrow().call(arguments);
  }
}
