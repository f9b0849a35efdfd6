package org.queuesheet.models.internal.law;

import org.queuesheet.numerics.Probability;

/** An exponential time whose mean is drawn from a list. Each mean is over 0. */
public record Hyperexponential(Weighted means) implements Law {
  @Override
  public double mean() {
    return means.mean();
  }

  @Override
  public double squaredCv() {
    return 1 + 2 * means.squaredCv();
  }

  @Override
  public double moment(int order) {
    return means.meanOf(mean -> Law.exponential(mean).moment(order));
  }

  @Override
  public Probability atMost(double time) {
    double elapsed = Math.max(time, 0);
    return Probability.ofOdds(
        means.meanOf(mean -> -Math.expm1(-elapsed / mean)),
        means.meanOf(mean -> Math.exp(-elapsed / mean)));
  }

  @Override
  public Probability shareOfMoment(int order, double time) {
    return Probability.ofOdds(
        means.meanOf(
            mean ->
                Math.pow(mean, order) * Law.exponential(mean).shareOfMoment(order, time).value()),
        means.meanOf(
            mean ->
                Math.pow(mean, order)
                    * Law.exponential(mean).shareOfMoment(order, time).complement()));
  }

  @Override
  public Law scaled(double factor) {
    return new Hyperexponential(means.scaled(factor));
  }

  @Override
  public boolean isExponential() {
    return means.size() == 1;
  }
}
