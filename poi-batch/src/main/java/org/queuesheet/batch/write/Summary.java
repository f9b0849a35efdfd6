package org.queuesheet.batch.write;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A table with a row for each scenario, written as the rows come. */
public interface Summary {
  /**
   * A column.
   *
   * @param format the number format of its values
   * @param isData whether its text is from a data file, and may spell a number, a date or a time
   */
  record Column(String name, String format, boolean isData) {}

  /** Takes a value for each column. */
  void row(List<ValueEval> values) throws IOException;

  /** Ends the table, and leaves its stream open. */
  void finish() throws IOException;
}
