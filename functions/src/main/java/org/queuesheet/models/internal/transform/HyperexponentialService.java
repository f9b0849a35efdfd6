package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Weighted;

/** A mixture of exponential times. */
record HyperexponentialService(Hyperexponential law) implements Service {
  @Override
  public Image at(Complex s) {
    Weighted means = law.means();
    Image sum = Image.NOTHING;
    for (int i = 0; i < means.size(); i++) {
      sum = sum.plus(means.probability(i), Image.ofExponential(means.value(i), s));
    }
    return sum;
  }

  @Override
  public Complex slope(Complex s) {
    Weighted means = law.means();
    Complex sum = Complex.ZERO;
    for (int i = 0; i < means.size(); i++) {
      Image phase = Image.ofExponential(means.value(i), s);
      sum = sum.plus(phase.value().times(phase.tail()).times(means.probability(i)));
    }
    return sum;
  }

  @Override
  public double abscissa() {
    return -1 / law.means().value(law.means().size() - 1);
  }

  @Override
  public double cost() {
    return 100 + 25 * law.means().size();
  }
}
