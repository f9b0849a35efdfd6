package org.queuesheet.models.chain;

import java.util.Arrays;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.numerics.Decimal;

/** A checked matrix with no negative entry: probabilities, or rates with 0 on the diagonal. */
final class Transitions {
  /** How far a sum may miss: beside 1, or beside the rates in its row. */
  static final double SUM_NOISE = 1e-9;

  /** A probability that is worked out as 1 minus the rest may fall this far under 0. */
  private static final double SIGN_NOISE = 1e-14;

  private static final double LARGEST = 1e300;

  final double[][] rows;
  final boolean isDiscrete;

  Transitions(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        throw new WrongFormException(
            "matrix must be square, but is %s by %s.".formatted(matrix.length, matrix[i].length));
      }
      checkEntries(matrix[i], i);
    }
    isDiscrete = sumsToOne(matrix[0], 0);
    rows = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      if (!(isDiscrete ? sumsToOne(matrix[i], i) : sumsToZero(matrix[i], i))) {
        throw wrongSum(matrix[i], i);
      }
      rows[i] = Arrays.stream(matrix[i]).map(entry -> Math.max(0, entry)).toArray();
    }
  }

  private static void checkEntries(double[] row, int own) {
    double least = sumsToOne(row, own) ? -SIGN_NOISE : 0;
    for (int j = 0; j < row.length; j++) {
      boolean isTooLarge = !(Math.abs(row[j]) <= LARGEST);
      if (isTooLarge || (j != own && row[j] < least)) {
        throw new OutOfRangeException(
            "Row %s, column %s of matrix must be %s, but is %s."
                .formatted(
                    own + 1,
                    j + 1,
                    isTooLarge ? "at most 1e300 in size" : "0 or more",
                    Decimal.format(row[j])));
      }
    }
  }

  private static boolean sumsToOne(double[] row, int own) {
    return row[own] >= -SIGN_NOISE && Math.abs(Arrays.stream(row).sum() - 1) <= SUM_NOISE;
  }

  private static boolean sumsToZero(double[] row, int own) {
    return Math.abs(Arrays.stream(row).sum()) <= -SUM_NOISE * row[own];
  }

  private OutOfRangeException wrongSum(double[] row, int own) {
    double sum = Arrays.stream(row).sum();
    String rule;
    if (own == 0) {
      rule = "every row must hold probabilities that sum to 1, or every row rates that sum to 0";
    } else if (isDiscrete) {
      rule = "like row 1 it must hold probabilities that sum to 1";
    } else {
      rule = "like row 1 it must sum to 0, with minus the total rate on the diagonal";
    }
    return new OutOfRangeException(
        "Row %s of matrix sums to %s%s, but %s."
            .formatted(
                own + 1,
                Decimal.format(sum),
                row[own] < 0 ? " with a negative diagonal" : "",
                rule));
  }
}
