package org.queuesheet.models.internal.embedded;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Quadrature;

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

  /** An exponential time is as good as never this many times its mean. */
  private static final double LONGEST_DELAY = 45;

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
   * The chance of outlasting a time and then an exponential time of this rate. Each value is built
   * on the nearest later one, so the function is for one thread.
   */
  DoubleUnaryOperator afterDelay(double rate) {
    NavigableMap<Double, Double> known = new TreeMap<>();
    double[] breaks = breaks(1);
    known.put(breaks[breaks.length - 1], 0.0);
    DoubleUnaryOperator function =
        time -> {
          Map.Entry<Double, Double> later = known.ceilingEntry(time);
          if (later == null) {
            return 0;
          }
          double length = later.getKey() - time;
          double carried = Math.exp(-rate * length) * later.getValue();
          double value = carried + outlastsDelayWithin(time, length, rate, carried);
          known.put(time, value);
          return value;
        };
    for (int i = breaks.length - 2; i >= 0; i--) {
      known.put(breaks[i], function.applyAsDouble(breaks[i]));
    }
    return function;
  }

  /** The {@link #breaks} for {@link #afterDelay}, which bends sharply just before each corner. */
  double[] breaksAfterDelay(double shortest, double rate) {
    DoubleStream bends = corners().stream().mapToDouble(corner -> corner - LONGEST_DELAY / rate);
    return DoubleStream.concat(Arrays.stream(breaks(shortest)), bends.filter(time -> time > 0))
        .sorted()
        .toArray();
  }

  private double outlastsDelayWithin(double time, double length, double rate, double carried) {
    if (law instanceof Discrete) {
      return at(time) * -Math.expm1(-rate * length);
    }
    // On a cliff the last digit of the time moves the integrand, and refining would never end.
    double noise = 1e-15 * rate * time * at(time);
    return Quadrature.of(
        delays -> Math.exp(-delays) * at(time + delays / rate),
        0,
        Math.min(rate * length, LONGEST_DELAY),
        1e-13 * carried + noise + Events.UNDERFLOW,
        1e-13);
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
