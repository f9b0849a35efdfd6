package org.queuesheet.models.internal.transform;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.queuesheet.models.internal.Computed;

/**
 * Weights that fade a Fourier series out smoothly. The sum then converges geometrically wherever
 * the function is smooth nearby, whatever it does elsewhere. Two shorter fades come with it, and
 * their sums show the error.
 */
final class Filter {
  static final int FADES = 3;

  private static final double[] LENGTHS = {1, 0.85, 0.7};
  private static final int FEWEST_TERMS = 128;
  private static final double GROWTH = 1.5;

  /** The fade's width as a share of its length: it starts and ends within 1e-16. */
  private static final double WIDTH = 0.085;

  private static final int KEPT_LEVELS = 10;
  private static final List<Filter> KEPT =
      IntStream.range(0, KEPT_LEVELS).mapToObj(Filter::new).toList();

  private final double[][] weights;

  private Filter(int level) {
    int terms = (int) length(level);
    weights = new double[FADES][terms];
    for (int fade = 0; fade < FADES; fade++) {
      double length = LENGTHS[fade] * terms;
      for (int k = 0; k < length; k++) {
        weights[fade][k] = Erfc.value((k / length - 0.5) / WIDTH) / 2;
      }
      // Every other term stands for its mirror image too.
      weights[fade][0] /= 2;
    }
  }

  /** The shortest with about so many terms or more. */
  static Filter of(double terms) {
    int level = level(terms);
    return level < KEPT_LEVELS ? KEPT.get(level) : new Filter(level);
  }

  /** How many terms {@link #of} would give. */
  static double lengthFor(double terms) {
    return length(level(terms));
  }

  private static int level(double terms) {
    return (int) Math.max(0, Math.ceil(Math.log(terms / FEWEST_TERMS) / Math.log(GROWTH)));
  }

  private static double length(int level) {
    return FEWEST_TERMS * Math.pow(GROWTH, level);
  }

  /** The terms that it takes to pass a frequency. */
  static double termsFor(double frequency, double period) {
    return frequency * period / Math.PI;
  }

  /** The longest fade's sum, with the error that the others show. */
  static Computed compare(double longest, double shorter, double shortest) {
    return new Computed(
        longest, 2 * Math.max(Math.abs(longest - shorter), Math.abs(longest - shortest)));
  }

  int terms() {
    return weights[0].length;
  }

  double weight(int fade, int term) {
    return weights[fade][term];
  }
}
