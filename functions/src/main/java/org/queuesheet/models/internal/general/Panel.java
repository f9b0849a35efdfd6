package org.queuesheet.models.internal.general;

import java.util.function.DoubleFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/** A complex function on an interval, known at Gauss's nodes and so as a Legendre series. */
final class Panel {
  static final int NODES = 16;

  static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

  /** For each degree, the weights that give its coefficient from the values. */
  private static final double[][] PROJECTION = projection();

  /** Gauss's rule resolves a pole whose distances from the ends add up to so many half-widths. */
  private static final double FAR = 2.9;

  private final double middle;
  private final double half;
  private final double[] points = new double[NODES];
  private final double[] weightedRe = new double[NODES];
  private final double[] weightedIm = new double[NODES];
  private final Complex[] series = new Complex[NODES];

  Panel(double from, double to, DoubleFunction<Complex> function) {
    middle = (from + to) / 2;
    half = (to - from) / 2;
    for (int i = 0; i < NODES; i++) {
      points[i] = middle + half * RULE.getPoint(i);
      Complex value = function.apply(points[i]);
      weightedRe[i] = value.getReal() * weight(i);
      weightedIm[i] = value.getImaginary() * weight(i);
    }
    for (int degree = 0; degree < NODES; degree++) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < NODES; i++) {
        re += PROJECTION[degree][i] * weightedRe[i];
        im += PROJECTION[degree][i] * weightedIm[i];
      }
      series[degree] = new Complex(re / half, im / half);
    }
  }

  double point(int node) {
    return points[node];
  }

  double weight(int node) {
    return half * RULE.getWeight(node);
  }

  /** The value at a node times its weight. */
  Complex weighted(int node) {
    return new Complex(weightedRe[node], weightedIm[node]);
  }

  /** How far the series may be from the function, times the half-width. */
  double doubt() {
    return half * (series[NODES - 1].norm() + series[NODES - 2].norm());
  }

  /** Adds the integral of f(x) / (a + i (b + x)) to a real and an imaginary sum. */
  void addCauchy(double a, double b, double[] sums) {
    double x = (-b - middle) / half;
    double y = a / half;
    if (Math.abs(x) < FAR && y < FAR && Math.hypot(x - 1, y) + Math.hypot(x + 1, y) < FAR) {
      Complex near = nearPole(new Complex(x, y));
      sums[0] += near.getReal();
      sums[1] += near.getImaginary();
      return;
    }
    double re = 0;
    double im = 0;
    for (int i = 0; i < NODES; i++) {
      double height = b + points[i];
      double inverse = 1 / (a * a + height * height);
      re += (weightedRe[i] * a + weightedIm[i] * height) * inverse;
      im += (weightedIm[i] * a - weightedRe[i] * height) * inverse;
    }
    sums[0] += re;
    sums[1] += im;
  }

  /** Term by term, by Neumann's integral for Legendre's functions of the second kind. */
  private Complex nearPole(Complex pole) {
    Complex before = Complexes.log(pole.add(1).divide(pole.subtract(1))).divide(2);
    Complex current = before.multiply(pole).subtract(1);
    Complex sum = before.multiply(series[0]);
    for (int n = 1; n < NODES; n++) {
      sum = sum.add(current.multiply(series[n]));
      Complex next =
          current.multiply(pole).multiply(2 * n + 1.0).subtract(before.multiply((double) n));
      before = current;
      current = next.divide(n + 1.0);
    }
    return sum.multiply(new Complex(0, 2));
  }

  private static double[][] projection() {
    double[][] projection = new double[NODES][NODES];
    for (int i = 0; i < NODES; i++) {
      double before = 0;
      double current = 1;
      for (int n = 0; n < NODES; n++) {
        projection[n][i] = (n + 0.5) * current;
        double next = ((2 * n + 1) * RULE.getPoint(i) * current - n * before) / (n + 1);
        before = current;
        current = next;
      }
    }
    return projection;
  }
}
