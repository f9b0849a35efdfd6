package org.queuesheet.batch.evaluate;

/**
 * A compiled formula.
 *
 * @param row the row for which the relative references hold
 */
record Program(Code code, int row, boolean callsSubtotal) {
  /** Whether the result is a computed array, of which an ordinary cell shows the first element. */
  boolean givesArray() {
    return code.gives() == Code.Gives.ARRAY;
  }
}
