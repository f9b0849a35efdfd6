package org.queuesheet.batch;

/**
 * Something in a template that would stop a fill, or make its results mislead.
 *
 * @param place a cell such as {@code Plan!B7}, or else a name, a table or "The workbook"
 * @param sentence the cause, and the remedy where there is one
 */
public record Finding(Severity severity, String place, String sentence) {
  public static final Finding PRECISION_AS_SHOWN =
      new Finding(
          Severity.STOPS,
          "The workbook",
          "It is set to \"precision as shown\", which the filler does not support. Turn that"
              + " off (in Calc, Tools > Options > LibreOffice Calc > Calculate), and use"
              + " ROUND where a result must be rounded.");

  /** In falling order. */
  public enum Severity {
    /** No fill can be done. */
    STOPS,
    /** Some fills fail, such as those that change a table's size. */
    MAY_STOP,
    /** A fill goes through, but its results may not be what the author expects. */
    MISLEADS
  }

  @Override
  public String toString() {
    return place + ": " + sentence;
  }
}
