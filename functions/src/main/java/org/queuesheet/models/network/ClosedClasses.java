package org.queuesheet.models.network;

import java.util.Arrays;

/**
 * Closed classes that share single processors. By the arrival theorem everything follows from the
 * mean number that an arrival finds at each: that of the network with one fewer of its class.
 *
 * @param populations of each class, all over 0
 * @param demands of each class at each shared node
 * @param delays of each class at all the delay nodes together
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record ClosedClasses(double[] populations, double[][] demands, double[] delays) {
  /** The mean numbers found, for each class at each shared node. */
  record Found(double[][] counts, String method) {}

  int classes() {
    return populations.length;
  }

  int nodes() {
    return classes() == 0 ? 0 : demands[0].length;
  }

  double customers() {
    return Arrays.stream(populations).sum();
  }

  Found solve() {
    if (nodes() == 0) {
      return new Found(new double[classes()][0], MeanValues.METHOD);
    }
    return MeanValues.isWithinLimit(this)
        ? new Found(MeanValues.found(this), MeanValues.METHOD)
        : Linearizer.solve(this);
  }
}
