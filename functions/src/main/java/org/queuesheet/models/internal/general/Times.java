package org.queuesheet.models.internal.general;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/** What the solvers need to know of a distribution beyond what {@link Law} tells. */
final class Times {
  /** A percentile that is shorter than this is given as this. */
  private static final double LOG_SHORTEST = Math.log(1e-50);

  private Times() {}

  /** The law, or for a very narrow one another that is quicker and the same to the digits kept. */
  static Law workable(Law law) {
    if (law.squaredCv() < 1e-22) {
      return Law.constant(law.mean());
    }
    return law instanceof GammaLaw gamma && gamma.shape() > 1e9
        ? new Lognormal(law.mean(), law.squaredCv())
        : law;
  }

  static double least(Law law) {
    if (law instanceof Discrete discrete) {
      return discrete.values().value(0);
    }
    return law instanceof Uniform uniform ? uniform.low() : 0;
  }

  /** Infinite for a smooth law. */
  static double greatest(Law law) {
    if (law instanceof Discrete discrete) {
      return discrete.values().value(discrete.values().size() - 1);
    }
    return law instanceof Uniform uniform ? uniform.high() : Double.POSITIVE_INFINITY;
  }

  /** Whether the transform is a ratio of polynomials. */
  static boolean isRational(Law law) {
    // A shape of 1 / 0.1^2 is whole but for rounding.
    return law instanceof Hyperexponential
        || (law instanceof GammaLaw gamma
            && Math.abs(gamma.shape() - Math.rint(gamma.shape())) <= 1e-9 * gamma.shape());
  }

  /** The least time whose distribution function reaches {@code p}. */
  static double percentile(Law law, double p) {
    return p == 1
        ? greatest(law)
        : Search.leastDouble(0, greatest(law), time -> law.atMost(time).isAtLeast(p));
  }

  /** The time that is exceeded with a probability too small to take from 1. */
  static double exceededWith(Law law, double chance) {
    return Search.leastDouble(0, greatest(law), time -> law.atMost(time).complement() <= chance);
  }

  /** The probability of a time over one and up to another, from the side that has the digits. */
  static double between(Probability atMostFrom, Probability atMostTo) {
    return Math.max(
        0,
        atMostFrom.value() < 0.5
            ? atMostTo.value() - atMostFrom.value()
            : atMostFrom.complement() - atMostTo.complement());
  }

  /** From a computed probability of exceeding, which rounding may have pushed past 0 or 1. */
  static Probability atMostFromTail(double tail) {
    return Probability.of(Math.max(0, Math.min(1, tail))).not();
  }

  /** Where a distribution function that is costly to evaluate reaches p, given a guess. */
  static double solve(DoubleFunction<Probability> atMost, double p, double guess) {
    Map<Double, Double> known = new ConcurrentHashMap<>();
    DoubleUnaryOperator excess =
        log -> known.computeIfAbsent(log, x -> logExcess(atMost.apply(Math.exp(x)), p));
    double near = Math.max(Math.log(guess), LOG_SHORTEST);
    double direction = excess.applyAsDouble(near) < 0 ? 1 : -1;
    for (double step = 0.1; step < 2000; step *= 3) {
      double far = Math.max(near + direction * step, LOG_SHORTEST);
      if (excess.applyAsDouble(far) * direction >= 0) {
        // A hair past the root, so that a steep function does reach p there.
        return Math.exp(
            3e-12
                + new BrentSolver(0, 1e-12, 0)
                    .findRoot(excess, Math.min(near, far), Math.max(near, far)));
      }
      if (far == LOG_SHORTEST) {
        return Math.exp(far);
      }
      near = far;
    }
    throw Wait.outOfReach();
  }

  private static double logExcess(Probability reached, double p) {
    double ratio = p <= 0.5 ? reached.value() / p : (1 - p) / reached.complement();
    double log = Math.max(-100, Math.min(100, Math.log(ratio)));
    // A tie counts as past the root, so that the search ends where a flat stretch begins.
    return reached.isAtLeast(p) ? Math.max(log, 1e-13) : log;
  }
}
