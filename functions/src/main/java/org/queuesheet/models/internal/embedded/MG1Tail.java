package org.queuesheet.models.internal.embedded;

import java.util.function.BinaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Search;
import org.queuesheet.numerics.Work;

/**
 * The chances of a long queue in M/G/1, at a cost that does not grow with its length. They are
 * coefficients of Q(z) = (1 - &rho;) / (1 - &rho; + &rho; d(&rho; - &rho;z)), with d the {@link
 * Defect} of the service time.
 *
 * <p>Cauchy's integral by the trapezoid rule is an alternating sum, which Euler's averaging ends
 * early (Choudhury and Whitt 1997). The circle runs just inside the nearest singularity, so that a
 * geometric tail keeps its relative accuracy. A lognormal tail has only absolute accuracy.
 */
final class MG1Tail {
  /** The points in each term of the alternating sum. More of them magnify rounding less. */
  private static final int POINTS = 5;

  /** The logarithm of the share of later coefficients that leaks into the one sought. */
  private static final double DAMPING = 40;

  /** Enough where later coefficients are not much greater. It magnifies rounding less. */
  private static final double LOGNORMAL_DAMPING = 25;

  private static final int SUMMED_TERMS = 12;
  private static final int AVERAGED_TERMS = 28;
  private static final double MOST_EVALUATIONS = 1e6;

  private final Law service;
  private final double load;
  private final double spare;

  /** The logarithm of the radius of convergence. */
  private final double decay;

  /** For a service time with a mean of 1. */
  MG1Tail(Traffic traffic, Law service) {
    this.service = service;
    this.load = traffic.erlangs();
    this.spare = traffic.spare(1);
    double pole =
        service instanceof Lognormal
            ? 0
            : Search.leastDouble(
                0,
                abscissa(),
                x -> x > 0 && !(spare + load * Defect.of(service, new Complex(-x)).getReal() > 0));
    this.decay = Math.log1p(Math.min(pole / load, Double.MAX_VALUE));
  }

  Computed exactly(long count) {
    // Q and Q - 1 have the same coefficients here, and the smaller has the less rounding.
    boolean early = spare < load * Defect.of(service, new Complex(load / count)).getReal();
    return coefficient(
        count, (rest, gap) -> (early ? new Complex(spare) : rest.negate()).divide(rest.add(spare)));
  }

  Computed over(long count) {
    return coefficient(count, (rest, gap) -> rest.divide(rest.add(spare)).divide(gap));
  }

  /** For a count under the median, where the circle is inside 1. */
  Computed atMost(long count) {
    return coefficient(
        count, 0, (rest, gap) -> rest.add(spare).multiply(gap).reciprocal().multiply(spare));
  }

  private Computed coefficient(long count, BinaryOperator<Complex> function) {
    // By Lundberg's inequality the chance is under e^(-decay count).
    return decay * count > 750 ? new Computed(0, 0) : coefficient(count, decay, function);
  }

  /** Of a function of &rho; d and 1 - z. */
  private Computed coefficient(long count, double logRadius, BinaryOperator<Complex> function) {
    double summed = SUMMED_TERMS + termsForBumps(count);
    if (service instanceof Discrete discrete
        && (summed + AVERAGED_TERMS) * POINTS * discrete.values().size() > MOST_EVALUATIONS) {
      return new Computed(0, Double.POSITIVE_INFINITY);
    }
    double points = (double) POINTS * count;
    double damping = service instanceof Lognormal ? LOGNORMAL_DAMPING : DAMPING;
    double inside = logRadius - damping / 2 / points;
    double[] sums = new double[(int) summed + AVERAGED_TERMS + 1];
    Work.count(2000.0 * sums.length * POINTS);
    double sum = 0;
    double squares = 0;
    for (int j = 0; j < sums.length * POINTS; j++) {
      Complex back = new Complex(-inside, -Math.PI * j / points);
      Complex gap = back.multiply(Complex.ONE.subtract(Defect.expRemainder(1, back)));
      Complex value = function.apply(Defect.of(service, gap.multiply(load)).multiply(load), gap);
      double angle = Math.PI * (j % (2 * POINTS)) / POINTS;
      sum +=
          (value.getReal() * Math.cos(angle) + value.getImaginary() * Math.sin(angle))
              / (j == 0 ? 2 : 1);
      squares += value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
      sums[j / POINTS] = sum;
    }
    double average = eulerAverage(sums, sums.length - 1);
    double truncation = Math.abs(average - eulerAverage(sums, sums.length - 2));
    double rounding = 2e-15 * (1 + logRadius * count / 4) * Math.sqrt(squares);
    double scale = Math.exp(-inside * count) / points;
    return new Computed(Math.max(average, 0) * scale, (truncation + rounding) * scale);
  }

  /**
   * A long discrete service leaves bumps in the distribution, at multiples of its arrivals. Until
   * they have died out the sum must go on to resolve them, down to the width of a Poisson count.
   */
  private double termsForBumps(long count) {
    if (!(service instanceof Discrete discrete)) {
      return 0;
    }
    double spacing = load * longest(discrete.values());
    boolean smooth = count > spacing * (30 + 4 * Math.pow(decay * spacing, 2));
    return smooth ? 0 : 6.5 * Math.sqrt((double) count);
  }

  private static double eulerAverage(double[] sums, int last) {
    double total = 0;
    double binomial = 1;
    for (int k = 0; k <= AVERAGED_TERMS; k++) {
      total += binomial * sums[last - k];
      binomial = binomial * (AVERAGED_TERMS - k) / (k + 1);
    }
    return Math.scalb(total, -AVERAGED_TERMS);
  }

  /** How far below 0 the service time's transform exists, or at least until it overflows. */
  private double abscissa() {
    if (service instanceof Hyperexponential mixture) {
      return 1 / longest(mixture.means());
    }
    return service instanceof GammaLaw gamma ? Math.min(gamma.shape(), 1e3) : 1e3;
  }

  private static double longest(Weighted values) {
    return values.value(values.size() - 1);
  }
}
