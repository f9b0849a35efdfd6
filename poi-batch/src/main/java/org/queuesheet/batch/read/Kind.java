package org.queuesheet.batch.read;

import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.notation.CellFormat;

/** What an input cell holds, judged by its format and its sample value, and so how text is read. */
public enum Kind {
  NUMBER("number", "a number, such as 1234.5 or 80%"),
  DATE("date", "a date, such as 2027-03-31"),
  TIME("time", "a time, such as 08:30"),
  MINUTES("minutes and seconds", "a time, such as 3:05"),
  PERCENT("percentage", "a number, such as 0.8 or 80%"),
  TRUTH("TRUE or FALSE", "TRUE or FALSE"),
  TEXT("text", "text"),
  /** A blank cell with no format: numbers are numbers, and the rest is text. */
  ANY("number or text", "text");

  private final String label;
  private final String expected;

  Kind(String label, String expected) {
    this.label = label;
    this.expected = expected;
  }

  public static Kind of(String format, ValueEval sample) {
    if (sample instanceof StringEval) {
      return TEXT;
    }
    return switch (CellFormat.of(format)) {
      case TEXT -> TEXT;
      case DATE -> DATE;
      case TIME -> TIME;
      case MINUTES -> MINUTES;
      case PERCENT -> PERCENT;
      case NUMBER -> sample instanceof BoolEval ? TRUTH : NUMBER;
      case GENERAL ->
          sample instanceof BoolEval ? TRUTH : sample instanceof NumberEval ? NUMBER : ANY;
    };
  }

  public String label() {
    return label;
  }

  /** The words that complete "it is not ...". */
  String expected() {
    return expected;
  }

  boolean takesNumbers() {
    return this != DATE && this != TRUTH && this != TEXT;
  }
}
