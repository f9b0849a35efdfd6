package org.queuesheet.models.internal.law;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuesheet.numerics.Probability;

/** Exponential with a shape of 1, and Erlang with any whole shape. */
public record GammaLaw(double mean, double shape) implements Law {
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
    return stages == Double.POSITIVE_INFINITY
        ? Probability.ALWAYS
        : Probability.ofOdds(
            RegularizedGamma.P.value(shape + order, stages),
            RegularizedGamma.Q.value(shape + order, stages));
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
