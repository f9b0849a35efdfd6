package org.queuesheet.sheet;

/** The errors a sheet function can give. */
public enum ErrorCode {
  /** A wrong type, an unknown word or mismatched shapes. */
  VALUE("#VALUE!"),
  /** Out of range, past a limit, or no steady state. */
  NUM("#NUM!"),
  /** The model does not offer this. */
  NA("#N/A");

  private final String shown;

  ErrorCode(String shown) {
    this.shown = shown;
  }

  /** The error as a cell shows it. */
  public String shown() {
    return shown;
  }
}
