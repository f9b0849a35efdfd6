package org.queuesheet.models.internal.law;

import org.apache.commons.numbers.gamma.Erfc;
import org.queuesheet.numerics.Probability;

/** A time whose logarithm is normal. */
public record Lognormal(double mean, double squaredCv) implements Law {
  /** The deviation of the logarithm. */
  public double sigma() {
    return Math.sqrt(Math.log1p(squaredCv));
  }

  public double median() {
    return mean / Math.sqrt(1 + squaredCv);
  }

  @Override
  public double moment(int order) {
    return Math.exp(order * (Math.log(mean) + (order - 1) * Math.log1p(squaredCv) / 2));
  }

  @Override
  public Probability atMost(double time) {
    return shareOfMoment(0, time);
  }

  @Override
  public Probability shareOfMoment(int order, double time) {
    double z = (Math.log(Math.max(time, 0) / median()) / sigma() - order * sigma()) / Math.sqrt(2);
    return Probability.ofOdds(Erfc.value(-z), Erfc.value(z));
  }

  @Override
  public Law scaled(double factor) {
    return new Lognormal(mean * factor, squaredCv);
  }
}
