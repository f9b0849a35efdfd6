package org.queuesheet.batch.write;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A value as plain text. */
public final class Shown {
  private static final int LONGEST_NUMBER = 25;

  private Shown() {}

  /** A number at full precision, text as it is, TRUE or FALSE, an error's code, or nothing. */
  public static String text(ValueEval value) {
    if (value instanceof NumberEval number) {
      Bytes digits = new Bytes(LONGEST_NUMBER);
      Digits.append(number.getNumberValue(), digits);
      return digits.toString();
    }
    if (value instanceof ErrorEval error) {
      return error.getErrorString();
    }
    return value instanceof StringValueEval text ? text.getStringValue() : "";
  }
}
