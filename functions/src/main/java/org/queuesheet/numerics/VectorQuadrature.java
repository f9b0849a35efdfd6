package org.queuesheet.numerics;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive Gauss-Legendre integration of many functions at once, none of them negative, over the
 * logarithm of their argument. Each integral keeps its relative accuracy however small it is.
 */
public final class VectorQuadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20, 0, 1);

  /** Where a panel and its halves agree this well, the halves are right to about the last digit. */
  private static final double AGREEMENT = 1e-11;

  /** Smaller integrals have lost digits to underflow. */
  private static final double SMALLEST = 1e-290;

  private static final int DEEPEST = 16;

  /** The functions to integrate. */
  @FunctionalInterface
  public interface Integrand {
    /** Adds the value of each function at a point, times a weight, to its sum. */
    void add(double at, double weight, double[] sums);
  }

  private final Integrand integrand;
  private final double[] estimates;
  private final double[] integrals;

  private VectorQuadrature(Integrand integrand, int size) {
    this.integrand = integrand;
    this.estimates = new double[size];
    this.integrals = new double[size];
  }

  /**
   * The integrals from the first break to the last.
   *
   * @param breaks rising and over 0, with one at every kink and on either side of every cliff
   */
  public static double[] of(Integrand integrand, int size, double[] breaks) {
    VectorQuadrature quadrature = new VectorQuadrature(integrand, size);
    double[][] panels = new double[breaks.length - 1][];
    for (int i = panels.length - 1; i >= 0; i--) {
      panels[i] = quadrature.panel(breaks[i], breaks[i + 1]);
      addTo(quadrature.estimates, panels[i]);
    }
    for (int i = panels.length - 1; i >= 0; i--) {
      quadrature.refine(breaks[i], breaks[i + 1], panels[i], 0);
    }
    return quadrature.integrals;
  }

  private void refine(double from, double to, double[] whole, int depth) {
    double middle = Math.sqrt(from) * Math.sqrt(to);
    double[] upper = panel(middle, to);
    double[] lower = panel(from, middle);
    boolean agree = true;
    for (int k = 0; k < whole.length; k++) {
      double halves = lower[k] + upper[k];
      estimates[k] = Math.max(estimates[k] - whole[k], integrals[k]) + halves;
      agree &= !(Math.abs(halves - whole[k]) > AGREEMENT * estimates[k] + SMALLEST);
    }
    if (agree || depth == DEEPEST) {
      addTo(integrals, lower);
      addTo(integrals, upper);
    } else {
      refine(middle, to, upper, depth + 1);
      refine(from, middle, lower, depth + 1);
    }
  }

  private double[] panel(double from, double to) {
    double[] sums = new double[integrals.length];
    Work.count(3.0 * sums.length);
    double width = Math.log1p((to - from) / from);
    for (int i = RULE.getNumberOfPoints() - 1; i >= 0; i--) {
      double at = from * Math.exp(width * RULE.getPoint(i));
      integrand.add(at, at * width * RULE.getWeight(i), sums);
    }
    return sums;
  }

  private static void addTo(double[] sums, double[] terms) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += terms[k];
    }
  }
}
