package org.queuesheet.models.internal.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.Computed;

/**
 * Recovers f(1) from s times the Laplace transform of f, which is the mean of f at an exponential
 * time of rate s.
 */
final class Inversion {
  private static final Contour FINE = Contour.talbot(28);
  private static final Contour COARSE = Contour.talbot(24);

  /** The evaluations that {@link #checkedTalbot} takes. */
  static final int TALBOT_COST = 26;

  /** The Fourier series' line. Its points are &pi;/3 apart, so it adds e^-39 times f(7). */
  private static final double ABSCISSA = 6.5;

  private static final int POINTS_PER_SIGN = 3;
  private static final int FEWEST_SIGNS = 20;

  /** The relative error of one term. */
  private static final double NOISE = 4e-16;

  /** Two sums that differ by this many times their noise have missed a narrow peak. */
  private static final double UNRESOLVED = 1e9;

  private Inversion() {}

  private record Contour(List<Complex> nodes, List<Complex> weights) {
    /** By Trefethen, Weideman and Schmelzer (BIT 46, 2006). The lower half is a mirror image. */
    static Contour talbot(int points) {
      Contour contour = new Contour(new ArrayList<>(), new ArrayList<>());
      for (int k = 0; k < points / 2; k++) {
        double angle = (2 * k + 1) * Math.PI / points;
        double cot = 1 / Math.tan(0.6407 * angle);
        Complex node = new Complex(0.5017 * angle * cot - 0.6122, 0.2645 * angle).multiply(points);
        Complex slope = new Complex(0.5017 * (cot - 0.6407 * angle * (1 + cot * cot)), 0.2645);
        contour.nodes.add(node);
        contour.weights.add(node.exp().multiply(slope).multiply(2).divide(node));
      }
      return contour;
    }

    Computed sum(UnaryOperator<Complex> transform) {
      double sum = 0;
      double size = 0;
      for (int k = 0; k < nodes.size(); k++) {
        Complex term = weights.get(k).multiply(transform.apply(nodes.get(k)));
        sum += term.getImaginary();
        size += term.norm();
      }
      return new Computed(sum, NOISE * size);
    }
  }

  /** For a mixture of exponentials, where it is right to about 1e-14. */
  static double talbot(UnaryOperator<Complex> transform) {
    return FINE.sum(transform).value();
  }

  /** For any function. It fails, and says so, where something happens after a sharp delay. */
  static Computed checkedTalbot(UnaryOperator<Complex> transform) {
    return checked(FINE.sum(transform), COARSE.sum(transform).value());
  }

  /** A peak that both sums miss may be far higher than either, so their gap then bounds nothing. */
  private static Computed checked(Computed sum, double rougher) {
    double gap = Math.abs(sum.value() - rougher);
    return gap <= UNRESOLVED * sum.error() && Double.isFinite(sum.error())
        ? new Computed(sum.value(), sum.error() + gap)
        : Computed.NONE;
  }

  /**
   * The Fourier series with Euler's summation (Abate and Whitt, ORSA Journal on Computing 7, 1995),
   * lengthened until it settles. Slower, but sharp delays only make it longer.
   *
   * @param greatest a bound on the function
   */
  static Computed fourier(UnaryOperator<Complex> transform, double greatest, double mostPoints) {
    double alias = greatest * Math.exp(-2 * POINTS_PER_SIGN * ABSCISSA);
    double[] terms = {};
    double previous = Double.POSITIVE_INFINITY;
    Computed latest = Computed.NONE;
    for (int signs = FEWEST_SIGNS; 2 * signs * POINTS_PER_SIGN <= mostPoints; signs += signs / 2) {
      int known = terms.length;
      terms = Arrays.copyOf(terms, 2 * signs * POINTS_PER_SIGN);
      for (int k = known; k < terms.length; k++) {
        terms[k] = fourierTerm(transform, k);
      }
      Computed sum = eulerSum(terms, signs);
      Computed checked = checked(sum, previous);
      previous = sum.value();
      latest = new Computed(checked.value(), checked.error() + alias);
      if (checked.error() <= 5 * sum.error() + alias || latest.isWithin(1e-12)) {
        break;
      }
    }
    return latest;
  }

  private static double fourierTerm(UnaryOperator<Complex> transform, int index) {
    double step = Math.PI / POINTS_PER_SIGN;
    Complex node = new Complex(ABSCISSA, index * step);
    Complex wave = new Complex(ABSCISSA, index % (2 * POINTS_PER_SIGN) * step).exp();
    double term = transform.apply(node).multiply(wave).divide(node).getReal() / POINTS_PER_SIGN;
    return index == 0 ? term / 2 : term;
  }

  /** The first half of the terms count in full, and the rest fade out as a binomial tail. */
  private static Computed eulerSum(double[] terms, int signs) {
    int fading = signs - 1;
    Table binomial = Table.ofRatios(fading, n -> (double) (fading - n) / (double) (n + 1));
    double sum = 0;
    double size = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      int sign = k / POINTS_PER_SIGN;
      double term = terms[k] * binomial.atMostWhole(sign - signs - 1).complement();
      sum += term;
      size += Math.abs(term);
    }
    return new Computed(sum, NOISE * size);
  }
}
