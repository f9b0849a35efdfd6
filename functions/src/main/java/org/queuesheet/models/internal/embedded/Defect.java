package org.queuesheet.models.internal.embedded;

import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;

/**
 * (E e<sup>-sT</sup> - 1 + s) / s for a time T with a mean of 1, which is 1 less the transform of
 * its residual. Near saturation a queue depends on its digits near s = 0, where that form cancels.
 */
final class Defect {
  private Defect() {}

  /** For an s where the transform exists. */
  static Complex of(Law law, Complex s) {
    if (law instanceof GammaLaw gamma) {
      Complex shortfall = logRemainder(s.divide(gamma.shape()));
      Complex kept = Complex.ONE.subtract(shortfall);
      return shortfall.add(kept.multiply(expRemainder(1, s.multiply(kept))));
    }
    if (law instanceof Uniform uniform) {
      double width = uniform.high() - uniform.low();
      Complex fixed = expRemainder(1, s.multiply(uniform.low()));
      Complex both = Complex.ONE.subtract(fixed).multiply(expRemainder(1, s.multiply(width)));
      return fixed
          .add(both)
          .multiply(uniform.low())
          .add(expRemainder(2, s.multiply(width)).multiply(width));
    }
    if (law instanceof Hyperexponential mixture) {
      return sizeBiased(mixture.means(), mean -> s.divide(s.add(1 / mean)));
    }
    return law instanceof Lognormal lognormal
        ? ofLognormal(lognormal.sigma(), s)
        : sizeBiased(((Discrete) law).values(), time -> expRemainder(1, s.multiply(time)));
  }

  /**
   * y/(k+1)! - y<sup>2</sup>/(k+2)! + ..., for an order k of 1 or 2. The first is 1 - (1 -
   * e<sup>-y</sup>)/y.
   */
  static Complex expRemainder(int order, Complex y) {
    double re = y.getReal();
    double im = y.getImaginary();
    double square = re * re + im * im;
    if (!(square <= 1)) {
      Complex lower =
          order == 1 ? Complex.ONE.subtract(y.negate().exp()) : expRemainder(order - 1, y);
      return lower.divide(y).negate().add(1.0 / order);
    }
    double sumRe = 0;
    double sumIm = 0;
    for (int n = order + (square < 1e-4 ? 7 : 18); n > order; n--) {
      double share = 1.0 / n;
      double nextRe = (re * (1 - sumRe) + im * sumIm) * share;
      sumIm = (im * (1 - sumRe) - re * sumIm) * share;
      sumRe = nextRe;
    }
    return new Complex(sumRe / order, sumIm / order);
  }

  /** 1 - ln(1 + x)/x. */
  private static Complex logRemainder(Complex x) {
    if (x.norm() > 0.5) {
      return Complex.ONE.subtract(x.add(1).log().divide(x));
    }
    // With v = x/(2 + x), ln(1 + x) is 2 artanh v.
    Complex v = x.divide(x.add(2));
    Complex square = v.multiply(v);
    Complex series = Complex.ZERO;
    for (int n = 37; n >= 3; n -= 2) {
      series = series.add(1.0 / n).multiply(square);
    }
    return v.subtract(series.multiply(Complex.ONE.subtract(v)));
  }

  private static Complex sizeBiased(Weighted values, DoubleFunction<Complex> function) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < values.size(); i++) {
      double value = values.value(i);
      sum = sum.add(function.apply(value).multiply(values.probability(i) * value));
    }
    return sum;
  }

  /**
   * The trapezoid rule on the normal variable, along a line moved off the real axis so that
   * e<sup>-sT</sup> falls rather than spins. The real part of s must be over 0.
   */
  private static Complex ofLognormal(double sigma, Complex s) {
    double angle = s.getArgument();
    double shift = Math.copySign(Math.min(1.5, Math.abs(angle) / sigma), angle);
    double step = Math.min(1.5, Math.PI / 2 / sigma) / 6.5;
    Complex turned = s.multiply(new Complex(sigma * sigma / 2, -sigma * shift).exp());
    int first = (int) (-9 / step);
    Complex phase = new Complex(shift * shift / 2, first * step * shift).exp();
    Complex turn = new Complex(0, step * shift).exp();
    Complex sum = Complex.ZERO;
    for (int i = first; i * step < 9 + sigma; i++) {
      double y = i * step;
      Complex value = expRemainder(1, turned.multiply(Math.exp(sigma * y)));
      sum = sum.add(value.multiply(phase).multiply(Math.exp(-y * y / 2)));
      phase = phase.multiply(turn);
    }
    return sum.multiply(step / Math.sqrt(2 * Math.PI));
  }
}
