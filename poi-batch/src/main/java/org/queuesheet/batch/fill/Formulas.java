package org.queuesheet.batch.fill;

/** What becomes of the calls of our functions in a written workbook. */
public enum Formulas {
  /** They stay, and need the extension to recalculate. */
  LIVE,
  /** They become ordinary formulas, or where that cannot be done, marked values. */
  PORTABLE,
  /** They become their values. */
  VALUES
}
