package org.queuesheet.models.internal.general;

import org.apache.commons.numbers.gamma.Erfc;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;

/** The logarithm of E e<sup>zX</sup> for a time X and a complex z. */
final class Cumulants {
  private Cumulants() {}

  /** For a smooth law, what the real part of z must stay under. */
  static double abscissa(Law law) {
    if (law instanceof Hyperexponential mixture) {
      return 1 / mixture.means().value(mixture.means().size() - 1);
    }
    return law instanceof GammaLaw gamma
        ? gamma.shape() / gamma.mean()
        : LognormalTransform.reach((Lognormal) law);
  }

  static Complex of(Law law, Complex z) {
    if (law instanceof GammaLaw gamma) {
      return Complexes.log1p(z.multiply(-gamma.mean() / gamma.shape())).multiply(-gamma.shape());
    }
    if (law instanceof Hyperexponential mixture) {
      return hyperexponential(mixture.means(), z);
    }
    return law instanceof Lognormal lognormal
        ? LognormalTransform.log(lognormal, z.negate())
        : blurred(law, z, Double.POSITIVE_INFINITY);
  }

  /**
   * The same with each sharp edge of the law blurred, for a real part not over 0. An edge at time x
   * makes the transform oscillate for ever; here that fades out around the frequency {@code
   * sharpness} / x. The blur keeps all moments, so a smooth function does not notice it.
   */
  static Complex blurred(Law law, Complex z, double sharpness) {
    double frequency = Math.abs(z.getImaginary()) / sharpness;
    if (law instanceof Discrete discrete) {
      return discrete(discrete.values(), z, frequency);
    }
    if (law instanceof Uniform uniform) {
      return uniform(uniform, z, frequency);
    }
    // A narrow law is one edge, which a wide one has already blurred.
    double kept = law.squaredCv() < 0.005 ? fade(frequency * law.mean()) : 1;
    return kept == 0 ? Complexes.log(Complex.ZERO) : of(law, z).add(Math.log(kept));
  }

  private static double fade(double x) {
    if (x > 2) {
      return 0;
    }
    return x < 0.05 ? 1 : Erfc.value(6 * (x - 1)) / 2;
  }

  private static Complex hyperexponential(Weighted means, Complex z) {
    Complex whole = Complex.ZERO;
    Complex lessOne = Complex.ZERO;
    for (int i = 0; i < means.size(); i++) {
      Complex scaled = z.multiply(means.value(i));
      Complex term = scaled.negate().add(1).reciprocal().multiply(means.probability(i));
      whole = whole.add(term);
      lessOne = lessOne.add(term.multiply(scaled));
    }
    return whole.getReal() > 0.5 ? Complexes.log1p(lessOne) : Complexes.log(whole);
  }

  private static Complex discrete(Weighted values, Complex z, double frequency) {
    boolean nearOne = z.norm() * (values.mean() - values.value(0)) < 0.5;
    Complex sum = Complex.ZERO;
    for (int i = 0; i < values.size(); i++) {
      double kept = fade(frequency * values.value(i));
      Complex power = z.multiply(values.value(i) - values.value(0));
      Complex term =
          nearOne
              ? Complexes.expm1(power).multiply(kept).add(kept - 1)
              : Complexes.exp(power).multiply(kept);
      sum = sum.add(term.multiply(values.probability(i)));
    }
    return z.multiply(values.value(0)).add(nearOne ? Complexes.log1p(sum) : Complexes.log(sum));
  }

  private static Complex uniform(Uniform law, Complex z, double frequency) {
    Complex width = z.multiply(law.high() - law.low());
    double low = fade(frequency * law.low());
    double high = fade(frequency * law.high());
    if (width.norm() < 0.2) {
      Complex square = width.multiply(width);
      Complex series = Complex.ZERO;
      for (int n = 11; n > 1; n -= 2) {
        series = series.add(1).multiply(square).divide(4.0 * n * (n - 1));
      }
      return z.multiply(law.mean()).add(Complexes.log1p(series)).add(Math.log(high));
    }
    Complex edges = Complexes.expm1(width).multiply(high).add(high - low);
    return z.multiply(law.low()).add(Complexes.log(edges.divide(width)));
  }
}
