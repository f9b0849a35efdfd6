package org.queuesheet.models.internal.transform;

import java.util.function.DoubleFunction;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Weighted;

/** A mixture of constant times. */
record DiscreteService(Discrete law) implements Service {
  @Override
  public Image at(Complex s) {
    Weighted values = law.values();
    Image sum = Image.NOTHING;
    for (int i = 0; i < values.size(); i++) {
      sum = sum.plus(values.probability(i), Image.ofConstant(values.value(i), s));
    }
    return sum;
  }

  @Override
  public Complex logPastLeast(Complex s) {
    return meanOf(value -> s.times(least() - value).exp()).log();
  }

  @Override
  public Complex slope(Complex s) {
    return meanOf(value -> s.times(-value).exp().times(value));
  }

  @Override
  public double cost() {
    return 100 + 100 * law.values().size();
  }

  @Override
  public double least() {
    return law.values().value(0);
  }

  @Override
  public double lastCorner() {
    return law.values().value(law.values().size() - 1);
  }

  @Override
  public boolean isSharp() {
    return true;
  }

  /** The ripples of atoms never end, so callers treat atoms apart. */
  @Override
  public double rippleFrequency(double count, double height) {
    return 0;
  }

  Atoms atoms() {
    return Atoms.of(law.values());
  }

  private Complex meanOf(DoubleFunction<Complex> function) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < law.values().size(); i++) {
      sum = sum.plus(function.apply(law.values().value(i)).times(law.values().probability(i)));
    }
    return sum;
  }
}
