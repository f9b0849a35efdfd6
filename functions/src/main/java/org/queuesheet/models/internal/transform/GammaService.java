package org.queuesheet.models.internal.transform;

import org.apache.commons.numbers.gamma.Erfc;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/** The transform (1 + x)<sup>-shape</sup>, where x = s mean / shape. */
record GammaService(GammaLaw law) implements Service {
  private static final double SERIES_UNDER = 0.4;
  private static final int SERIES_TERMS = 13;

  /** From this shape on the library's incomplete gamma function is slow in its tails. */
  private static final double LARGE_SHAPE = 100;

  /** From here the cube root is normal to every digit needed (Wilson and Hilferty). */
  private static final double HUGE_SHAPE = 1e13;

  @Override
  public Image at(Complex s) {
    if (law.isExponential()) {
      return Image.ofExponential(law.mean(), s);
    }
    double scale = law.mean() / law.shape();
    Complex x = s.times(scale);
    boolean small = x.size() < SERIES_UNDER;
    Complex log = small ? Complex.ZERO : x.plus(1).log().over(x);
    Complex bend = small ? bend(x) : log.from(1).over(x);
    // The transform is that of a constant time, though a complex one.
    Complex time = (small ? x.times(bend).from(1) : log).times(law.mean());
    Image one = Image.ofOne(s.times(time));
    return new Image(
        one.value(),
        one.tail().times(time),
        one.excess().times(time.squared()).plus(bend.times(law.mean() * scale)));
  }

  @Override
  public Complex logPastLeast(Complex s) {
    Complex x = s.times(law.mean() / law.shape());
    Complex log = x.size() < SERIES_UNDER ? x.times(x.times(bend(x)).from(1)) : x.plus(1).log();
    return log.times(-law.shape());
  }

  @Override
  public Complex slope(Complex s) {
    return at(s).value().times(law.mean()).over(s.times(law.mean() / law.shape()).plus(1));
  }

  @Override
  public double abscissa() {
    return -law.shape() / law.mean();
  }

  @Override
  public double cost() {
    return 250;
  }

  @Override
  public Probability atMost(double time) {
    if (law.shape() > HUGE_SHAPE) {
      double excess = (Math.max(time, 0) - law.mean()) / law.mean();
      double root = Math.expm1(Math.log1p(excess) / 3) + 1 / (9 * law.shape());
      double z = 3 * Math.sqrt(law.shape() / 2) * root;
      return Probability.ofOdds(Erfc.value(-z), Erfc.value(z));
    }
    double stages = time / law.mean() * law.shape();
    return law.shape() > LARGE_SHAPE && stages > 0 && Double.isFinite(stages)
        ? Poisson.atLeast(law.shape(), stages)
        : law.atMost(time);
  }

  /** (x - ln(1 + x)) / x<sup>2</sup> for a small x, by the series of artanh(x / (2 + x)). */
  private static Complex bend(Complex x) {
    Complex inverse = x.plus(2).inverse();
    Complex ratio = x.times(inverse);
    Complex square = ratio.squared();
    double re = 0;
    double im = 0;
    for (int n = SERIES_TERMS; n >= 1; n--) {
      double next = square.re() * re - square.im() * im + 2.0 / (2 * n + 1);
      im = square.re() * im + square.im() * re;
      re = next;
    }
    return inverse.times(ratio.times(inverse).times(new Complex(re, im)).from(1));
  }
}
