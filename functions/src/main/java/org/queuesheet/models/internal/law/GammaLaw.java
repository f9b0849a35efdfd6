package org.queuesheet.models.internal.law;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/** Exponential with a shape of 1, and Erlang with any whole shape. */
public record GammaLaw(double mean, double shape) implements Law {
  /** From here the library's series are slow a few deviations out. */
  private static final double LARGE = 1000;

  /** From here the cube root is normal (Wilson and Hilferty) to the digits that a time holds. */
  private static final double NORMAL_FROM = 1e10;

  @Override
  public double squaredCv() {
    return 1 / shape;
  }

  @Override
  public double moment(int order) {
    double product = 1;
    for (int i = 0; i < order; i++) {
      product *= mean * (1 + i / shape);
    }
    return product;
  }

  @Override
  public Probability atMost(double time) {
    return shareOfMoment(0, time);
  }

  @Override
  public Probability shareOfMoment(int order, double time) {
    double stages = Math.max(time, 0) / mean * shape;
    double power = shape + order;
    if (stages == Double.POSITIVE_INFINITY) {
      return Probability.ALWAYS;
    }
    if (shape > NORMAL_FROM) {
      double z =
          3
              * Math.sqrt(power / 2)
              * (Math.expm1(Math.log1p((stages - power) / power) / 3) + 1 / (9 * power));
      return Probability.ofOdds(Erfc.value(-z), Erfc.value(z));
    }
    return shape > LARGE && stages > 0
        ? Poisson.atLeast(power, stages)
        : Probability.ofOdds(
            RegularizedGamma.P.value(power, stages), RegularizedGamma.Q.value(power, stages));
  }

  @Override
  public Law scaled(double factor) {
    return new GammaLaw(mean * factor, shape);
  }

  @Override
  public boolean isExponential() {
    return shape == 1;
  }
}
