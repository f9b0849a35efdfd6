package org.queuesheet.models.internal.law;

import org.queuesheet.numerics.Probability;

/** The distribution of a time that is never negative and has a mean over 0. */
public sealed interface Law permits GammaLaw, Lognormal, Uniform, Hyperexponential, Discrete {
  static Law exponential(double mean) {
    return new GammaLaw(mean, 1);
  }

  static Law constant(double value) {
    return new Discrete(new Weighted(new double[] {1}, new double[] {value}));
  }

  /** Gamma, or constant where the deviation is too small to move any digit. */
  static Law gamma(double mean, double deviation) {
    double ratio = mean / deviation;
    return ratio > 1e17 ? constant(mean) : new GammaLaw(mean, ratio * ratio);
  }

  double mean();

  /** The variance over the squared mean, which has no unit and so does not overflow. */
  double squaredCv();

  /** The mean of the time raised to a power of 0 or more. */
  double moment(int order);

  /** The distribution function. */
  Probability atMost(double time);

  /** The share of a moment that comes from times of at most so much. */
  Probability shareOfMoment(int order, double time);

  /** The same shape with every time multiplied. */
  Law scaled(double factor);

  default double deviation() {
    return mean() * Math.sqrt(squaredCv());
  }

  /** The mean time that is left at a random moment. */
  default double meanResidual() {
    return mean() * (1 + squaredCv()) / 2;
  }

  default boolean isExponential() {
    return false;
  }

  default boolean isBounded() {
    return this instanceof Discrete || this instanceof Uniform;
  }

  default boolean isConstant() {
    return false;
  }
}
