package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.sheet.Grids.arguments;
import static org.queuesheet.sheet.Written.number;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.queuesheet.numerics.Work;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;

/** One formula that asks for much shares its work, or is refused. Work is counted, not timed. */
class WorkLimitsTest {
  private static Grid call(String name, Object... arguments) {
    return Catalog.find(name).orElseThrow().call(arguments(arguments));
  }

  private static Grid column(int rows, IntToDoubleFunction cell) {
    return Grid.of(rows, 1, (row, column) -> new Value.Numeric(cell.applyAsDouble(row)));
  }

  private static String refusal(Grid result) {
    return ((Value.Failure) result.at(0, 0)).reason();
  }

  /** So much room is as good as unlimited, where the wait is 2 at a rate of 16/21. */
  @Test
  void aLargeBufferIsSolvedForItsLoad() {
    Grid rate = call("QUEUE_SOLVE", "ARRIVAL_RATE", "TW", 2, "M/G/1/40000", 0, "gamma(1, 0.5)");
    assertThat(number(rate.at(0, 0))).isCloseTo(16 / 21.0, within(1e-10));
  }

  @Test
  void aSearchOfCostlyTrialsStopsAtItsLimit() {
    Work work = Work.fromNow();
    assertThat(
            refusal(
                call("QUEUE_SOLVE", "ARRIVAL_RATE", "TW", 9, "M/G/1/50000", 0, "lognormal(1, 2)")))
        .contains("limit on work");
    assertThat(work.soFar()).isLessThan(5_000_000_000L);
  }

  @Test
  void aRangeOfCountsSharesOneSolution() {
    Work one = Work.fromNow();
    call("QUEUE", "PN", "M/G/1/999", 0.9, "gamma(1, 2)", 0);
    long forOne = one.soFar();
    Work all = Work.fromNow();
    List<Value> chances =
        call("QUEUE", "PN", "M/G/1/999", 0.9, "gamma(1, 2)", column(1000, n -> n)).elements();
    assertThat(all.soFar()).isPositive().isEqualTo(forOne);
    assertThat(chances.stream().mapToDouble(cell -> number(cell)).sum())
        .isCloseTo(1, within(1e-12));
  }

  /** In a line of states that are left at the rate 1, the second is reached by one jump. */
  @Test
  void aChainTakesManyTimesInAnyOrderUpToItsLimit() {
    int states = 200;
    Grid line =
        Grid.of(
            states,
            states,
            (from, to) ->
                new Value.Numeric(to == from + 1 ? 1 : to == from && to < states - 1 ? -1 : 0));
    Grid times = column(1000, row -> Math.pow(1.01, row * 37 % 1000 - 400));
    Grid chances = call("MARKOV_AT", 2, line, 1, times);
    for (int row = 0; row < times.rows(); row++) {
      double time = number(times.at(row, 0));
      assertThat(number(chances.at(row, 0)) / (time * Math.exp(-time))).isCloseTo(1, within(1e-10));
    }
    assertThat(refusal(call("MARKOV_AT", 2, line, 1, column(6251, row -> row))))
        .contains("6250 times");
  }

  @Test
  void aLongLogIsPlayedOnlySoOften() {
    Grid log = column(100_000, row -> row);
    Grid many = column(301, row -> row + 1);
    assertThat(refusal(call("QUEUE_REPLAY", "TW", 0, log, log, many))).contains("30 million");
    assertThat(refusal(call("QUEUE_BACKLOG", "QUEUE", 0, log, many))).contains("30 million");
  }
}
