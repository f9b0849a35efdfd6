package org.queuesheet.models.chain;

import java.util.Arrays;

/** Products of matrices whose entries are 0 or more and whose rows sum to about 1 at most. */
final class Stochastic {
  /** Products are formed this much larger, as processors are slow with subnormal numbers. */
  private static final double LIFT = 0x1p1020;

  /** So many rows of the right factor stay in the processor's cache. A multiple of 4. */
  private static final int BLOCK = 32;

  private Stochastic() {}

  /** The right factor is square. Entries under 1e-307 become 0. */
  static double[][] product(double[][] left, double[][] right) {
    int size = right.length;
    double[][] product = new double[left.length][size];
    for (int from = 0; from < size; from += BLOCK) {
      for (int i = 0; i < left.length; i++) {
        addRows(product[i], left[i], right, from, Math.min(size, from + BLOCK));
      }
    }
    for (double[] row : product) {
      for (int j = 0; j < size; j++) {
        row[j] = row[j] < 1 ? 0 : row[j] / LIFT;
      }
    }
    return product;
  }

  /** Scales each row, in place, to sum to 1. Otherwise each squaring would double its error. */
  static double[][] normalized(double[][] rows) {
    for (double[] row : rows) {
      double sum = 0;
      for (double entry : row) {
        sum += entry;
      }
      for (int j = 0; j < row.length; j++) {
        row[j] /= sum;
      }
    }
    return rows;
  }

  static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** Four rows at a time, which spares most of the loads and stores of the sum. */
  private static void addRows(double[] sum, double[] factors, double[][] rows, int from, int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      if (factors[k] + factors[k + 1] + factors[k + 2] + factors[k + 3] > 0) {
        addFour(sum, factors, rows, k);
      }
    }
    for (; k < to; k++) {
      double factor = factors[k] * LIFT;
      double[] row = rows[k];
      for (int j = 0; j < sum.length; j++) {
        sum[j] += factor * row[j];
      }
    }
  }

  private static void addFour(double[] sum, double[] factors, double[][] rows, int k) {
    double a = factors[k] * LIFT;
    double b = factors[k + 1] * LIFT;
    double c = factors[k + 2] * LIFT;
    double d = factors[k + 3] * LIFT;
    double[] first = rows[k];
    double[] second = rows[k + 1];
    double[] third = rows[k + 2];
    double[] fourth = rows[k + 3];
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
    }
  }
}
