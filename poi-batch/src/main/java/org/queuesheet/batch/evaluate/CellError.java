package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.queuesheet.batch.workbook.Address;

/**
 * An error value, traced to the cell where it arose.
 *
 * @param reason a sentence
 */
public record CellError(Address origin, ErrorEval error, String reason) {
  public String code() {
    return error.getErrorString();
  }

  /** NA() or a written #N/A, which templates use on purpose to leave gaps in charts. */
  public boolean mayBeIntended() {
    return reason.equals(Reasons.ON_PURPOSE);
  }
}
