package org.queuesheet.models.internal.law;

import org.queuesheet.numerics.Probability;

/** Every time between two different bounds is as likely. */
public record Uniform(double low, double high) implements Law {
  @Override
  public double mean() {
    return low / 2 + high / 2;
  }

  @Override
  public double squaredCv() {
    return Math.pow((high - low) / mean(), 2) / 12;
  }

  @Override
  public double moment(int order) {
    // The usual difference of powers cancels where the bounds are close.
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      sum = sum * (low / high) + 1;
    }
    return Math.pow(high, order) * (sum / (order + 1));
  }

  @Override
  public Probability atMost(double time) {
    return Probability.ofOdds(Math.max(time - low, 0), Math.max(high - time, 0));
  }

  @Override
  public Probability shareOfMoment(int order, double time) {
    if (time <= low || time >= high) {
      return atMost(time);
    }
    return Probability.ofOdds(
        (time - low) * new Uniform(low, time).moment(order),
        (high - time) * new Uniform(time, high).moment(order));
  }

  @Override
  public Law scaled(double factor) {
    return new Uniform(low * factor, high * factor);
  }
}
