package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * The fixed point of Bard and Schweitzer: an arrival finds a node's whole queue, less the share of
 * its own class that is there, plus a given correction.
 *
 * <p>With throughput X, demand D and population N, let w = XD / (1 + XD / N). A class then has w (1
 * + queue + correction) customers at a node. These must add up to each queue and each population.
 * Plain iteration needs as many steps as there are customers where two nodes nearly tie for the
 * bottleneck, so this uses Newton's method.
 */
final class Schweitzer {
  private static final int MOST_STEPS = 100;

  /** The most by which one step divides a queue. */
  private static final double MOST_SHRINKING = 8;

  private final ClosedClasses network;
  private final double[] populations;
  private final double[][] corrections;
  private final double[] queues;
  private final double[] throughputs;

  /** The w of each class at each node. */
  private final double[][] weights;

  private Schweitzer(
      ClosedClasses network, double[] populations, double[][] corrections, double[] queues) {
    this.network = network;
    this.populations = populations;
    this.corrections = corrections;
    this.queues = queues;
    this.throughputs = new double[populations.length];
    this.weights = new double[populations.length][queues.length];
  }

  /** With no corrections, from the queues that would be there if nobody waited. */
  static Optional<Schweitzer> solve(ClosedClasses network) {
    double[] queues = new double[network.nodes()];
    for (int c = 0; c < network.classes(); c++) {
      double[] demands = network.demands()[c];
      double throughput =
          network.populations()[c] / (network.delays()[c] + Arrays.stream(demands).sum());
      Arrays.setAll(queues, k -> queues[k] + throughput * demands[k]);
    }
    double[][] none = new double[network.classes()][queues.length];
    return new Schweitzer(network, network.populations(), none, queues).settle();
  }

  /** A nearby problem, from this solution. */
  Optional<Schweitzer> resolve(double[] otherPopulations, double[][] otherCorrections) {
    return new Schweitzer(network, otherPopulations, otherCorrections, queues.clone()).settle();
  }

  /** The share of a class that is at each node. */
  double[] shares(int c) {
    double[] shares = new double[queues.length];
    Arrays.setAll(shares, k -> weights[c][k] * crowd(c, k) / Math.max(1, populations[c]));
    return shares;
  }

  double[][] found() {
    double[][] found = new double[populations.length][];
    for (int c = 0; c < found.length; c++) {
      found[c] = shares(c);
      for (int k = 0; k < queues.length; k++) {
        found[c][k] = Math.max(0, queues[k] - found[c][k] + corrections[c][k]);
      }
    }
    return found;
  }

  private double crowd(int c, int k) {
    return 1 + queues[k] + corrections[c][k];
  }

  private Optional<Schweitzer> settle() {
    // Rounding moves a long queue by this share, where it ties with another.
    double tolerance = 1e-10 + 1e-14 * network.customers();
    double change = 1;
    for (int step = 0; step < MOST_STEPS && Double.isFinite(change); step++) {
      for (int c = 0; c < populations.length; c++) {
        if (populations[c] > 0 && !balance(c)) {
          return Optional.empty();
        }
      }
      if (change < tolerance) {
        return Optional.of(this);
      }
      change = step();
    }
    return Optional.empty();
  }

  /** Finds the throughput at which a class adds up. The sum is concave, so Newton rises to it. */
  private boolean balance(int c) {
    double[] demands = network.demands()[c];
    throughputs[c] = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double throughput = throughputs[c];
      double missing = populations[c] - throughput * network.delays()[c];
      double slope = network.delays()[c];
      for (int k = 0; k < queues.length; k++) {
        double damping = 1 / (1 + throughput * demands[k] / populations[c]);
        weights[c][k] = throughput * demands[k] * damping;
        missing -= weights[c][k] * crowd(c, k);
        slope += demands[k] * damping * damping * crowd(c, k);
      }
      if (missing <= 1e-15 * populations[c]) {
        return throughput > 0;
      }
      throughputs[c] += missing / slope;
    }
    return false;
  }

  /**
   * One step of Newton's method, and its greatest relative change. The queues are eliminated, which
   * leaves an equation for the relative change in the throughput of each class.
   */
  private double step() {
    int classes = populations.length;
    double[] excess = new double[queues.length];
    double[] gains = new double[queues.length];
    double[][] responses = new double[classes][queues.length];
    for (int k = 0; k < queues.length; k++) {
      double spare = 1;
      double base = 1;
      for (int c = 0; c < classes; c++) {
        double weight = weights[c][k];
        spare -= weight;
        base += weight * corrections[c][k];
        excess[k] += weight * crowd(c, k);
        responses[c][k] = weight * (1 - weight / Math.max(1, populations[c])) * crowd(c, k);
      }
      excess[k] -= queues[k];
      // The two are equal at the solution. On the way the first may be negative.
      gains[k] = 1 / Math.max(spare, Math.max(0.01, base) / (1 + queues[k]));
    }
    double[] changes = throughputChanges(excess, gains, responses);
    double greatest = 0;
    for (int k = 0; k < queues.length; k++) {
      double push = excess[k];
      for (int c = 0; c < classes; c++) {
        push += responses[c][k] * changes[c];
      }
      greatest = Math.max(greatest, Math.abs(gains[k] * push) / (1 + queues[k]));
      queues[k] = Math.max(queues[k] / MOST_SHRINKING, queues[k] + gains[k] * push);
    }
    return greatest;
  }

  private double[] throughputChanges(double[] excess, double[] gains, double[][] responses) {
    int classes = populations.length;
    double[][] matrix = new double[classes][classes];
    double[] right = new double[classes];
    double[] pulls = new double[queues.length];
    for (int c = 0; c < classes; c++) {
      double[] own = weights[c];
      Arrays.setAll(pulls, k -> own[k] * gains[k]);
      right[c] = -dot(pulls, excess);
      Arrays.setAll(matrix[c], other -> dot(pulls, responses[other]));
      matrix[c][c] +=
          populations[c] == 0
              ? 1
              : throughputs[c] * network.delays()[c] + Arrays.stream(responses[c]).sum();
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0).getSolver();
    return solver.solve(new ArrayRealVector(right, false)).toArray();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      sum += one[k] * other[k];
    }
    return sum;
  }
}
