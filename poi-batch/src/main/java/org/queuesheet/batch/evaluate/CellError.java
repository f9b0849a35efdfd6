package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.queuesheet.batch.workbook.Address;

/**
 * An error value, traced to the cell where it arose.
 *
 * @param reason a sentence
 */
public record CellError(Address origin, ErrorEval error, String reason) {
  private static final String UNAVAILABLE =
      "A look-up found nothing, or the formula says that no value is available.";

  /** For an error that a built-in function or an operator raised; POI gives no reason. */
  static CellError unexplained(Address origin, ErrorEval error) {
    String reason =
        switch (error.getErrorString()) {
          case "#DIV/0!" -> "The formula divides by 0, or averages no numbers.";
          case "#VALUE!" ->
              "The formula has text where it needs a number, or ranges that do not fit.";
          case "#NUM!" -> "A number is out of range for a built-in function, or too large.";
          case "#REF!" -> "The formula refers to a cell that does not exist.";
          case "#N/A" -> UNAVAILABLE;
          default -> "The formula or the cell holds this error.";
        };
    return new CellError(origin, error, reason);
  }

  public String code() {
    return error.getErrorString();
  }

  /** A built-in #N/A, which templates use on purpose to leave gaps in charts. */
  public boolean mayBeIntended() {
    return reason.equals(UNAVAILABLE);
  }
}
