package org.queuesheet.models.internal.law;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Different values in rising order, each with a probability over 0. Immutable. */
public final class Weighted {
  private final double[] probabilities;
  private final double[] values;
  private final double mean;

  /** Merges equal values, drops those with no weight, and scales the weights to a total of 1. */
  public Weighted(double[] weights, double[] values) {
    double total = Arrays.stream(weights).sum();
    Map<Double, Double> merged = new TreeMap<>();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        merged.merge(values[i], weights[i], Double::sum);
      }
    }
    this.values = merged.keySet().stream().mapToDouble(value -> value).toArray();
    this.probabilities =
        merged.values().stream()
            .mapToDouble(weight -> merged.size() == 1 ? 1 : weight / total)
            .toArray();
    this.mean = meanOf(value -> value);
  }

  public int size() {
    return values.length;
  }

  public double probability(int index) {
    return probabilities[index];
  }

  public double value(int index) {
    return values[index];
  }

  public double mean() {
    return mean;
  }

  public double meanOf(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += probabilities[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  public double squaredCv() {
    return meanOf(value -> Math.pow((value - mean) / mean, 2));
  }

  Weighted scaled(double factor) {
    return new Weighted(
        probabilities, Arrays.stream(values).map(value -> value * factor).toArray());
  }
}
