package org.queuesheet.models.internal.embedded;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.numerics.Quadrature;

/**
 * The chance that a time outlasts a given moment and then an exponential delay. Each value is built
 * on the nearest later one, so an instance serves one integral, on one thread.
 */
final class DelayedSurvival {
  /** An exponential time is as good as never this many times its mean. */
  private static final double LONGEST_DELAY = 45;

  private static final GaussIntegrator COARSE = new GaussIntegratorFactory().legendre(5, 0, 1);
  private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(6, 0, 1);

  private final Survival survival;
  private final double rate;
  private final double[] plainBreaks;
  private final NavigableMap<Double, Double> known = new TreeMap<>();

  /** From the delay's rate, and the breaks that the plain survival function would need. */
  DelayedSurvival(Survival survival, double rate, double[] plainBreaks) {
    this.survival = survival;
    this.rate = rate;
    this.plainBreaks = plainBreaks;
    known.put(plainBreaks[plainBreaks.length - 1], 0.0);
    for (int i = plainBreaks.length - 2; i >= 0; i--) {
      known.put(plainBreaks[i], at(plainBreaks[i]));
    }
  }

  /** This function bends sharply just before each corner, where a long panel would not look. */
  double[] breaks() {
    double end = plainBreaks[plainBreaks.length - 1];
    DoubleStream bends =
        survival.corners().stream()
            .mapToDouble(corner -> corner - LONGEST_DELAY / rate)
            .filter(time -> time > 0 && time < end);
    return DoubleStream.concat(Arrays.stream(plainBreaks), bends).sorted().toArray();
  }

  double at(double time) {
    if (survival.law() instanceof Hyperexponential mixture) {
      return mixture.means().meanOf(mean -> Math.exp(-time / mean) / (1 + 1 / (rate * mean)));
    }
    Map.Entry<Double, Double> later = known.ceilingEntry(time);
    if (later == null) {
      return 0;
    }
    double delays = rate * (later.getKey() - time);
    double carried = Math.exp(-delays) * later.getValue();
    double value = carried + endsWithin(time, Math.min(delays, LONGEST_DELAY), carried);
    known.put(time, value);
    return value;
  }

  /** The part where the delay ends within so many times its mean, over which there is no corner. */
  private double endsWithin(double time, double reach, double carried) {
    double running = survival.at(time);
    if (survival.law() instanceof Discrete) {
      return running * -Math.expm1(-reach);
    }
    // On a cliff the last digit of the time moves the integrand, and refining would never end.
    double tolerance = 1e-12 * carried + 1e-15 * rate * time * running + Events.UNDERFLOW;
    DoubleUnaryOperator density = delays -> Math.exp(-delays) * survival.at(time + delays / rate);
    // Most steps are so short and level that a few points do.
    if (density.applyAsDouble(reach) > running / 8) {
      double fine = gauss(FINE, density, reach);
      if (Math.abs(fine - gauss(COARSE, density, reach)) <= tolerance) {
        return fine;
      }
    }
    return Quadrature.of(density, 0, reach, tolerance, 1e-12);
  }

  private static double gauss(GaussIntegrator rule, DoubleUnaryOperator function, double to) {
    return to * rule.integrate(share -> function.applyAsDouble(share * to));
  }
}
