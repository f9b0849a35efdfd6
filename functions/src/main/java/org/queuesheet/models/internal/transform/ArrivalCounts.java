package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Quadrature;
import org.queuesheet.numerics.Search;

/** How many Poisson arrivals come during some services, each chance to full relative accuracy. */
record ArrivalCounts(double rate, Law service) {
  private static final double NEGLIGIBLE = 1e-300;
  private static final double RESCALE = 1e100;

  boolean hasClosedForm() {
    return service instanceof GammaLaw || service.isConstant();
  }

  /** Negative binomial for gamma service, and Poisson for constant service. */
  double closedForm(double services, double count) {
    double load = rate * service.mean();
    if (service instanceof GammaLaw gamma && gamma.shape() < 1e25) {
      double stages = services * gamma.shape();
      double total = gamma.shape() + load;
      if (count == 0) {
        return Math.exp(-stages * Math.log1p(load / gamma.shape()));
      }
      double density =
          load < gamma.shape()
              ? RegularizedBeta.derivative(load / total, count + 1, stages)
              : RegularizedBeta.derivative(gamma.shape() / total, stages, count + 1);
      return density * (gamma.shape() / total) / (stages + count);
    }
    return RegularizedGamma.P.derivative(count + 1, services * load);
  }

  /**
   * The chances of the counts under {@code length}, which is at most {@code services}. That far
   * every term of Miller's recurrence for the power of a series is positive.
   */
  double[] during(int services, int length) {
    double[] chances = new double[length];
    if (hasClosedForm() || length == 0) {
      Arrays.setAll(chances, count -> closedForm(services, count));
      return chances;
    }
    double[] one =
        IntStream.range(0, length)
            .mapToDouble(this::duringOne)
            .takeWhile(chance -> chance > NEGLIGIBLE)
            .toArray();
    double logScale = services * Math.log(one[0]);
    chances[0] = 1;
    int first = 0;
    for (int k = 1; k < length; k++) {
      double sum = 0;
      for (int j = Math.min(k - first, one.length - 1); j >= 1; j--) {
        sum += (j * (services + 1.0) - k) * one[j] * chances[k - j];
      }
      chances[k] = sum < NEGLIGIBLE ? 0 : sum / (k * one[0]);
      if (chances[k] > RESCALE) {
        logScale += Math.log(RESCALE);
        Arrays.setAll(chances, i -> chances[i] / RESCALE);
        while (chances[first] < NEGLIGIBLE) {
          first++;
        }
      }
    }
    double scale = logScale;
    return Arrays.stream(chances).map(chance -> Math.exp(Math.log(chance) + scale)).toArray();
  }

  /** For any law but gamma. */
  double duringOne(int count) {
    if (service instanceof Discrete discrete) {
      return discrete.values().meanOf(value -> PoissonTerms.of(count, rate * value));
    }
    if (service instanceof Hyperexponential mixture) {
      return mixture
          .means()
          .meanOf(mean -> Math.pow(rate * mean / (1 + rate * mean), count) / (1 + rate * mean));
    }
    if (service instanceof Uniform uniform) {
      double width = uniform.high() - uniform.low();
      return Quadrature.of(
          u -> PoissonTerms.of(count, rate * (uniform.low() + u * width)), 0, 1, NEGLIGIBLE, 1e-11);
    }
    return duringLognormal((Lognormal) service, count);
  }

  /** By the trapezoid rule over the normal variable, outwards from the integrand's peak. */
  private double duringLognormal(Lognormal law, int count) {
    double sigma = law.sigma();
    double median = rate * law.median();
    DoubleUnaryOperator mean = z -> median * Math.exp(sigma * z);
    double peak =
        Search.leastDouble(0, 80, x -> sigma * (count - mean.applyAsDouble(x - 40)) < x - 40) - 40;
    double step =
        Math.min(0.4 / Math.sqrt(1 + sigma * sigma * mean.applyAsDouble(peak)), 0.15 / sigma);
    double sum = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      double term = 1;
      for (double j = 0.5; term > 1e-17 * sum; j++) {
        double z = peak + direction * j * step;
        term = PoissonTerms.of(count, mean.applyAsDouble(z)) * Math.exp(-z * z / 2);
        sum += term;
      }
    }
    return sum * step / Math.sqrt(2 * Math.PI);
  }
}
