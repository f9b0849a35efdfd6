package org.queuesheet.numerics;

/**
 * The weights e<sup>-decay j</sup> for j = 0 .. terms - 1, with a decay of 0 or more. The textbook
 * forms in the ratio itself are 0/0 at a ratio of 1, and lose every digit near it.
 */
public final class Geometric {
  /** Levels of the continued fraction that make the Langevin function exact up to 1/2. */
  private static final int LANGEVIN_DEPTH = 8;

  private Geometric() {}

  /** The sum of the weights. */
  public static double sum(double terms, double decay) {
    return decay == 0 || terms == 0 ? terms : Math.expm1(-decay * terms) / Math.expm1(-decay);
  }

  /** The mean of j under the weights. There must be a term. */
  public static double mean(double terms, double decay) {
    if (terms * decay < 1) {
      return (terms - 1 - terms * langevin(terms * decay / 2) + langevin(decay / 2)) / 2;
    }
    return 1 / Math.expm1(decay) - terms / Math.expm1(terms * decay);
  }

  /** coth(x) - 1/x, by Lambert's continued fraction. */
  private static double langevin(double x) {
    double denominator = 2 * LANGEVIN_DEPTH + 3;
    for (int level = LANGEVIN_DEPTH; level >= 1; level--) {
      denominator = 2 * level + 1 + x * x / denominator;
    }
    return x / denominator;
  }
}
