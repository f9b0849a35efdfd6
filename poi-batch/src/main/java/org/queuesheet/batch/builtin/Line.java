package org.queuesheet.batch.builtin;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.format.General;
import org.queuesheet.batch.builtin.format.Precision;
import org.queuesheet.numerics.Decimal;

/** The first column or the first row of a range, in which a look-up searches. */
record Line(ValueEval range, boolean runsDown) {
  /** Up to this length all of a line is checked for order; of a longer one, as many samples. */
  private static final int CHECKED = 100;

  /** A range of one column or one row. */
  static Line of(ValueEval range) {
    Failure.require(Elementwise.rows(range) == 1 || Elementwise.columns(range) == 1);
    return new Line(range, Elementwise.columns(range) == 1);
  }

  int length() {
    return runsDown ? Elementwise.rows(range) : Elementwise.columns(range);
  }

  ValueEval at(int position) {
    return Elementwise.element(range, runsDown ? position : 0, runsDown ? 0 : position);
  }

  /** The position of the first cell that equals the key, or -1. */
  int find(ValueEval key) {
    Predicate<ValueEval> matches = Cells.isReference(range) ? equalTo(key) : identicalTo(key);
    int length = length();
    for (int position = 0; position < length; position++) {
      if (matches.test(at(position))) {
        return position;
      }
    }
    return -1;
  }

  /** Among cells, text may have wildcards, and also finds the number that it spells. */
  private static Predicate<ValueEval> equalTo(ValueEval key) {
    if (key instanceof NumericValueEval number) {
      double wanted = number.getNumberValue();
      return cell ->
          cell instanceof NumericValueEval value
              && Precision.areAlike(value.getNumberValue(), wanted);
    }
    String text = Scalars.text(key);
    OptionalDouble spelled = Decimal.parse(text);
    return spelled.isPresent() && General.text(spelled.getAsDouble()).equals(text)
        ? Wildcards.matching(text).or(equalTo(Scalars.of(spelled.getAsDouble())))
        : Wildcards.matching(text);
  }

  /** In a computed array Calc knows no wildcards, and forgives no noise. */
  private static Predicate<ValueEval> identicalTo(ValueEval key) {
    return key instanceof NumericValueEval number
        ? cell ->
            cell instanceof NumericValueEval value
                && value.getNumberValue() == number.getNumberValue()
        : cell ->
            cell instanceof StringEval text
                && text.getStringValue().equalsIgnoreCase(Scalars.text(key));
  }

  static boolean isOfKind(ValueEval cell, ValueEval key) {
    return key instanceof StringEval
        ? cell instanceof StringEval
        : key instanceof NumericValueEval && cell instanceof NumericValueEval;
  }

  /**
   * The position of the last cell that is not past the key, or -1. Cells of another kind are
   * skipped.
   *
   * @param direction 1 for a rising line, -1 for a falling one
   */
  int findInSorted(ValueEval key, int direction) {
    requireOrder(key, direction);
    int found = -1;
    int low = 0;
    int high = length() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int probe = middle;
      while (probe >= low && !isOfKind(at(probe), key)) {
        probe--;
      }
      if (probe >= low && Scalars.compare(at(probe), key) * direction > 0) {
        high = probe - 1;
      } else {
        found = probe >= low ? probe : found;
        low = middle + 1;
      }
    }
    return found;
  }

  /** Whether a computed array holds text where the key is a number, or the reverse. */
  private boolean mixesKinds(ValueEval key) {
    return !Cells.isReference(range)
        && IntStream.range(0, length())
            .mapToObj(this::at)
            .anyMatch(
                cell ->
                    !isOfKind(cell, key)
                        && (cell instanceof StringEval || cell instanceof NumericValueEval));
  }

  /** In a line that is out of order around the key, each program halves its way to another cell. */
  private void requireOrder(ValueEval key, int direction) {
    if (mixesKinds(key)) {
      throw unreliable("among computed numbers and text");
    }
    int length = length();
    double side = Double.NEGATIVE_INFINITY;
    for (int position = 0; position < length; position += 1 + (length - 1) / CHECKED) {
      ValueEval cell = at(position);
      if (cell instanceof ErrorEval && Cells.isReference(range)) {
        throw unreliable("among cells with errors");
      }
      double next = side(cell, key, direction, side);
      if (next < side) {
        throw new BadInputException(
            "The look-up needs a sorted range, and this one is not. Sort it, or ask for an exact"
                + " match with a last argument of 0.");
      }
      side = next;
    }
  }

  /** Where a cell stands to the key: below 0 before it, 0 on it, and above 0 past it. */
  private static double side(ValueEval cell, ValueEval key, int direction, double sideSoFar) {
    if (isOfKind(cell, key)) {
      return Integer.signum(Scalars.compare(cell, key)) * direction;
    }
    // Calc expects numbers before text. It overlooks text among numbers, except that it ends a tie.
    if (key instanceof StringEval && cell instanceof NumericValueEval) {
      return -2.0 * direction;
    }
    return cell instanceof StringEval && sideSoFar == 0 ? 0.5 : sideSoFar;
  }

  private static BadInputException unreliable(String where) {
    return new BadInputException(
        "Calc and Excel differ on a nearest match " + where + ". Ask for an exact match.");
  }
}
