package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * What SUM, COUNT and their kin need to know of some cells.
 *
 * @param lost what rounding has taken from {@code sum}, so that the order of adding does not show
 * @param errorAt the position of the topmost error, or -1
 */
record Digest(
    int cells,
    int filled,
    int numbers,
    double sum,
    double lost,
    double least,
    double greatest,
    Scatter scatter,
    int errorAt) {
  static final Digest EMPTY =
      new Digest(
          0, 0, 0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Scatter.NONE, -1);

  Digest with(ValueEval value, int position, boolean isTopmost) {
    if (value instanceof NumericValueEval numeric) {
      double number = numeric.getNumberValue();
      double next = sum + number;
      double rounding =
          Math.abs(sum) >= Math.abs(number) ? (sum - next) + number : (number - next) + sum;
      return new Digest(
          cells + 1,
          filled + 1,
          numbers + 1,
          next,
          lost + rounding,
          Math.min(least, number),
          Math.max(greatest, number),
          scatter.with(number, numbers + 1),
          errorAt);
    }
    return new Digest(
        cells + 1,
        value == BlankEval.instance ? filled : filled + 1,
        numbers,
        sum,
        lost,
        least,
        greatest,
        scatter,
        value instanceof ErrorEval && (isTopmost || !hasError()) ? position : errorAt);
  }

  boolean hasError() {
    return errorAt >= 0;
  }

  double total() {
    return sum + lost;
  }
}
