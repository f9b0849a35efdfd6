package org.queuesheet.batch.data;

import org.queuesheet.batch.notation.DecimalMark;
import org.queuesheet.numerics.Decimal;

/**
 * The sum of each column over some lines, by both decimal marks, as the file's is not yet known.
 */
final class Sums {
  private static final DecimalMark[] MARKS = DecimalMark.values();
  private static final double ROUNDING = 1e-9;

  private final double[][] sums;
  private final int[][] terms;

  Sums(int columns) {
    sums = new double[MARKS.length][columns];
    terms = new int[MARKS.length][columns];
  }

  void add(Line line) {
    for (int mark = 0; mark < MARKS.length; mark++) {
      for (int column = 0; column < sums[mark].length; column++) {
        double number = number(line, column, MARKS[mark]);
        sums[mark][column] += number;
        terms[mark][column] += number == 0 ? 0 : 1;
      }
    }
  }

  /** Whether the line has some column's sum, of at least so many numbers other than 0. */
  boolean areIn(Line line, int leastTerms) {
    for (int mark = 0; mark < MARKS.length; mark++) {
      for (int column = 0; column < sums[mark].length; column++) {
        double sum = sums[mark][column];
        if (terms[mark][column] >= leastTerms
            && Math.abs(number(line, column, MARKS[mark]) - sum) < ROUNDING * Math.abs(sum)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double number(Line line, int column, DecimalMark mark) {
    Field field = column < line.fields().size() ? line.fields().get(column) : Field.BLANK;
    String text = field.text();
    // Trying every word and date as a number would slow a large file.
    if (text.isEmpty()
        || Character.isLetter(text.charAt(0))
        || text.lastIndexOf('-') > 0
        || text.contains(":")) {
      return 0;
    }
    DecimalMark own = field.form() == Field.Form.STORED ? DecimalMark.POINT : mark;
    String plain = own.plain(text).orElse("0");
    double number =
        plain.endsWith("%") ? Decimal.parse(plain).orElse(0) : Double.parseDouble(plain);
    return Double.isFinite(number) ? number : 0;
  }
}
