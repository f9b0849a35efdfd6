package org.queuesheet.models.chain;

import java.math.BigInteger;
import java.util.Arrays;
import org.queuesheet.models.OutOfRangeException;

/** A stretch of time as a number of equal steps, which are taken by repeated squaring. */
final class Steps {
  /** With under 1/64 of a jump to a step, the terms past this one are under 1e-16 of the first. */
  private static final int TERMS = 7;

  private static final int STEPS_PER_JUMP_LOG2 = 6;

  /** Entries that squaring changes by less than this share are the same but for rounding. */
  private static final double SETTLED = 1e-13;

  /** Past this, what underflow took from the first steps could have grown to matter. */
  private static final int MOST_SQUARINGS = 800;

  /** 200 squarings of 500 states. */
  private static final double MOST_MULTIPLICATIONS = 2.5e10;

  private final double[][] step;
  private final BigInteger count;

  private Steps(double[][] step, BigInteger count) {
    this.step = Stochastic.normalized(step);
    this.count = count;
  }

  static Steps discrete(double[][] probabilities, long count) {
    return new Steps(Stochastic.copy(probabilities), BigInteger.valueOf(count));
  }

  /** One step is Jensen's uniformization: a series in which no term is negative. */
  static Steps continuous(double[][] rates, double time) {
    int size = rates.length;
    double[] leaving = Arrays.stream(rates).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double fastest = Arrays.stream(leaving).max().orElseThrow();
    int scale = Math.getExponent(fastest);
    // However short the time, a far state takes up to a jump for each state on the way.
    int jumpsLog2 = Math.max(scale + Math.getExponent(time) + 2, Math.getExponent(size + 0.0) + 1);
    int halvings = jumpsLog2 + STEPS_PER_JUMP_LOG2;
    double span = Math.scalb(time, scale - halvings);
    double[][] jump = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        jump[i][j] = Math.scalb(i == j ? fastest - leaving[i] : rates[i][j], -scale) * span;
      }
    }
    return new Steps(exponential(jump), BigInteger.ONE.shiftLeft(halvings));
  }

  /** Taylor's series by Horner's rule. */
  private static double[][] exponential(double[][] matrix) {
    double[][] sum = Stochastic.copy(matrix);
    for (int term = TERMS; term > 0; term--) {
      for (int i = 0; i < sum.length; i++) {
        for (int j = 0; j < sum.length; j++) {
          sum[i][j] /= term;
        }
        sum[i][i] += 1;
      }
      sum = term > 1 ? Stochastic.product(matrix, sum) : sum;
    }
    return sum;
  }

  /** The probabilities after all the steps, in a chain with so many closed sets. */
  double[] from(double[] initial, int closedSets) {
    double most = Math.min(MOST_SQUARINGS, MOST_MULTIPLICATIONS / Math.pow(step.length, 3));
    double[][] row = Stochastic.normalized(new double[][] {initial.clone()});
    double[][] power = step;
    BigInteger left = count;
    // A squaring costs as much as one step of the row for each state.
    for (int done = 0; left.compareTo(BigInteger.valueOf(step.length)) > 0; done++) {
      if (done >= most) {
        throw new OutOfRangeException(
            "time is past the limit for this matrix: the chain has not settled after 2^"
                + done
                + " steps. Give a shorter time, or use MARKOV_STEADY.");
      }
      row = left.testBit(0) ? after(row, power) : row;
      double[][] square = after(power, power);
      left = hasSettled(power, square, closedSets) ? BigInteger.ONE : left.shiftRight(1);
      power = square;
    }
    for (int i = left.intValue(); i > 0; i--) {
      row = after(row, power);
    }
    return row[0];
  }

  private static double[][] after(double[][] rows, double[][] power) {
    return Stochastic.normalized(Stochastic.product(rows, power));
  }

  /**
   * A slow move still doubles its entry, so it is never taken for rest. One that has underflowed
   * shows in the trace, which at rest counts the closed sets.
   */
  private static boolean hasSettled(double[][] power, double[][] square, int closedSets) {
    double trace = 0;
    for (int i = 0; i < power.length; i++) {
      for (int j = 0; j < power.length; j++) {
        if (Math.abs(square[i][j] - power[i][j]) > SETTLED * power[i][j]) {
          return false;
        }
      }
      trace += square[i][i];
    }
    return Math.round(trace) == closedSets;
  }
}
