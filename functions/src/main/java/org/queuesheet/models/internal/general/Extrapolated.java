package org.queuesheet.models.internal.general;

import org.queuesheet.numerics.Probability;

/**
 * Richardson's extrapolation from two grids, for an error in the square of the cell. It works on
 * logarithms, in which a thin tail's error keeps that form.
 */
record Extrapolated(Wait coarse, Wait fine) implements Wait {
  /** Just the finer grid where the two are too far apart to trust the form of their error. */
  static Wait of(Wait coarse, Wait fine) {
    Probability rough = coarse.delayed();
    Probability close = fine.delayed();
    double apart =
        Math.abs(Math.log(coarse.mean() / fine.mean()))
            + Math.abs(rough.not().log() - close.not().log())
            + Math.abs(rough.log() - close.log());
    // A rare wait's error comes from the slope of a smooth tail, and takes its form early.
    return apart < (close.value() < 1e-6 ? -close.log() / 140 : 0.01)
        ? new Extrapolated(coarse, fine)
        : fine;
  }

  @Override
  public String method() {
    return fine.method();
  }

  @Override
  public double mean() {
    return limit(coarse.mean(), fine.mean());
  }

  @Override
  public double deviation() {
    return limit(coarse.deviation(), fine.deviation());
  }

  @Override
  public Probability atMost(double time) {
    return limit(coarse.atMost(time), fine.atMost(time));
  }

  @Override
  public Probability residenceAtMost(double time) {
    return limit(coarse.residenceAtMost(time), fine.residenceAtMost(time));
  }

  private static Probability limit(Probability rough, Probability close) {
    return Probability.ofOdds(
        limit(rough.value(), close.value()), limit(rough.complement(), close.complement()));
  }

  private static double limit(double rough, double close) {
    return rough > close / 100 ? close * Math.cbrt(close / rough) : close;
  }
}
