package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.law.Weighted;

/** Weights on times in rising order, with their running sums. The weights may total under 1. */
final class Atoms {
  static final Atoms NONE = new Atoms(new double[0], new double[0]);
  static final Atoms AT_ZERO = new Atoms(new double[] {0}, new double[] {1});

  /** Sums that differ by this share are the same sum, rounded in a different order. */
  static final double NOISE = 1e-13;

  private final double[] times;
  private final double[] weights;

  Atoms(double[] times, double[] weights) {
    this.times = times;
    this.weights = weights;
  }

  static Atoms of(Weighted values) {
    return new Atoms(
        IntStream.range(0, values.size()).mapToDouble(values::value).toArray(),
        IntStream.range(0, values.size()).mapToDouble(values::probability).toArray());
  }

  int size() {
    return times.length;
  }

  double time(int index) {
    return times[index];
  }

  double weight(int index) {
    return weights[index];
  }

  double heaviest() {
    return Arrays.stream(weights).max().orElse(0);
  }

  /** How many lie at or before a time. */
  int countUpTo(double time) {
    int found = Arrays.binarySearch(times, time * (1 + NOISE) + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** For each count from 0, the sum over so many first atoms of weight times a function of time. */
  double[] runningSums(DoubleUnaryOperator function) {
    double[] sums = new double[size() + 1];
    for (int i = 0; i < size(); i++) {
      sums[i + 1] = sums[i] + weights[i] * function.applyAsDouble(times[i]);
    }
    return sums;
  }

  /** This plus a multiple of other atoms, those delayed, and cut off after {@code last}. */
  Atoms plus(double factor, Atoms other, double delay, double last) {
    int others = other.countUpTo(last + last * NOISE - delay);
    double[] mergedTimes = new double[size() + others];
    double[] merged = new double[size() + others];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < others) {
      boolean mine = j == others || (i < size() && times[i] <= other.times[j] + delay);
      double time = mine ? times[i] : other.times[j] + delay;
      if (count == 0 || time > mergedTimes[count - 1] * (1 + NOISE)) {
        mergedTimes[count++] = time;
      }
      merged[count - 1] += mine ? weights[i++] : factor * other.weights[j++];
    }
    return new Atoms(Arrays.copyOf(mergedTimes, count), Arrays.copyOf(merged, count));
  }

  Atoms heavierThan(double negligible) {
    double[] keptTimes = new double[size()];
    double[] kept = new double[size()];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      if (weights[i] > negligible) {
        keptTimes[count] = times[i];
        kept[count++] = weights[i];
      }
    }
    return new Atoms(Arrays.copyOf(keptTimes, count), Arrays.copyOf(kept, count));
  }

  /** The greatest step of which every time is a multiple, if there are at most so many steps. */
  OptionalDouble span(double mostSteps) {
    double last = times[size() - 1];
    double steps = 1;
    for (int i = 0; i < size() && steps <= mostSteps; i++) {
      steps *= denominator(times[i] / last * steps, mostSteps / steps);
    }
    return steps <= mostSteps ? OptionalDouble.of(last / steps) : OptionalDouble.empty();
  }

  /** The least multiplier that makes x whole, by its continued fraction, or one over the limit. */
  private static double denominator(double x, double limit) {
    double previous = 0;
    double current = 1;
    double rest = x;
    while (current <= limit
        && Math.abs(current * x - Math.rint(current * x)) > 4e-15 * current * x) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return current;
  }
}
