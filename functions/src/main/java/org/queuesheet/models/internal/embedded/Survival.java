package org.queuesheet.models.internal.embedded;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Search;

/** The chance that a time with a mean of 1 is still running, as a weight to integrate against. */
final class Survival {
  private static final double MOST_SQUARED_CV = 1e12;

  /** Under this no count that we can reach tells the time from a constant. */
  private static final double LEAST_SQUARED_CV = 1e-18;

  /** From this shape the library's gamma function is slow in its tails. */
  private static final double LARGE_SHAPE = 100;

  /** The share of the shortest time scale that an integral may leave out. */
  private static final double NEGLIGIBLE = 1e-17;

  private static final double LONGEST = 1e200;

  /** The chance that an exponential time is this many times its mean underflows. */
  private static final double LONGEST_EXPONENTIAL = 745;

  private final Law law;

  /** For a discrete law, the chance of lasting up to each value. */
  private final NavigableMap<Double, Double> steps = new TreeMap<>();

  Survival(Law law) {
    this.law = law;
    if (law instanceof Discrete discrete) {
      double sum = 0;
      steps.put(Double.POSITIVE_INFINITY, sum);
      for (int i = discrete.values().size() - 1; i >= 0; i--) {
        sum += discrete.values().probability(i);
        steps.put(discrete.values().value(i), sum);
      }
    }
  }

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

  Law law() {
    return law;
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
    return law instanceof Discrete
        ? Objects.requireNonNull(steps.higherEntry(time)).getValue()
        : law.atMost(time).complement();
  }

  /**
   * Where to cut the time axis, from next to 0 until nothing of account survives.
   *
   * @param shortest the shortest time over which the other factor of the integrand changes
   * @param settled the time after which that factor no longer rises much
   */
  double[] breaks(double shortest, double settled) {
    NavigableSet<Double> breaks = corners();
    double start = Math.min(shortest, breaks.first());
    double end = end(Math.min(shortest, settled), settled);
    breaks.add(start * NEGLIGIBLE);
    breaks.add(start * 1e-8);
    double time = start * 1e-2;
    for (int step = 0; time < end; step++) {
      breaks.add(time);
      time *= time < 1e4 && step < 8 ? 20 : 1e4;
    }
    breaks.add(end);
    return breaks.headSet(end, true).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double end(double shortest, double settled) {
    if (law instanceof Discrete || law instanceof Uniform) {
      return corners().last();
    }
    if (law instanceof Hyperexponential mixture) {
      return LONGEST_EXPONENTIAL * mixture.means().value(mixture.means().size() - 1);
    }
    double from = Math.min(settled, LONGEST);
    double least = 1e-3 * NEGLIGIBLE * at(from) * shortest;
    return Search.leastDouble(least > 0 ? from : 1, LONGEST, time -> time * at(time) <= least);
  }

  /** The jumps and kinks, or points along the cliff that a narrow law has at its mean. */
  NavigableSet<Double> corners() {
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
