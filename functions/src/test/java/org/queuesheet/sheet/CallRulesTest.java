package org.queuesheet.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.sheet.Grids.arguments;
import static org.queuesheet.sheet.Grids.column;
import static org.queuesheet.sheet.Grids.row;
import static org.queuesheet.sheet.Grids.value;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.sheet.catalog.Catalog;

class CallRulesTest {
  private static final Parameter ITEMS = Parameter.list("items", Domain.NON_NEGATIVE, "Items.");
  private static final SheetFunction TOTAL =
      SheetFunction.declare("TOTAL", "Sum of a list.")
          .takes(ITEMS)
          .example(1, 1)
          .computes(in -> Arrays.stream(in.list(ITEMS)).sum());

  private static Grid call(String name, Object... given) {
    return Catalog.find(name).orElseThrow().call(arguments(given));
  }

  private static void assertFails(Grid result, ErrorCode code, String reason) {
    assertThat(result.elements())
        .singleElement()
        .isInstanceOfSatisfying(
            Value.Failure.class,
            failure -> {
              assertThat(failure.code()).isEqualTo(code);
              assertThat(failure.reason()).contains(reason);
            });
  }

  @ParameterizedTest
  @CsvSource({"' 3 ',3", "1e2,100", "7%,0.07", "80 %,0.8", "+.5,0.5", "'',0"})
  void numericTextIsANumberAndBlankIsZero(String text, double number) {
    assertThat(call("LITTLE_L", text, 1).elements()).containsExactly(value(number));
  }

  @ParameterizedTest
  @ValueSource(strings = {"many", "1,5", "NaN", "Infinity", "1e999", "0x10", "1d", "1 000", "%"})
  void otherTextIsAWrongValue(String text) {
    assertFails(call("LITTLE_L", -1, text), ErrorCode.VALUE, "time must be a number");
  }

  @Test
  void aShareOverOneIsNeverTakenForAPercentage() {
    assertFails(
        call("STAFF_AGENTS", 80, 20, 1, 1800, 180), ErrorCode.NUM, "target must be a share");
  }

  @Test
  void countsAreWholeWithinNoise() {
    assertThat(call("UTILIZATION", 1, 1, 2 - 1e-10).elements()).containsExactly(value(0.5));
    assertFails(call("UTILIZATION", 1, 1, 2 + 1e-8), ErrorCode.NUM, "servers must be a whole");
  }

  @Test
  void zeroBlankAndOmittedAllMeanNotGiven() {
    assertThat(call("UTILIZATION", 3, 1, row(0, "", Value.OMITTED)).elements())
        .containsExactly(value(3), value(3), value(3));
  }

  @Test
  void aRangeGivesAResultOrAnErrorPerElement() {
    Grid result = call("LITTLE_L", column(1, "x", -1, ""), 2);
    assertThat(result.rows()).isEqualTo(4);
    assertThat(result.at(0, 0)).isEqualTo(value(2));
    assertFails(Grid.of(result.at(1, 0)), ErrorCode.VALUE, "rate");
    assertFails(Grid.of(result.at(2, 0)), ErrorCode.NUM, "rate");
    assertThat(result.at(3, 0)).isEqualTo(value(0));
  }

  @Test
  void aColumnAndARowMakeATable() {
    Grid result = call("LITTLE_L", column(1, 2), row(10, 20, 30));
    assertThat(result.columns()).isEqualTo(3);
    assertThat(result.elements()).isEqualTo(row(10, 20, 30, 20, 40, 60).elements());
  }

  @Test
  void shapesAndArgumentCountsMustFit() {
    assertFails(call("LITTLE_L", row(1, 2), row(1, 2, 3)), ErrorCode.VALUE, "does not match");
    assertFails(call("LITTLE_L", 1), ErrorCode.VALUE, "time is missing");
    assertFails(call("LITTLE_L", Value.OMITTED, 1), ErrorCode.VALUE, "rate is missing");
    assertFails(call("LITTLE_L", 1, 2, 3), ErrorCode.VALUE, "too many");
  }

  @Test
  void resultsPastALimitAreRefused() {
    Grid tall = Grid.of(2000, 1, (row, column) -> value(1));
    Grid wide = Grid.of(1, 2000, (row, column) -> value(1));
    assertFails(call("ERLANGB", tall, wide), ErrorCode.NUM, "past the limit");
    assertFails(call("LITTLE_L", 1e200, 1e200), ErrorCode.NUM, "too large");
  }

  @Test
  void aListIsARowOrAColumn() {
    assertThat(TOTAL.call(arguments(row(1, "2", "", ""))).elements()).containsExactly(value(3));
    assertThat(TOTAL.call(arguments(column(1, 2))).elements()).containsExactly(value(3));
    assertThat(TOTAL.call(arguments(row(1, "", 2))).elements()).containsExactly(value(3));
    assertFails(TOTAL.call(arguments(row(1, "x", 2))), ErrorCode.VALUE, "Item 2 of items");
    assertFails(
        TOTAL.call(arguments(Grid.of(2, 2, (r, c) -> value(1)))), ErrorCode.VALUE, "row or column");
  }

  @Test
  void whyGivesTheSentenceOrOkForEachElement() {
    assertThat(call("QUEUE_WHY", " qs.erlangb ", row(1, "x"), 1).elements())
        .containsExactly(value("OK"), value("servers must be a number, but is the text \"x\"."));
    assertFails(call("QUEUE_WHY", "SUM", 1), ErrorCode.VALUE, "function_name");
  }

  @Test
  void aDeclarationNeedsAnExample() {
    assertThatThrownBy(() -> SheetFunction.declare("X", "X.").computes(in -> 1))
        .hasMessageContaining("without an example");
  }
}
