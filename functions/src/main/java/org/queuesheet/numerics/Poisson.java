package org.queuesheet.numerics;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * A Poisson count N, extended to fractional values through the incomplete gamma function. The cost
 * of each method is bounded, whatever the size of its arguments.
 *
 * <p>Within three deviations of the mean the library's gamma function serves. Further out it slows
 * down in proportion to the deviation, and then underflows, so continued fractions take over: their
 * length depends only on the distance in deviations. The mean must be over 0 throughout.
 */
public final class Poisson {
  /** Up to here the finite sum is cheaper than a special function, and just as exact. */
  private static final int SUMMED_UP_TO = 200;

  /** From here five terms of Stirling's series are exact to 2e-16. */
  private static final double STIRLING_FROM = 15;

  /** From this gap the first term is exact, and far beyond it the rest would underflow. */
  private static final double ONE_TERM_FROM = 1e20;

  /**
   * The fractions need about a hundred at most. The cap turns a fault into an error, not a hang.
   */
  private static final int MOST_TERMS = 10_000;

  private Poisson() {}

  /** P(N &ge; k). */
  public static Probability atLeast(double k, double mean) {
    if (k == 0) {
      return Probability.ALWAYS;
    }
    if (isFarAbove(mean, k)) {
      double shortfall = shortfallFraction(k, mean);
      return Probability.of(term(k, mean) * ((k - shortfall) / (mean - k + shortfall))).not();
    }
    if (isFarBelow(mean, k)) {
      double fraction = fraction(k - mean, n -> Coefficient.of(n * mean, k - mean + n));
      return Probability.of(term(k, mean) * k / fraction);
    }
    double upper = RegularizedGamma.Q.value(k, mean);
    return upper <= 0.5
        ? Probability.of(upper).not()
        : Probability.of(RegularizedGamma.P.value(k, mean));
  }

  /** P(N = k | N &le; k). */
  public static Probability atTop(double k, double mean) {
    if (k <= SUMMED_UP_TO && k == Math.rint(k)) {
      // From the top down, so that the products need not wait for the sums.
      double term = 1;
      double belowTop = 0;
      for (double n = k; n > 0; n--) {
        term *= n / mean;
        belowTop += term;
      }
      return Probability.ofOdds(1, belowTop);
    }
    if (isFarAbove(mean, k)) {
      double shortfall = shortfallFraction(k, mean);
      return Probability.ofOdds(mean - k + shortfall, k - shortfall);
    }
    return Probability.ofOdds(term(k, mean), atLeast(k, mean).complement());
  }

  /** ln P(N &le; k), also where that is too small for a number to hold. The mean may be 0. */
  public static double logAtMost(double k, double mean) {
    if (mean > k) {
      return logTerm(k, mean) - Math.log(atTop(k, mean).value());
    }
    return mean == 0 ? 0 : Math.log1p(-atLeast(k + 1, mean).value());
  }

  /** ln P(N = k | N &le; k), likewise. */
  public static double logAtTop(double k, double mean) {
    if (k == 0) {
      return 0;
    }
    return mean > k ? Math.log(atTop(k, mean).value()) : logTerm(k, mean) - logAtMost(k, mean);
  }

  /** E(k - N | N &le; k). */
  public static double shortfall(double k, double mean) {
    return isFarAbove(mean, k)
        ? shortfallFraction(k, mean)
        : k - mean + mean * atTop(k, mean).value();
  }

  private static boolean isFarAbove(double mean, double k) {
    return mean > k + 3 * Math.sqrt(k) + 1;
  }

  private static boolean isFarBelow(double mean, double k) {
    return mean < k - 3 * Math.sqrt(k);
  }

  /** The tail of Legendre's continued fraction for the upper incomplete gamma function. */
  private static double shortfallFraction(double k, double mean) {
    double gap = mean - k;
    if (gap > ONE_TERM_FROM) {
      return k / gap;
    }
    return k / fraction(gap + 2, n -> Coefficient.of((n + 1) * (k - n), gap + 2.0 * (n + 1)));
  }

  private static double fraction(double leading, IntFunction<Coefficient> nth) {
    return GeneralizedContinuedFraction.value(
        leading,
        new Supplier<>() {
          private int n;

          @Override
          public Coefficient get() {
            return nth.apply(++n);
          }
        },
        Math.ulp(1.0) / 2,
        MOST_TERMS);
  }

  private static double term(double k, double mean) {
    return Math.exp(logTerm(k, mean));
  }

  /** ln P(N = k), in Loader's saddle-point form where the plain logarithms would cancel. */
  private static double logTerm(double k, double mean) {
    if (k < STIRLING_FROM) {
      return k * Math.log(mean) - mean - LogGamma.value(k + 1);
    }
    double r = 1 / (k * k);
    double stirlingError =
        (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / k;
    return -stirlingError - deviance(k, mean) - Math.log(2 * Math.PI * k) / 2;
  }

  /** k ln(k / mean) + mean - k. */
  private static double deviance(double k, double mean) {
    double v = (k - mean) / (k + mean);
    if (Math.abs(v) > 0.25) {
      return k * Math.log(k / mean) + mean - k;
    }
    double sum = (k - mean) * v;
    double power = 2 * k * v;
    double previous = Double.NaN;
    for (int n = 3; sum != previous; n += 2) {
      previous = sum;
      power *= v * v;
      sum += power / n;
    }
    return sum;
  }
}
