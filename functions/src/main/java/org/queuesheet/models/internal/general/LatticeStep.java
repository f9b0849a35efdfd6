package org.queuesheet.models.internal.general;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.queuesheet.numerics.Work;

/** A step in whole cells. With the missing probability it falls so far that it never comes back. */
final class LatticeStep {
  /** A fall whose tilted weight is e to minus this never comes back. */
  static final double FOR_EVER = 40;

  private final double[] masses;
  private final int depth;
  private final double missing;

  /** From the probabilities of the steps from {@code -depth} up. */
  LatticeStep(double[] masses, int depth, double missing) {
    this.masses = masses;
    this.depth = depth;
    this.missing = missing;
  }

  /**
   * Moves the far falls onto the lattice's last cells. From so far below, the walk comes back with
   * a chance that is geometric in the distance; each fall keeps that share and loses the rest.
   *
   * @param far each with its length as its place
   */
  static LatticeStep of(double[] near, int depth, List<Cells.Atom> far) {
    LatticeStep open = new LatticeStep(near, depth, 0);
    if (far.isEmpty()) {
      return open;
    }
    double decay =
        positiveRoot(
            x ->
                open.excess(x)
                    + far.stream()
                        .mapToDouble(fall -> fall.mass() * Math.expm1(-x * fall.place()))
                        .sum(),
            1.0 / near.length);
    double[] masses = near.clone();
    double kept = 0;
    double missing = 0;
    for (Cells.Atom fall : far) {
      double beyond = decay * Math.max(0, fall.place() - depth);
      kept += fall.mass() * Math.exp(-beyond);
      missing -= fall.mass() * Math.expm1(-beyond);
    }
    int zone = depth / 2;
    if (zone > 8 && decay * zone < 3 && kept > Arrays.stream(near, 0, zone).sum()) {
      missing += blend(masses, zone, kept, decay);
    } else {
      masses[0] += kept;
    }
    return new LatticeStep(masses, depth, missing);
  }

  /**
   * Bursts of arrivals leave ripples in the wait, which an edge at the last cell would pick up.
   * This fades the deepest cells out and spreads their weight smoothly, and returns the mass lost.
   */
  private static double blend(double[] masses, int zone, double last, double decay) {
    double[] bell = new double[zone];
    double moved = last;
    double weight = last;
    double bellWeight = 0;
    for (int j = 0; j < zone; j++) {
      double faded = masses[j] * Math.pow(Math.cos(Math.PI / 2 * j / zone), 2);
      masses[j] -= faded;
      moved += faded;
      weight += faded * Math.exp(decay * j);
      bell[j] = 2 * Math.pow(Math.sin(Math.PI * j / zone), 2) / zone;
      bellWeight += bell[j] * Math.exp(decay * j);
    }
    for (int j = 0; j < zone; j++) {
      masses[j] += bell[j] * weight / bellWeight;
    }
    return moved - weight / bellWeight;
  }

  double[] masses() {
    return masses;
  }

  /** The longest step down. */
  int depth() {
    return depth;
  }

  /** The longest step up. */
  int height() {
    return masses.length - 1 - depth;
  }

  double at(int cells) {
    return cells < -depth ? 0 : masses[cells + depth];
  }

  double upward() {
    return Arrays.stream(masses, depth + 1, masses.length).sum();
  }

  /** The rate at which the tail of the highest point falls: the root of E e<sup>xU</sup> = 1. */
  double decay() {
    return positiveRoot(this::excess, 1.0 / masses.length);
  }

  /** Minus the other root, or infinity where that is too far from 0 to matter. */
  double lowerDecay() {
    if (missing <= 0) {
      return 0;
    }
    double farthest = FOR_EVER / depth;
    return excess(-farthest) <= 0
        ? Double.POSITIVE_INFINITY
        : new BrentSolver(1e-13, 0, 0).findRoot(x -> excess(-x), 0, farthest);
  }

  /** E e<sup>xU</sup> - 1. */
  private double excess(double x) {
    Work.count(15.0 * masses.length);
    double sum = -missing;
    for (int i = 0; i < masses.length; i++) {
      if (masses[i] > 0) {
        sum += masses[i] * Math.expm1(Math.min(x * (i - depth), 700));
      }
    }
    return sum;
  }

  /** For a function that is negative just after 0, and then turns positive for good. */
  private static double positiveRoot(DoubleUnaryOperator function, double guess) {
    boolean past = function.applyAsDouble(guess) > 0;
    double near = guess;
    for (int i = 0; i < 40; i++) {
      double far = past ? near / 4 : near * 4;
      if ((function.applyAsDouble(far) > 0) != past) {
        return new BrentSolver(1e-14, 0, 0)
            .findRoot(function, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    throw Wait.outOfReach();
  }
}
