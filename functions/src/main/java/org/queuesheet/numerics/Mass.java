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
