package org.queuesheet.models.chain;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.queuesheet.models.OutOfRangeException;

/**
 * Any number of equal steps, taken by repeated squaring. The squares are kept while memory allows,
 * so that each further number costs only products of a row.
 */
final class Steps {
  /** Entries that squaring changes by less than this share are the same but for rounding. */
  private static final double SETTLED = 1e-13;

  /** Past this, what underflow took from the first steps could have grown to matter. */
  private static final int MOST_SQUARINGS = 800;

  /** 200 squarings of 500 states. */
  private static final double MOST_MULTIPLICATIONS = 2.5e10;

  /** So few steps are cheaper one by one than by further squares. */
  private static final BigInteger FEW = BigInteger.valueOf(32);

  private final int closedSets;

  /** At n, the matrix of 2<sup>n</sup> steps. */
  private final List<Power> powers = new ArrayList<>();

  /** The first power that is the same as the one before, once it is found. */
  private int settled = Integer.MAX_VALUE;

  private static final class Power {
    private final Supplier<double[][]> source;
    private SoftReference<double[][]> kept = new SoftReference<>(null);

    Power(Supplier<double[][]> source) {
      this.source = source;
    }

    double[][] get() {
      double[][] matrix = kept.get();
      if (matrix == null) {
        matrix = Stochastic.normalized(source.get());
        kept = new SoftReference<>(matrix);
      }
      return matrix;
    }
  }

  /** The supplier makes a new matrix of one step, for a chain with so many closed sets. */
  Steps(Supplier<double[][]> step, int closedSets) {
    this.closedSets = closedSets;
    powers.add(new Power(step));
  }

  /** The probabilities after so many steps. They do not depend on what was asked before. */
  synchronized double[] from(double[] initial, BigInteger count) {
    double most = Math.min(MOST_SQUARINGS, MOST_MULTIPLICATIONS / Math.pow(initial.length, 3));
    double[][] row = Stochastic.normalized(new double[][] {initial.clone()});
    BigInteger left = count;
    int done = 0;
    while (left.compareTo(FEW) > 0) {
      if (done >= most) {
        throw new OutOfRangeException(
            "time is past the limit for this matrix: the chain has not settled after 2^"
                + done
                + " steps. Give a shorter time, or use MARKOV_STEADY.");
      }
      row = left.testBit(0) ? after(row, done) : row;
      if (++done == powers.size()) {
        square();
      }
      left = done == settled ? BigInteger.ONE : left.shiftRight(1);
    }
    for (int i = left.intValue(); i > 0; i--) {
      row = after(row, done);
    }
    return row[0];
  }

  private double[][] after(double[][] row, int power) {
    return Stochastic.normalized(Stochastic.product(row, powers.get(power).get()));
  }

  private void square() {
    Power last = powers.get(powers.size() - 1);
    Power next =
        new Power(
            () -> {
              double[][] root = last.get();
              return Stochastic.product(root, root);
            });
    settled = hasSettled(last.get(), next.get()) ? powers.size() : settled;
    powers.add(next);
  }

  /**
   * A slow move still doubles its entry, so it is never taken for rest. One that has underflowed
   * shows in the trace, which at rest counts the closed sets.
   */
  private boolean hasSettled(double[][] power, double[][] square) {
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
