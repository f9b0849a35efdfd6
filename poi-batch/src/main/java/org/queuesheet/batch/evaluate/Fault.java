package org.queuesheet.batch.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/**
 * Why some cells can get no value at all, not even an error.
 *
 * @param cells one, or those of a loop, each of which reads the next
 */
record Fault(List<Address> cells, String sentence) {
  static final String BEYOND_FILLER =
      "The filler cannot calculate this use of a built-in function or an operator.";

  private static final int MOST_NAMED = 12;

  static Fault loop(Workbook workbook, List<Address> cells) {
    return new Fault(
        cells,
        "The formula depends on its own result (a circular reference): " + path(workbook, cells));
  }

  static Fault possibleLoop(Workbook workbook, List<Address> cells) {
    return new Fault(
        cells,
        "With other data the formula may depend on its own result (a circular reference): "
            + path(workbook, cells));
  }

  /** Has no sentence, since the refusal has one. */
  static Fault refusedBefore(Address cell) {
    return new Fault(List.of(cell), "");
  }

  BadInputException asException(Workbook workbook) {
    return new BadInputException(sentence).at(workbook.describe(cells.get(0)));
  }

  static String sentenceFor(RuntimeException cause) {
    return cause instanceof BadInputException explained ? explained.sentence() : BEYOND_FILLER;
  }

  private static String path(Workbook workbook, List<Address> cells) {
    int more = cells.size() - MOST_NAMED;
    return cells.stream().limit(MOST_NAMED).map(workbook::describe).collect(joining(" -> "))
        + (more > 0 ? " -> " + more + " more" : "")
        + " -> "
        + workbook.describe(cells.get(0))
        + (Settings.iterates(workbook)
            ? ". The workbook turns iteration on, but iteration is not supported."
            : ".");
  }
}
