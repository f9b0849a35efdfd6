package org.queuesheet.numerics;

import java.util.Arrays;

/**
 * A Poisson number of steps up and an independent one down. Where a chain's rates are the same in
 * every state that it can reach, this one convolution does the work of thousands of jumps.
 *
 * @param rises the mean number of steps up
 * @param falls the mean number of steps down
 */
public record Drift(double rises, double falls) {
  /** A sum of steps is negligible past so many deviations, and a margin for small means. */
  private static final double DEVIATIONS = 10;

  private static final int MARGIN = 30;

  /** The farthest that the walk falls below its start at any moment. */
  public double deepest() {
    return Math.max(0, falls - rises) + spread(rises + falls);
  }

  /** The fewest steps down that there may be. */
  public double fewestFalls() {
    return falls - spread(falls);
  }

  /** About the multiplications that {@link #move} takes for so many states. */
  public double work(double states) {
    return (states + spread(falls)) * 2 * spread(rises + falls);
  }

  public Mass move(Mass start) {
    return start.isEmpty()
        ? start
        : start.plusIndependent(poisson(rises).plusIndependent(poisson(falls).negated()));
  }

  private static double spread(double mean) {
    return DEVIATIONS * Math.sqrt(mean) + MARGIN;
  }

  /** Outwards from the likeliest count. */
  public static Mass poisson(double mean) {
    int mode = (int) mean;
    int first = (int) Math.max(0, mean - spread(mean));
    double[] weights = new double[(int) (mean + spread(mean)) - first + 1];
    weights[mode - first] = 1;
    for (int count = mode + 1; count - first < weights.length; count++) {
      weights[count - first] = weights[count - first - 1] * mean / count;
    }
    for (int count = mode; count > first; count--) {
      weights[count - first - 1] = weights[count - first] * count / mean;
    }
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
    return Mass.of(first, weights);
  }
}
