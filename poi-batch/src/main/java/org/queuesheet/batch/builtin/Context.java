package org.queuesheet.batch.builtin;

import java.util.Optional;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/** What a function may ask of the formula that calls it. */
public interface Context {
  Workbook workbook();

  /** Where the formula runs. */
  Address cell();

  /** The cells that a name or a table reference stands for; empty for any other text. */
  Optional<ValueEval> cellsCalled(String text);

  /** The cells at an address in A1 or R1C1 notation, or an error. */
  ValueEval cellsAt(String address, boolean isA1);

  /** Is told the reason for the error that a function is about to give. */
  void raised(String reason);
}
