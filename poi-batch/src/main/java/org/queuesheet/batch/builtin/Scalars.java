package org.queuesheet.batch.builtin;

import java.text.Normalizer;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.format.General;
import org.queuesheet.batch.builtin.format.Precision;

/** Conversions and comparisons of single values. TRUE and FALSE are the numbers 1 and 0. */
final class Scalars {
  /** The order of the ASCII signs in Unicode's collation; all come before digits and letters. */
  private static final String SIGNS = "\t\n\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  private Scalars() {}

  static NumberEval of(double number) {
    Failure.unless(Double.isFinite(number), ErrorEval.NUM_ERROR);
    // Adding 0 takes the sign off -0.
    return new NumberEval(number + 0.0);
  }

  /** The value, unless it is an error, which ends the call. */
  static ValueEval checked(ValueEval value) {
    if (value instanceof ErrorEval error) {
      throw new Failure(error);
    }
    return value;
  }

  /**
   * By class: on Java 17 a test for an interface is slow, and makes threads wait for each other.
   */
  static boolean isNumeric(ValueEval value) {
    return value instanceof NumberEval || value instanceof BoolEval;
  }

  static boolean isEmpty(ValueEval value) {
    return value == BlankEval.instance || value == MissingArgEval.instance;
  }

  static double divide(double dividend, double divisor) {
    Failure.unless(divisor != 0, ErrorEval.DIV_ZERO);
    return dividend / divisor;
  }

  static String text(ValueEval value) {
    if (value instanceof NumericValueEval number) {
      return General.text(number.getNumberValue());
    }
    return checked(value) instanceof StringEval text ? text.getStringValue() : "";
  }

  /** Numbers come before text. A blank is 0 beside a number, and empty beside text. */
  static int compare(ValueEval left, ValueEval right) {
    if (left instanceof StringEval || right instanceof StringEval) {
      if (left instanceof NumericValueEval || right instanceof NumericValueEval) {
        return left instanceof StringEval ? 1 : -1;
      }
      return compare(text(left), text(right));
    }
    return Precision.compare(numberOrZero(left), numberOrZero(right));
  }

  /** Alphabetical order: case does not count, and accents only break ties. */
  static int compare(String left, String right) {
    if (left.equalsIgnoreCase(right)) {
      return 0;
    }
    String one = plain(left);
    String other = plain(right);
    for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
      int order = weight(one.charAt(i)) - weight(other.charAt(i));
      if (order != 0) {
        return order;
      }
    }
    return one.length() == other.length()
        ? left.compareToIgnoreCase(right)
        : one.length() - other.length();
  }

  static double numberOrZero(ValueEval value) {
    if (value instanceof NumberEval number) {
      return number.getNumberValue();
    }
    return value == BoolEval.TRUE ? 1 : 0;
  }

  private static String plain(String text) {
    return Normalizer.isNormalized(text, Normalizer.Form.NFD)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  private static int weight(char letter) {
    int sign = SIGNS.indexOf(letter);
    return sign < 0 ? SIGNS.length() + Character.toLowerCase(letter) : sign;
  }
}
