package org.queuesheet.models.internal;

import org.queuesheet.models.OutOfRangeException;

/** A computed number, and how far it may be from the truth. */
public record Computed(double value, double error) {
  public static final Computed NONE = new Computed(0, Double.POSITIVE_INFINITY);

  /** The relative error that is worked for. */
  public static final double AIM = 2e-8;

  /** The relative error beyond which a result is refused. */
  public static final double TOLERANCE = 1e-6;

  public static Computed exact(double value) {
    return new Computed(value, 0);
  }

  public static OutOfRangeException refusal() {
    return new OutOfRangeException(
        "The result cannot be computed to six digits: at, or the shape of service, is too"
            + " extreme.");
  }

  public Computed plus(double other) {
    return new Computed(value + other, error);
  }

  public Computed plus(double factor, Computed other) {
    return new Computed(value + factor * other.value, error + Math.abs(factor) * other.error);
  }

  public Computed from(double other) {
    return new Computed(other - value, error);
  }

  public Computed doubted(double further) {
    return new Computed(value, error + further);
  }

  public boolean isAccurate() {
    return Double.isFinite(value) && error <= TOLERANCE * value + 1e-290;
  }

  /** The value of something that is never negative, or a refusal. */
  public double checked() {
    if (!isAccurate()) {
      throw refusal();
    }
    return Math.max(value, 0);
  }

  public double probability() {
    return Math.min(checked(), 1);
  }

  public boolean isWithin(double relativeError) {
    return error <= relativeError * value || error < Double.MIN_NORMAL;
  }

  /** This, unless another is surer. */
  public Computed orSurer(Computed other) {
    return other.error < error ? other : this;
  }
}
