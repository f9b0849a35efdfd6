package org.queuesheet.batch.builtin;

import java.util.Optional;
import org.apache.poi.ss.formula.eval.ValueEval;

/** An evaluation context that knows the workbook's names and tables. */
public interface Names {
  /** The cells that a name or a table reference stands for; empty for any other text. */
  Optional<ValueEval> cellsCalled(String text);
}
