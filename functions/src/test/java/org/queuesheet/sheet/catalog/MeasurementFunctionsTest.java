package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.sheet.Grids.column;
import static org.queuesheet.sheet.Grids.row;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuesheet.sheet.ErrorCode;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Grids;
import org.queuesheet.sheet.Value;

class MeasurementFunctionsTest {
  private static final String BACKLOG = "QUEUE_BACKLOG";
  private static final String REPLAY = "QUEUE_REPLAY";
  private static final String ESTIMATE = "ESTIMATE";
  private static final String ARRIVALS = "ESTIMATE_ARRIVALS";
  private static final String PATIENCE = "ESTIMATE_PATIENCE";

  @Test
  void samplesSkipBlanksAndReadNumericText() {
    assertThat(number(call(ESTIMATE, " mean ", column("", 2, "", "4", 0, "")))).isEqualTo(2);
    assertThat(number(call(ESTIMATE, "MEAN", row(-1, -3)))).isEqualTo(-2);
    assertThat(number(call(ARRIVALS, "RATE", row(4, "", 0, 10, 3, 7)))).isEqualTo(0.4);
    assertThat(number(call(ARRIVALS, "COUNT", row("", "")))).isZero();
    assertThat(call(ESTIMATE, "ALL", "").elements()).isEqualTo(call(ESTIMATE, "ALL", 0).elements());
  }

  @Test
  void pairedListsKeepTheirPlacesAmongBlankRows() {
    Grid arrivals = column(2, "", 0, 1, "");
    Grid services = row(3, "", 3, 3);
    assertThat(number(call(REPLAY, "TW", 1, arrivals, services))).isEqualTo(4);
    assertThat(number(call(REPLAY, "DEPARTURE", 4, arrivals, services))).isEqualTo(6);
    assertThat(number(call(REPLAY, "TW", 0, arrivals, services))).isEqualTo(2);
    assertRefused(call(REPLAY, "TW", 2, arrivals, services), ErrorCode.NA, "Item 2 is blank");
    assertThat(number(call(PATIENCE, row(10, "", 30), row(1, "", 0)))).isEqualTo(40);
  }

  @Test
  void noArrivalsAreNoWait() {
    assertThat(number(call(REPLAY, "TW", 0, row("", ""), row("", "")))).isZero();
    assertThat(number(call(BACKLOG, "QUEUE", 0, row("", ""), 5))).isZero();
  }

  @Test
  void mistakesInAListSayWhereTheyAre() {
    assertRefused(call(ESTIMATE, "MEAN", row(1, "", "n/a")), ErrorCode.VALUE, "Item 3 of samples");
    assertRefused(call(BACKLOG, "QUEUE", 1, row(1, "", 2), 1), ErrorCode.VALUE, "Item 2 of inputs");
    assertRefused(
        call(REPLAY, "TW", 0, row(0, 1), row("", 1)), ErrorCode.VALUE, "Item 1 of service_times");
    assertRefused(
        call(REPLAY, "TW", 0, row(0, 1), row(1, -1)), ErrorCode.NUM, "Item 2 of service_times");
    assertRefused(
        call(REPLAY, "TW", 0, row(0, 1), 1),
        ErrorCode.VALUE,
        "lists 2 items and service_times lists 1");
    assertRefused(call(PATIENCE, row(1, 2), row("", 1)), ErrorCode.VALUE, "Item 1 of abandoned");
    assertRefused(call(PATIENCE, row(1, 2), row(1, 2)), ErrorCode.NUM, "Item 2 of abandoned");
  }

  @Test
  void questionsWithNoAnswerAreRefused() {
    assertRefused(call(PATIENCE, row(1, 2), row(0, 0)), ErrorCode.NUM, "gave up");
    assertRefused(call(ESTIMATE, "STDEV", row(1, "")), ErrorCode.NUM, "2 or more");
    assertRefused(call(ESTIMATE, "HIGH", row(1, 2), 95), ErrorCode.NUM, "confidence");
    assertRefused(call(ESTIMATE, "DIST", row(5, -2)), ErrorCode.NUM, "0 or more");
    assertRefused(call(ESTIMATE, "MODE", row(1, 2)), ErrorCode.VALUE, "MODE");
    assertRefused(call(ESTIMATE, "TW", row(1, 2)), ErrorCode.NA, "TW");
    assertRefused(call(ARRIVALS, "RATE", row(3, 3)), ErrorCode.NUM, "the same");
    assertRefused(call(ARRIVALS, "P_POISSON", row(0, 0, 9, 9)), ErrorCode.NUM, "different");
    assertRefused(call(REPLAY, "TW", 3, row(0, 1), row(1, 1)), ErrorCode.NUM, "item is 3");
    assertRefused(call(REPLAY, "RHO", 1, row(0, 1), row(1, 1)), ErrorCode.NA, "One item");
    assertRefused(call(BACKLOG, "QUEUE", 3, row(0, 1), 1), ErrorCode.NUM, "period is 3");
  }

  /** By Pollaczek and Khinchine, 0.1 * (9 + 4) / 2 / 0.7. */
  @Test
  void queueTakesTheFittedText() {
    Grid service = call(ESTIMATE, "DIST", row(1, 3, 5));
    assertThat(number(call("QUEUE", "TW", "M/G/1", 0.1, service)))
        .isCloseTo(13 / 14.0, within(1e-14));
    Grid gaps = call(ARRIVALS, "DIST", row(0, 4, 10, 18));
    assertThat(number(call("QUEUE", "RHO", "G/G/1", gaps, service))).isCloseTo(0.5, within(1e-14));
  }

  /** Were the trace read or replayed for each element, this would not end. */
  @Test
  void aMillionItemsInReverseAreAskedForInOneCall() {
    int count = 1_000_000;
    Grid arrivals = Grid.of(count, 1, (i, column) -> new Value.Numeric(1.8e9 + count - i));
    Value service = new Value.Numeric(1.1);
    Grid services = Grid.of(count, 1, (i, column) -> service);
    Grid items = Grid.of(count / 10, 1, (i, column) -> new Value.Numeric(10 * i + 1));
    Grid waits = call(REPLAY, "TW", items, arrivals, services, row(1, 2));
    assertThat(number(waits)).isCloseTo((count - 1) * (1.1 - 1), within(1e-5));
    assertThat(waits.at(0, 1)).isEqualTo(new Value.Numeric(0));
    assertRefused(call(REPLAY, "TW", items, arrivals, items), ErrorCode.VALUE, "must match");
  }

  @Test
  void anyListGivesAValueOrASentenceForEveryMeasure() {
    Object[] pool = {0, 0, 1, 1, 2, 3, 0.1, 0.3, 1 / 60.0, 60, 1e-100, 1e-9, 1.8e9, 1e100, -1, ""};
    SplittableRandom random = new SplittableRandom(9);
    for (int i = 0; i < 300; i++) {
      Object[] few =
          random.ints(random.nextInt(1, 6), 0, pool.length).mapToObj(k -> pool[k]).toArray();
      Grid list =
          row(random.ints(random.nextInt(1, 40), 0, few.length).mapToObj(k -> few[k]).toArray());
      Stream.of(
              call(ESTIMATE, "ALL", list),
              call(ARRIVALS, "ALL", list),
              call(REPLAY, "ALL", 0, list, list, 2),
              call(BACKLOG, "ALL", 0, list, few[0]))
          .flatMap(table -> table.elements().stream())
          .filter(Value.Failure.class::isInstance)
          .forEach(
              failure ->
                  assertThat(((Value.Failure) failure).reason())
                      .as("%s", list.elements())
                      .endsWith(".")
                      .doesNotContain(List.of("NaN", "too large")));
    }
  }

  private static Grid call(String name, Object... arguments) {
    return Catalog.find(name).orElseThrow().call(Grids.arguments(arguments));
  }

  private static double number(Grid result) {
    return ((Value.Numeric) result.at(0, 0)).number();
  }

  private static void assertRefused(Grid result, ErrorCode code, String words) {
    Value.Failure failure = (Value.Failure) result.at(0, 0);
    assertThat(failure.code()).isEqualTo(code);
    assertThat(failure.reason()).contains(words);
  }
}
