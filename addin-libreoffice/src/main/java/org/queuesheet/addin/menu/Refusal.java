package org.queuesheet.addin.menu;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.addin.menu.Book.Result;

/** Asks {@code QUEUE_WHY} for the sentence with which a function refuses its arguments. */
final class Refusal {
  private static final String NO_ERROR = "OK";

  /** A control character, so that no sentence has it. */
  private static final char BETWEEN = 31;

  private Refusal() {}

  static String of(Formula.Call call, Trial trial) {
    StringBuilder why = new StringBuilder("QS.QUEUE_WHY(\"");
    why.append(call.function().orElseThrow().name()).append('"');
    call.arguments().forEach(argument -> why.append(';').append(argument));
    why.append(')');
    Result joined = trial.of("TEXTJOIN(UNICHAR(%s);0;%s)".formatted((int) BETWEEN, why));
    if (joined.isError()) {
      return CalcErrors.meaning(joined.error());
    }
    List<String> sentences = List.of(joined.value().toString().split(String.valueOf(BETWEEN), -1));
    int[] failed =
        IntStream.range(0, sentences.size())
            .filter(i -> !sentences.get(i).equals(NO_ERROR))
            .toArray();
    if (failed.length == 0) {
      return "Calc did not make the call. "
          + CalcErrors.meaning(trial.of(call.whole().text()).error());
    }
    if (sentences.stream().distinct().count() == 1) {
      return sentences.get(0);
    }
    int columns = trial.counts("COLUMNS(" + why + ")", "0")[0];
    int own = ownElement(trial, sentences.size() / columns, columns);
    int shown = IntStream.of(failed).filter(i -> i == own).findFirst().orElse(failed[0]);
    return "Errors: %s of its %s results. %s in %s: %s"
        .formatted(
            failed.length,
            sentences.size(),
            shown == own && !trial.extent().isCell() ? "The one" : "The first is",
            position(shown, sentences.size() / columns, columns),
            sentences.get(shown));
  }

  /** The element that lines up with the cell, in an array formula. */
  private static int ownElement(Trial trial, int rows, int columns) {
    int row = rows == 1 ? 0 : trial.cell().top() - trial.extent().top();
    int column = columns == 1 ? 0 : trial.cell().left() - trial.extent().left();
    return row * columns + column;
  }

  private static String position(int element, int rows, int columns) {
    String row = "row " + (element / columns + 1);
    String column = "column " + (element % columns + 1);
    if (rows > 1 && columns > 1) {
      return row + ", " + column;
    }
    return rows > 1 ? row : column;
  }
}
