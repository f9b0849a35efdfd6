package org.queuesheet.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Weights on a run of whole numbers, such as the probabilities of a chain's states. Weights of
 * under 1e-20 at either end are dropped. Immutable.
 */
public final class Mass {
  public static final Mass NONE = new Mass(0, new double[0]);
  static final double NEGLIGIBLE = 1e-20;

  /** So many weights stay in the processor's nearest cache. */
  private static final int BLOCK = 1024;

  private final int first;
  private final double[] weights;

  private Mass(int first, double[] weights) {
    this.first = first;
    this.weights = weights;
  }

  /** The weights of the numbers from {@code first} on. */
  public static Mass of(int first, double... weights) {
    int from = 0;
    int to = weights.length;
    while (from < to && weights[from] < NEGLIGIBLE) {
      from++;
    }
    while (to > from && weights[to - 1] < NEGLIGIBLE) {
      to--;
    }
    return from == to ? NONE : new Mass(first + from, Arrays.copyOfRange(weights, from, to));
  }

  public boolean isEmpty() {
    return weights.length == 0;
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + weights.length - 1;
  }

  public int size() {
    return weights.length;
  }

  public double at(int number) {
    return number < first || number > last() ? 0 : weights[number - first];
  }

  /** The sum of each weight times a function of its number. */
  public double sum(IntToDoubleFunction function) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * function.applyAsDouble(first + i);
    }
    return sum;
  }

  public double total() {
    return sum(number -> 1);
  }

  /** Scaled to a total of 1. */
  public Mass normalized() {
    return NONE.plus(1 / total(), this);
  }

  /** Only the numbers from one to the other. */
  public Mass between(int low, int high) {
    int from = Math.max(low, first);
    int to = Math.min(high, last());
    return from > to ? NONE : of(from, Arrays.copyOfRange(weights, from - first, to - first + 1));
  }

  /** The weights of minus the numbers. */
  Mass negated() {
    double[] reversed = new double[weights.length];
    Arrays.setAll(reversed, i -> weights[weights.length - 1 - i]);
    return new Mass(-last(), reversed);
  }

  /** The weights of the sum with an independent number. Neither may be empty. */
  Mass plusIndependent(Mass other) {
    double[] sum = new double[weights.length + other.weights.length - 1];
    double[] part = new double[BLOCK + other.weights.length];
    double[] shifted = new double[part.length];
    for (int from = 0; from < weights.length; from += BLOCK) {
      int length = Math.min(BLOCK, weights.length - from);
      Arrays.fill(part, 0);
      for (int k = 0; k < other.weights.length; k++) {
        // With a shifted copy both arrays share one index, and Java then uses vector instructions.
        System.arraycopy(weights, from, shifted, k, length);
        addMultiple(other.weights[k], shifted, part, k, k + length);
      }
      for (int i = 0; i < length + other.weights.length - 1; i++) {
        sum[from + i] += part[i];
      }
    }
    return of(first + other.first, sum);
  }

  static void addMultiple(double factor, double[] terms, double[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] += factor * terms[i];
    }
  }

  /** This plus a multiple of another. */
  public Mass plus(double factor, Mass other) {
    if (other.isEmpty()) {
      return this;
    }
    int low = isEmpty() ? other.first : Math.min(first, other.first);
    double[] sum = new double[Math.max(last(), other.last()) - low + 1];
    Arrays.setAll(sum, i -> at(low + i) + factor * other.at(low + i));
    return of(low, sum);
  }
}
