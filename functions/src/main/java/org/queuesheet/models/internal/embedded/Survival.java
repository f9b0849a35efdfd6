package org.queuesheet.models.internal.embedded;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Poisson;

/** The chance that a time with a mean of 1 is still running, as a weight to integrate against. */
record Survival(Law law) {
  private static final double MOST_SQUARED_CV = 1e12;

  /** Under this no count that we can reach tells the time from a constant. */
  private static final double LEAST_SQUARED_CV = 1e-20;

  /** From this shape the library's gamma function is slow in its tails. */
  private static final double LARGE_SHAPE = 100;

  /** The share of the shortest time scale that an integral may leave out. */
  private static final double NEGLIGIBLE = 1e-17;

  private static final double LONGEST = 1e200;

  /** The same shape with a mean of 1. Refuses a spread that is too wide to integrate over. */
  static Law inUnitsOfMean(String name, Law law) {
    if (!(law.squaredCv() <= MOST_SQUARED_CV)) {
      throw new OutOfRangeException(
          "The deviation of " + name + " must be at most a million times the mean in this model.");
    }
    return law.squaredCv() < LEAST_SQUARED_CV ? Law.constant(1) : withMeanOfOne(law);
  }

  static Law withMeanOfOne(Law law) {
    // The reciprocal of the very smallest means overflows.
    Law sized = law.mean() < 1e-300 ? law.scaled(0x1p100) : law;
    return sized.scaled(1 / sized.mean());
  }

  double at(double time) {
    if (law instanceof GammaLaw gamma) {
      double stages = time * gamma.shape();
      return gamma.shape() < LARGE_SHAPE
          ? RegularizedGamma.Q.value(gamma.shape(), stages)
          : Poisson.atLeast(gamma.shape(), stages).complement();
    }
    if (law instanceof Lognormal lognormal) {
      return Erfc.value(Math.log(time / lognormal.median()) / (lognormal.sigma() * Math.sqrt(2)))
          / 2;
    }
    return law.atMost(time).complement();
  }

  /**
   * Where to cut the time axis, from next to 0 until nothing survives.
   *
   * @param shortest the shortest time over which the other factor of the integrand changes
   */
  double[] breaks(double shortest) {
    NavigableSet<Double> breaks = corners();
    double start = Math.min(shortest, breaks.first());
    breaks.add(start * NEGLIGIBLE);
    breaks.add(start * 1e-8);
    double time = start * 1e-2;
    for (int step = 0; time < LONGEST && at(time) > 0; step++) {
      breaks.add(time);
      time *= time < 1e4 && step < 8 ? 20 : 1e4;
    }
    if (!(law instanceof Discrete || law instanceof Uniform)) {
      breaks.add(time);
    }
    return breaks.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The jumps and kinks, or points along the cliff that a narrow law has at its mean. */
  private NavigableSet<Double> corners() {
    NavigableSet<Double> corners = new TreeSet<>();
    if (law instanceof Discrete discrete) {
      for (int i = 0; i < discrete.values().size(); i++) {
        corners.add(discrete.values().value(i));
      }
    } else if (law instanceof Uniform uniform) {
      corners.add(uniform.low());
      corners.add(uniform.high());
    } else if (law.deviation() < 0.1) {
      for (double deviations : new double[] {-9, 0, 9, 40}) {
        corners.add(1 + deviations * law.deviation());
      }
    } else {
      corners.add(1.0);
    }
    return corners.tailSet(1 / LONGEST, true);
  }
}
