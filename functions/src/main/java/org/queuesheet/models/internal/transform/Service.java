package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Probability;

/** A law of service with a mean near 1, and its transforms. */
interface Service {
  static Service of(Law law) {
    if (law instanceof GammaLaw gamma) {
      return new GammaService(gamma);
    }
    if (law instanceof Lognormal lognormal) {
      return new LognormalService(lognormal);
    }
    if (law instanceof Uniform uniform) {
      return new UniformService(uniform);
    }
    return law instanceof Discrete discrete
        ? new DiscreteService(discrete)
        : new HyperexponentialService((Hyperexponential) law);
  }

  Law law();

  /** For a real part over {@link #abscissa}. */
  Image at(Complex s);

  /** E X e<sup>-sX</sup>, which is minus the derivative of the transform. */
  Complex slope(Complex s);

  /** About how many nanoseconds {@link #at} takes. */
  double cost();

  /** ln E e<sup>-s (X - least)</sup>, which keeps its digits where the transform underflows. */
  default Complex logPastLeast(Complex s) {
    return at(s).value().log();
  }

  /** The transform diverges to the left of this. */
  default double abscissa() {
    return Double.NEGATIVE_INFINITY;
  }

  default double least() {
    return 0;
  }

  /** The last point where the distribution bends sharply, or near it. */
  default double lastCorner() {
    return law().mean();
  }

  /** Whether the distribution has jumps or kinks, or is so narrow that it acts as if it had. */
  default boolean isSharp() {
    return law().squaredCv() < 4e-6;
  }

  default Probability atMost(double time) {
    return law().atMost(time);
  }

  /**
   * The frequency up to which the density of a sum of so many services still ripples, with a peak
   * for each count; 0 where the peaks have merged. A series that stops short of it would seem to
   * have converged.
   *
   * @param height the probability in one peak; ripples under 1e-8 do not count
   */
  default double rippleFrequency(double count, double height) {
    double deviations = Math.sqrt(2 * Math.max(Math.log(height / 1e-8), 0));
    double frequency = deviations / (law().deviation() * Math.sqrt(Math.max(count, 1)));
    return frequency * law().mean() > 5 ? frequency : 0;
  }
}
