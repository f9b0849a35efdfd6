package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.numerics.Exponential;

/** A constant time and then one that is uniform from 0. */
record UniformService(Uniform law) implements Service {
  @Override
  public Image at(Complex s) {
    return Image.ofConstant(law.low(), s).then(Image.ofUniform(width(), s));
  }

  @Override
  public Complex logPastLeast(Complex s) {
    return Image.ofOne(s.times(width())).tail().log();
  }

  @Override
  public Complex slope(Complex s) {
    Complex z = s.times(width());
    Image one = Image.ofOne(z);
    Complex weighted =
        z.size() < 1 ? one.tail().minus(one.excess()) : one.tail().minus(one.value()).over(z);
    return one.tail()
        .times(law.low())
        .plus(weighted.times(width()))
        .times(s.times(-law.low()).exp());
  }

  @Override
  public double cost() {
    return 250;
  }

  @Override
  public double least() {
    return law.low();
  }

  @Override
  public double lastCorner() {
    return law.high();
  }

  @Override
  public boolean isSharp() {
    return true;
  }

  /** The probability that a service ends by a time, before anything at the given rate happens. */
  double endsUndisturbed(double time, double rate) {
    double part = Math.max(Math.min(time, law.high()) - law.low(), 0);
    return Math.exp(-rate * law.low()) * Exponential.meanRunning(rate * part) * part / width();
  }

  private double width() {
    return law.high() - law.low();
  }
}
