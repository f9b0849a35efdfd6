package org.queuesheet.addin.menu;

/** Why one cell has an error. */
sealed interface Cause {
  /** The error starts in this cell. */
  record Here(String reason) implements Cause {}

  /**
   * The cell passes on another's error.
   *
   * @param remark empty where that is certain, or else how the other cell was chosen
   */
  record From(Area cell, String remark) implements Cause {}
}
