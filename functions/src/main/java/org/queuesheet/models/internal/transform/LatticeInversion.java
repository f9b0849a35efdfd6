package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.Computed;

/**
 * A term of a sequence from its generating function, by the trapezoid rule on a circle (Abate and
 * Whitt 1992, Numerical inversion of probability generating functions). No smoothness is assumed.
 */
final class LatticeInversion {
  private LatticeInversion() {}

  /** The number of values of the transform that a term takes. */
  static double evaluations(double index) {
    return 2 * index + 5;
  }

  /**
   * @param transform the sum of each term times e<sup>-s index</sup>; asked in order of frequency
   * @param tilt the terms grow no faster than e<sup>tilt index</sup>
   */
  static Computed term(Inversion.Transform transform, int index, double tilt) {
    int half = (int) evaluations(index) - 1;
    double abscissa = tilt + Inversion.DAMPING / (2 * half);
    double sum = 0;
    double magnitude = 0;
    for (int k = 0; k <= half; k++) {
      Complex value = transform.at(new Complex(abscissa, Math.PI * k / half), abscissa * index);
      double angle = Math.PI * ((long) k * index % (2L * half)) / half;
      sum += value.times(Complex.polar(k == 0 || k == half ? 0.5 : 1, angle)).re();
      magnitude += value.size();
    }
    return new Computed(
        sum / half, (Inversion.ROUNDING * magnitude + Inversion.LEAK * Math.abs(sum)) / half);
  }
}
