package org.queuesheet.models.internal.markov;

/** A computed value and how far it may be from the truth. */
record Estimate(double value, double error) {
  static final Estimate NONE = new Estimate(0, Double.POSITIVE_INFINITY);

  boolean isWithin(double relativeError) {
    return error <= relativeError * value || error < Double.MIN_NORMAL;
  }

  /** This, unless another is surer. */
  Estimate orSurer(Estimate other) {
    return other.error < error ? other : this;
  }
}
