package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.sheet.Grids.arguments;
import static org.queuesheet.sheet.Grids.column;
import static org.queuesheet.sheet.Grids.row;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;

class DayFunctionTest {
  private static Grid day(Object measure, Object period, Object calls, Object aht) {
    return DayFunction.declaration()
        .call(arguments(measure, period, row(12, 8, 11, 3), calls, 1800, aht, 20, 600));
  }

  private static String refusal(Grid result) {
    Value.Failure failure = (Value.Failure) result.at(0, 0);
    return failure.code() + " " + failure.reason();
  }

  @Test
  void aBlankHandleTimeWithNoCallsIsTheOneBefore() {
    Grid calls = column(94, "", 135, 0);
    assertThat(
            day(row("L", " sl", "Abandon"), column(1, 2, 3, 4, 0), calls, row(180, "", 200, ""))
                .elements())
        .hasSize(15)
        .allMatch(Value.Numeric.class::isInstance)
        .isEqualTo(
            day(row("L", "SL", "ABANDON"), column(1, 2, 3, 4, 0), calls, row(180, 180, 200, 200))
                .elements());
  }

  @Test
  void whatDoesNotFitIsNamed() {
    Grid calls = row(94, 89, 135, 5);
    assertThat(refusal(day("ASA", 1, calls, 180))).startsWith("VALUE measure must be");
    assertThat(refusal(day("L", 5, calls, 180))).startsWith("NUM period must be from 1 to 4");
    assertThat(refusal(day("L", 1, row(94, 89), 180))).startsWith("VALUE agents lists 4");
    assertThat(refusal(day("L", 1, calls, row(180, 200)))).startsWith("VALUE aht lists 2");
    assertThat(refusal(day("L", 1, calls, row(180, "", 200, 200))))
        .startsWith("NUM aht of period 2 must be over 0");
  }

  @Test
  void aQuestionIsSolvedOnceWhileItIsRecent() {
    AtomicInteger solved = new AtomicInteger();
    Recent<Integer, Integer> squares =
        new Recent<>(
            3,
            number -> {
              solved.incrementAndGet();
              if (number < 0) {
                throw new OutOfRangeException("Negative.");
              }
              return number * number;
            });

    assertThat(IntStream.range(0, 9000).parallel().map(i -> squares.get(i % 3)).sum())
        .isEqualTo(15_000);
    assertThat(solved).hasValue(3);

    List.of(0, 1, 2, 3, 1, 2, 3).forEach(squares::get);
    assertThat(solved).hasValue(4);
    assertThat(squares.get(0)).isZero();
    assertThat(solved).hasValue(5);

    assertThatThrownBy(() -> squares.get(-1)).hasMessage("Negative.");
    assertThatThrownBy(() -> squares.get(-1)).hasMessage("Negative.");
    assertThat(solved).hasValue(6);
  }
}
