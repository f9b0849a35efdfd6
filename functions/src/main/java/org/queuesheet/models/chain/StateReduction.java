package org.queuesheet.models.chain;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The steady state by Grassmann, Taksar and Heyman: states are removed one by one, and their
 * traffic is passed on. The rate across a long run of unlikely moves is too small for a double, yet
 * decides how the two sides share the probability. So each rate has an exponent of its own, as in
 * {@code Wide}, but in plain arrays, which are many times as fast.
 */
final class StateReduction {
  /** The exponent of 0: under any other, and far from overflow. */
  private static final int NONE = Integer.MIN_VALUE / 4;

  /** 1, 1/2, 1/4 and so on, to where a term is lost in any sum. */
  private static final double[] HALVES =
      IntStream.range(0, 128).mapToDouble(n -> Math.scalb(1.0, -n)).toArray();

  private final double[][] fractions;
  private final int[][] exponents;

  private StateReduction(double[][] moves, int[] states) {
    fractions = new double[states.length][states.length];
    exponents = new int[states.length][states.length];
    for (int i = 0; i < states.length; i++) {
      for (int j = 0; j < states.length; j++) {
        set(i, j, moves[states[i]][states[j]], 0);
      }
    }
  }

  /** The probability of every state, given the only closed set. The diagonal is not read. */
  static double[] steadyState(double[][] moves, int[] closed) {
    StateReduction reduction = new StateReduction(moves, closed);
    for (int last = closed.length - 1; last > 0; last--) {
      reduction.remove(last);
    }
    double[] shares = reduction.shares();
    double[] probabilities = new double[moves.length];
    for (int i = 0; i < closed.length; i++) {
      probabilities[closed[i]] = shares[i];
    }
    return probabilities;
  }

  /** Leaves in the last column the time spent in that state for each unit of time in the others. */
  private void remove(int last) {
    // The diagonal is free to hold the rate of leaving.
    set(last, last, 0, 0);
    for (int j = 0; j < last; j++) {
      set(last, j, fractions[last][j], exponents[last][j]);
      add(last, last, fractions[last][j], exponents[last][j]);
    }
    for (int i = 0; i < last; i++) {
      if (fractions[i][last] > 0) {
        set(
            i,
            last,
            fractions[i][last] / fractions[last][last],
            exponents[i][last] - exponents[last][last]);
        passOn(i, last);
      }
    }
  }

  private void passOn(int i, int last) {
    double fraction = fractions[i][last];
    int exponent = exponents[i][last];
    for (int j = 0; j < last; j++) {
      add(i, j, fraction * fractions[last][j], exponent + exponents[last][j]);
    }
  }

  /** Puts the states back, with their weights on the diagonal. */
  private double[] shares() {
    int size = fractions.length;
    set(0, 0, 1, 0);
    for (int j = 1; j < size; j++) {
      set(j, j, 0, 0);
      for (int i = 0; i < j; i++) {
        add(j, j, fractions[i][i] * fractions[i][j], exponents[i][i] + exponents[i][j]);
      }
      set(j, j, fractions[j][j], exponents[j][j]);
    }
    int top = IntStream.range(0, size).map(i -> exponents[i][i]).max().orElseThrow();
    double[] weights = new double[size];
    Arrays.setAll(weights, i -> Math.scalb(fractions[i][i], exponents[i][i] - top));
    return Stochastic.normalized(new double[][] {weights})[0];
  }

  /** With the fraction from 1 to 2, so that products of two stay in range. */
  private void set(int i, int j, double fraction, int exponent) {
    // Lifting first gives a subnormal number its true exponent.
    int own = fraction < 1 ? Math.getExponent(fraction * 0x1p64) - 64 : Math.getExponent(fraction);
    fractions[i][j] = Math.scalb(fraction, -own);
    exponents[i][j] = fraction == 0 ? NONE : exponent + own;
  }

  private void add(int i, int j, double fraction, int exponent) {
    int top = Math.max(exponents[i][j], exponent);
    fractions[i][j] =
        fractions[i][j] * halved(top - exponents[i][j]) + fraction * halved(top - exponent);
    exponents[i][j] = top;
  }

  private static double halved(int times) {
    return HALVES[Math.min(times, HALVES.length - 1)];
  }
}
