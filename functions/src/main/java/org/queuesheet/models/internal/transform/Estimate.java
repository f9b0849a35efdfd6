package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;

/** A computed number, and how far it may be from the truth. */
record Estimate(double value, double error) {
  /** The relative error that is worked for. */
  static final double AIM = 2e-8;

  /** The relative error beyond which a result is refused. */
  static final double TOLERANCE = 1e-6;

  static Estimate exact(double value) {
    return new Estimate(value, 0);
  }

  static OutOfRangeException refusal() {
    return new OutOfRangeException(
        "The result cannot be computed to six digits: at, or the shape of service, is too"
            + " extreme.");
  }

  Estimate plus(double other) {
    return new Estimate(value + other, error);
  }

  Estimate plus(double factor, Estimate other) {
    return new Estimate(value + factor * other.value, error + Math.abs(factor) * other.error);
  }

  Estimate from(double other) {
    return new Estimate(other - value, error);
  }

  Estimate doubted(double further) {
    return new Estimate(value, error + further);
  }

  boolean isAccurate() {
    return Double.isFinite(value) && error <= TOLERANCE * value + 1e-290;
  }

  /** The value of something that is never negative, or a refusal. */
  double checked() {
    if (!isAccurate()) {
      throw refusal();
    }
    return Math.max(value, 0);
  }

  double probability() {
    return Math.min(checked(), 1);
  }
}
