package org.queuesheet.models.internal.general;

import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.law.Lognormal;

/**
 * The lognormal's Laplace transform, by the trapezoid rule over the logarithm of the time. The path
 * is moved off the real axis, to where the integrand decays and no longer oscillates.
 */
final class LognormalTransform {
  /** In deviations. Moving the path so far triples the rounding error. */
  private static final double MOST_SHIFT = 1.5;

  /** From this deviation of the logarithm, a quarter turn more costs no digits that matter. */
  private static final double WIDE = 0.45;

  private static final double REACH = 7.5;
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private LognormalTransform() {}

  /** How far left of 0 this can continue the transform. */
  static double reach(Lognormal law) {
    double sigma = law.sigma();
    // For a narrow law the integrand must fall by e^-32 before it turns to grow, at this logarithm.
    double turn = 1 + Math.sqrt(1 + 64 * sigma * sigma);
    return sigma < WIDE
        ? turn * Math.exp(-turn) / (sigma * sigma * law.median())
        : 0.25 / law.mean();
  }

  /** The logarithm of E e<sup>-sX</sup>, continued to the left of 0 by up to {@link #reach}. */
  static Complex log(Lognormal law, Complex s) {
    return s.norm() * law.mean() < 0.3 ? nearZero(law, s) : throughSaddle(law, s);
  }

  /** Integrates only what 1 - s E X leaves, which keeps the digits of the higher moments. */
  private static Complex nearZero(Lognormal law, Complex s) {
    double sigma = law.sigma();
    double shift = shift(s, sigma, 1);
    double step = step(s, sigma, 1);
    Complex turned = s.multiply(Complexes.exp(new Complex(0, sigma * shift)));
    Complex sum = Complex.ZERO;
    for (int j = 0; j * step < 2 * (REACH + sigma) + Math.abs(shift); j++) {
      double y = j * step + sigma - REACH - Math.abs(shift) / 2;
      Complex density = Complexes.exp(new Complex((shift * shift - y * y) / 2, -y * shift));
      Complex power = turned.multiply(-law.median() * Math.exp(sigma * y));
      sum = sum.add(density.multiply(Complexes.expBeyondLine(power)));
    }
    return Complexes.log1p(sum.multiply(step / ROOT_TWO_PI).subtract(s.multiply(law.mean())));
  }

  /** After Asmussen, Jensen and Rojas-Nandayapa (2016), who place the saddle by Lambert's W. */
  private static Complex throughSaddle(Lognormal law, Complex s) {
    double sigma = law.sigma();
    Complex w = lambert(s.multiply(sigma * sigma * law.median()));
    Complex steepness = w.divide(-sigma * sigma);
    double width = 1 / Math.sqrt(w.add(1).norm());
    double shift = shift(w, sigma, width);
    double step = step(w, sigma, width);
    Complex turn = Complexes.exp(new Complex(0, sigma * shift));
    Complex sum = Complex.ZERO;
    for (int direction = -1; direction <= 1; direction += 2) {
      double logSize = 0;
      for (int j = 0; logSize > -REACH * REACH / 2 && j < 1000; j++) {
        double y = direction * (j + 0.5) * step;
        Complex log = new Complex(sigma * y, sigma * shift);
        Complex bend =
            sigma < 0.1
                ? Complexes.expBeyondLine(log)
                : turn.multiply(Math.exp(sigma * y)).subtract(log).subtract(1);
        Complex exponent =
            steepness.multiply(bend).add(new Complex((shift * shift - y * y) / 2, -y * shift));
        sum = sum.add(Complexes.exp(exponent));
        logSize = exponent.getReal();
      }
    }
    return Complexes.log(sum.multiply(step / ROOT_TWO_PI))
        .add(steepness.multiply(w.add(2)).divide(2));
  }

  /** A wide law's path turns until e<sup>-sX</sup> decays. A narrow law's dies before it grows. */
  private static double shift(Complex factor, double sigma, double width) {
    double angle = Math.abs(factor.getArgument());
    double needed = sigma < WIDE ? 0 : Math.max(0, angle - Math.PI / 2);
    double shift = Math.min(angle / sigma, needed / sigma + MOST_SHIFT * width);
    return -Math.copySign(shift, factor.getImaginary());
  }

  /** The rule's error is exp(-2 pi margin / step), where the integrand decays within the margin. */
  private static double step(Complex factor, double sigma, double width) {
    double margin =
        (Math.PI / 2 - Math.abs(factor.getArgument())) / sigma
            + Math.abs(shift(factor, sigma, width));
    return sigma < WIDE ? 0.4 * width : Math.min(0.4 * width, margin / 4.5);
  }

  /** The w with w e<sup>w</sup> = x, by Newton's method. */
  private static Complex lambert(Complex x) {
    Complex w = Complexes.log1p(x);
    for (int i = 0; i < 20; i++) {
      Complex step = w.add(Complexes.log(w.divide(x))).multiply(w).divide(w.add(1));
      w = w.subtract(step);
      if (step.norm() < 1e-9 * w.norm()) {
        break;
      }
    }
    return w;
  }
}
