package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The mean value analysis of Reiser and Lavenberg. It goes through the lattice of all smaller
 * populations: residence = demand (1 + found), throughput = population / cycle time, and queue =
 * throughput times residence. Every term is positive, so it is stable.
 */
final class MeanValues {
  static final String METHOD = "exact: mean value analysis";

  private static final double MOST_POINTS = 1e7;

  /** Points times classes times shared nodes. */
  private static final double MOST_WORK = 5e8;

  private final ClosedClasses network;

  /** The classes, from the one that counts fastest. */
  private final int[] order;

  /** For each class, how many points back the one with a customer fewer lies. */
  private final int[] strides;

  /** The queues at the latest points. With the largest class counting slowest, few are needed. */
  private final double[] ring;

  private final int nodes;
  private final double[] residences;
  private int points = 1;

  private MeanValues(ClosedClasses network) {
    this.network = network;
    nodes = network.nodes();
    order =
        IntStream.range(0, network.classes())
            .boxed()
            .sorted(Comparator.comparingDouble(c -> network.populations()[c]))
            .mapToInt(c -> c)
            .toArray();
    strides = new int[order.length];
    for (int c : order) {
      strides[c] = points;
      points *= (int) network.populations()[c] + 1;
    }
    ring = new double[(strides[order[order.length - 1]] + 1) * nodes];
    residences = new double[nodes];
  }

  static boolean isWithinLimit(ClosedClasses network) {
    double points = Arrays.stream(network.populations()).reduce(1, (all, n) -> all * (n + 1));
    return points <= MOST_POINTS && points * network.classes() * network.nodes() <= MOST_WORK;
  }

  static double[][] found(ClosedClasses network) {
    return new MeanValues(network).found();
  }

  private double[][] found() {
    int[] counts = new int[order.length];
    int here = 0;
    for (int point = 1; point < points; point++) {
      advance(counts);
      here = here + nodes == ring.length ? 0 : here + nodes;
      Arrays.fill(ring, here, here + nodes, 0);
      for (int c = 0; c < counts.length; c++) {
        if (counts[c] > 0) {
          addQueues(c, counts[c], here);
        }
      }
    }
    double[][] found = new double[order.length][];
    for (int c = 0; c < found.length; c++) {
      found[c] = Arrays.copyOfRange(ring, fewer(c, here), fewer(c, here) + nodes);
    }
    return found;
  }

  private void advance(int[] counts) {
    for (int c : order) {
      if (counts[c] < network.populations()[c]) {
        counts[c]++;
        return;
      }
      counts[c] = 0;
    }
  }

  private int fewer(int c, int here) {
    int there = here - strides[c] * nodes;
    return there < 0 ? there + ring.length : there;
  }

  private void addQueues(int c, int count, int here) {
    double[] demands = network.demands()[c];
    int there = fewer(c, here);
    double cycle = network.delays()[c];
    for (int k = 0; k < nodes; k++) {
      residences[k] = demands[k] * (1 + ring[there + k]);
      cycle += residences[k];
    }
    double throughput = count / cycle;
    for (int k = 0; k < nodes; k++) {
      ring[here + k] += throughput * residences[k];
    }
  }
}
