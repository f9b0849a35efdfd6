package org.queuesheet.models.internal.embedded;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Exponential;

/**
 * The Laplace transform E e<sup>-sT</sup> of a time, for a real s of 0 or more: the chance that a
 * Poisson stream of rate s has no event in it.
 */
record Transform(Law law) {
  /** The logarithm, with all its digits both near 0 and where the transform underflows. */
  double log(double s) {
    if (law instanceof GammaLaw gamma) {
      return -gamma.shape() * Math.log1p(s * gamma.mean() / gamma.shape());
    }
    if (law instanceof Uniform uniform) {
      double spread = s * (uniform.high() - uniform.low());
      return -s * uniform.low()
          + (spread < 1
              ? Math.log1p(-Exponential.meanEnded(spread))
              : Math.log(Exponential.meanRunning(spread)));
    }
    if (law instanceof Hyperexponential mixture) {
      double some = mixture.means().meanOf(mean -> 1 / (1 + 1 / (s * mean)));
      return some < 0.5
          ? Math.log1p(-some)
          : Math.log(mixture.means().meanOf(mean -> 1 / (1 + s * mean)));
    }
    if (law instanceof Lognormal lognormal) {
      return s * law.mean() < 0.5
          ? Math.log1p(-meanOf(lognormal, time -> -Math.expm1(-s * time)))
          : logAboutSaddle(lognormal, s);
    }
    Weighted values = ((Discrete) law).values();
    double least = values.value(0);
    double some = values.meanOf(time -> -Math.expm1(-s * (time - least)));
    return -s * least
        + (some < 0.5
            ? Math.log1p(-some)
            : Math.log(values.meanOf(time -> Math.exp(-s * (time - least)))));
  }

  double none(double s) {
    return Math.exp(log(s));
  }

  double some(double s) {
    return -Math.expm1(log(s));
  }

  /** 1 - {@link #some}/s for a mean of 1, with all its digits near 0 too. */
  double defect(double s) {
    return law instanceof Lognormal lognormal
        ? meanOf(lognormal, time -> time * Exponential.meanEnded(s * time))
        : Defect.of(law, new Complex(s)).getReal();
  }

  /** The trapezoid rule on the normal variable, for a function that grows at most as a square. */
  private static double meanOf(Lognormal law, DoubleUnaryOperator function) {
    double sigma = law.sigma();
    double median = law.median();
    double step = step(sigma, 1);
    double sum = 0;
    for (int i = (int) (-9 / step); i * step < 9 + 2 * sigma; i++) {
      double y = i * step;
      sum += Math.exp(-y * y / 2) * function.applyAsDouble(median * Math.exp(sigma * y));
    }
    return sum * step / Math.sqrt(2 * Math.PI);
  }

  /** The same rule, centred where the integrand peaks (Asmussen, Jensen and Rojas-Nandayapa). */
  private static double logAboutSaddle(Lognormal law, double s) {
    double sigma = law.sigma();
    double scale = s * law.median();
    // Newton's method for Lambert's W. The centre need not be exact.
    double target = scale * sigma * sigma;
    double w = Math.log1p(target);
    for (int i = 0; i < 4; i++) {
      w = w * (1 + Math.log(target / w)) / (1 + w);
    }
    double centre = -w / sigma;
    double height = scale * Math.exp(-w);
    double step = step(sigma, 1 + w);
    double sum = 1;
    for (int side = -1; side <= 1; side += 2) {
      double term = 1;
      for (int i = 1; term > 1e-18 && i < 1000; i++) {
        double y = side * i * step;
        term = Math.exp(Math.min(1, -y * (centre + y / 2) - height * Math.expm1(sigma * y)));
        sum += term;
      }
    }
    return Math.log(sum * step / Math.sqrt(2 * Math.PI)) - centre * centre / 2 - height;
  }

  /** Resolves both the bell and the double exponential to the last digit. */
  private static double step(double sigma, double curvature) {
    return 1 / Math.sqrt(curvature / 0.4 + sigma * sigma / 0.05);
  }
}
