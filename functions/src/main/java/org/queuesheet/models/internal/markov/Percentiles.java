package org.queuesheet.models.internal.markov;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.queuesheet.numerics.Probability;

/** Inverts a smooth distribution function that is dear to evaluate, in about a dozen steps. */
final class Percentiles {
  private static final BrentSolver SOLVER = new BrentSolver(2e-16, 1e-15, 0);

  /** Stands for the logarithm of infinite odds. */
  private static final double CERTAIN = 800;

  private Percentiles() {}

  /** The time at which a function that rises from 0 to 1 reaches a target between them. */
  static double of(
      DoubleFunction<Probability> atMost, Probability target, double mean, double deviation) {
    double goal = logOdds(target);
    // Log odds against log time is nearly straight at both ends.
    DoubleUnaryOperator excess = u -> logOdds(atMost.apply(mean * Math.exp(u))) - goal;
    double direction = excess.applyAsDouble(0) < 0 ? 1 : -1;
    double near = 0;
    double far = direction * Math.min(1, deviation / mean);
    while (direction * excess.applyAsDouble(far) < 0) {
      near = far;
      far *= 2;
    }
    return mean * Math.exp(SOLVER.findRoot(excess, Math.min(near, far), Math.max(near, far)));
  }

  private static double logOdds(Probability chance) {
    double logOdds = Math.log(chance.value()) - Math.log(chance.complement());
    return Math.max(-CERTAIN, Math.min(CERTAIN, logOdds));
  }
}
