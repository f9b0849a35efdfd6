package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.Optional;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.network.ClosedClasses.Found;

/**
 * The Linearizer of Chandy and Neuse. Bard and Schweitzer take the share of a class that is at a
 * node to stay the same when a customer is removed. This measures how the shares shift, by solving
 * with one fewer of each class, takes that shift to stay the same instead, and repeats.
 */
final class Linearizer {
  private static final int ROUNDS = 3;

  /** Steps of Newton's method, from an excess that is small to begin with. */
  private static final int CAPACITY_STEPS = 8;

  /** The work grows with the cube of the classes. */
  private static final int MOST_CLASSES = 30;

  /** With more, rounding hides the shift that one customer makes. */
  private static final double MOST_CUSTOMERS = 1e6;

  private final ClosedClasses network;

  /** How the share of class c at node k shifts with one fewer of class j, as [j][c][k]. */
  private final double[][][] shifts;

  private Linearizer(ClosedClasses network) {
    this.network = network;
    this.shifts = new double[network.classes()][network.classes()][network.nodes()];
  }

  static Found solve(ClosedClasses network) {
    Schweitzer plain =
        Schweitzer.solve(network)
            .orElseThrow(
                () ->
                    new OutOfRangeException(
                        "The approximation does not settle for these populations and demands."
                            + " Merge classes or lower populations."));
    boolean canRefine = network.classes() <= MOST_CLASSES && network.customers() <= MOST_CUSTOMERS;
    return (canRefine ? new Linearizer(network).refine(plain) : Optional.<Schweitzer>empty())
        .map(refined -> withinCapacity(network, refined.found()))
        .map(found -> new Found(found, "approximate: Chandy and Neuse's Linearizer"))
        .orElseGet(
            () -> new Found(plain.found(), "approximate: Bard and Schweitzer's fixed point"));
  }

  /** The shifts can leave a bottleneck a little over 100% busy. This lengthens its queue. */
  private static double[][] withinCapacity(ClosedClasses network, double[][] found) {
    double[] cycles = network.delays().clone();
    for (int c = 0; c < cycles.length; c++) {
      for (int k = 0; k < network.nodes(); k++) {
        cycles[c] += network.demands()[c][k] * (1 + found[c][k]);
      }
    }
    for (int k = 0; k < network.nodes(); k++) {
      for (int step = 0; step < CAPACITY_STEPS; step++) {
        double excess = -1;
        double slope = 0;
        for (int c = 0; c < cycles.length; c++) {
          double load = network.populations()[c] * network.demands()[c][k] / cycles[c];
          excess += load;
          slope += load * load / network.populations()[c];
        }
        for (int c = 0; excess > 0 && c < cycles.length; c++) {
          found[c][k] += excess / slope;
          cycles[c] += excess / slope * network.demands()[c][k];
        }
      }
    }
    return found;
  }

  private Optional<Schweitzer> refine(Schweitzer plain) {
    Optional<Schweitzer> whole = Optional.of(plain);
    for (int round = 0; round < ROUNDS; round++) {
      whole = whole.flatMap(this::improve);
    }
    return whole;
  }

  private Optional<Schweitzer> improve(Schweitzer whole) {
    double[][] corrections = corrections();
    double[][][] measured = new double[shifts.length][][];
    for (int j = 0; j < shifts.length; j++) {
      double[] fewer = network.populations().clone();
      fewer[j]--;
      double[][] own = new double[shifts.length][];
      for (int c = 0; c < own.length; c++) {
        own[c] = difference(corrections[c], shifts[c][j]);
      }
      Optional<Schweitzer> smaller = whole.resolve(fewer, own);
      if (smaller.isEmpty()) {
        return smaller;
      }
      measured[j] = new double[shifts.length][];
      Arrays.setAll(measured[j], c -> difference(smaller.get().shares(c), whole.shares(c)));
    }
    System.arraycopy(measured, 0, shifts, 0, shifts.length);
    return whole.resolve(network.populations(), corrections());
  }

  /** What the shifts add to the number that each class finds at each node. */
  private double[][] corrections() {
    double[][] corrections = new double[shifts.length][network.nodes()];
    for (int j = 0; j < shifts.length; j++) {
      for (int c = 0; c < shifts.length; c++) {
        double others = network.populations()[c] - (c == j ? 1 : 0);
        for (int k = 0; k < network.nodes(); k++) {
          corrections[j][k] += others * shifts[j][c][k];
        }
      }
    }
    return corrections;
  }

  private static double[] difference(double[] one, double[] other) {
    double[] difference = new double[one.length];
    Arrays.setAll(difference, k -> one[k] - other[k]);
    return difference;
  }
}
