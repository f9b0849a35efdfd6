package org.queuesheet.sheet;

/** One element of an argument or a result. */
public sealed interface Value {
  /** An empty cell. Calc sends it as empty text, so the two cannot differ. */
  Value BLANK = new Text("");

  /** An argument left out of the call. */
  Value OMITTED = new Omitted();

  /** The number, or an error where it has overflowed. */
  static Value finite(double number) {
    return Double.isFinite(number)
        ? new Numeric(number + 0.0)
        : new Failure(ErrorCode.NUM, "The result is too large for a number to hold.");
  }

  /** A finite number. Hosts pass TRUE and FALSE as 1 and 0. */
  record Numeric(double number) implements Value {}

  /** Text. */
  record Text(String text) implements Value {}

  /** An error, with the sentence behind it. Only results hold these. */
  record Failure(ErrorCode code, String reason) implements Value {}

  /** See {@link #OMITTED}. */
  record Omitted() implements Value {}
}
