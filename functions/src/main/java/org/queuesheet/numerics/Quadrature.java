package org.queuesheet.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Adaptive Clenshaw-Curtis integration. Unlike Gauss's rules it samples the ends of each panel, so
 * a function that rises or falls cannot hide a thin layer there.
 */
public final class Quadrature {
  private static final int STEPS = 32;
  private static final double[] FINE = weights(STEPS);
  private static final double[] COARSE = weights(STEPS / 2);
  private static final double[] NODES =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(i -> Math.pow(Math.sin(Math.PI * i / (2 * STEPS)), 2))
          .toArray();
  private static final int DEEPEST = 60;

  /** Where a logarithm has fallen this far, the rest adds under 1e-19. */
  private static final double NEGLIGIBLE_FALL = 45;

  private final DoubleUnaryOperator function;

  private record Panel(double from, double to, double value, double doubt) {}

  private Quadrature(DoubleUnaryOperator function) {
    this.function = function;
  }

  /** The integral to within an absolute or a relative error, whichever is greater. */
  public static double of(
      DoubleUnaryOperator function, double from, double to, double absolute, double relative) {
    Quadrature quadrature = new Quadrature(function);
    Panel whole = quadrature.panel(from, to);
    return quadrature.refine(whole, Math.max(absolute, relative * Math.abs(whole.value())), 0);
  }

  /**
   * The integral from 0 to {@code length} of a slowly varying weight times a density whose
   * logarithm is concave and about greatest at 0. Its scale need not be known.
   */
  public static double ofFalling(
      DoubleUnaryOperator logDensity, DoubleUnaryOperator weight, double length, double relative) {
    double peak = logDensity.applyAsDouble(0);
    if (length <= 0 || Math.exp(peak) == 0) {
      return 0;
    }
    double reach =
        Search.leastDouble(0, length, x -> logDensity.applyAsDouble(x) < peak - NEGLIGIBLE_FALL);
    DoubleUnaryOperator scaled =
        x -> Math.exp(logDensity.applyAsDouble(x) - peak) * weight.applyAsDouble(x);
    return Math.exp(peak) * of(scaled, 0, reach, Double.MIN_NORMAL, relative);
  }

  private double refine(Panel panel, double tolerance, int depth) {
    if (panel.doubt() > tolerance && depth < DEEPEST) {
      double middle = (panel.from() + panel.to()) / 2;
      return refine(panel(panel.from(), middle), tolerance, depth + 1)
          + refine(panel(middle, panel.to()), tolerance, depth + 1);
    }
    return panel.value();
  }

  private Panel panel(double from, double to) {
    Work.count(150 * STEPS);
    double fine = 0;
    double coarse = 0;
    for (int i = 0; i <= STEPS; i++) {
      double value = function.applyAsDouble(i == STEPS ? to : from + (to - from) * NODES[i]);
      fine += FINE[i] * value;
      coarse += i % 2 == 0 ? COARSE[i / 2] * value : 0;
    }
    return new Panel(from, to, (to - from) * fine, (to - from) * Math.abs(fine - coarse));
  }

  /** For an interval of length 1. */
  private static double[] weights(int steps) {
    double[] weights = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      double sum = 1;
      for (int k = 2; k <= steps; k += 2) {
        sum -= (k == steps ? 1 : 2) * Math.cos(Math.PI * i * k / steps) / (k * k - 1);
      }
      weights[i] = sum / (i == 0 || i == steps ? 2 * steps : steps);
    }
    return weights;
  }
}
