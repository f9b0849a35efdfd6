package org.queuesheet.models.internal.law;

import org.queuesheet.numerics.Probability;

/** A time that is drawn from a list, which may hold a 0. With one value it is constant. */
public record Discrete(Weighted values) implements Law {
  @Override
  public double mean() {
    return values.mean();
  }

  @Override
  public double squaredCv() {
    return values.squaredCv();
  }

  @Override
  public double moment(int order) {
    return values.meanOf(value -> Math.pow(value, order));
  }

  @Override
  public Probability atMost(double time) {
    return shareOfMoment(0, time);
  }

  @Override
  public Probability shareOfMoment(int order, double time) {
    return Probability.ofOdds(
        values.meanOf(value -> value <= time ? Math.pow(value, order) : 0),
        values.meanOf(value -> value > time ? Math.pow(value, order) : 0));
  }

  @Override
  public Law scaled(double factor) {
    return new Discrete(values.scaled(factor));
  }

  @Override
  public boolean isConstant() {
    return values.size() == 1;
  }
}
