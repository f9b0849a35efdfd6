package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;

/**
 * The lognormal's transform, by the trapezoid rule over the logarithm of the time.
 *
 * <p>On the real axis the integrand oscillates ever faster. The path is therefore turned into the
 * complex plane, where it decays instead, and the rule converges geometrically. The law becomes a
 * mixture of complex constant times. Those that are short for a given s are summed as one series of
 * their moments, and those that are long as one sum of their weights.
 */
final class LognormalService implements Service {
  /** A turn of so many deviations of the logarithm triples the rounding error. */
  private static final double MOST_TURN = 1.5;

  /** The rule's error is e to minus this. */
  private static final double EXPONENT = 38;

  /** The normal density is negligible beyond so many deviations. */
  private static final double REACH = 9;

  /** Beyond this s times the median, the weight of the integral has moved to shorter times. */
  private static final double SADDLE_FROM = 8;

  private final Lognormal law;
  private final double turn;
  private final double logStep;
  private final Complex[] times;
  private final Complex[] weights;

  /** For each node, the sums over those before it of weight times time^n / n!. */
  private final Complex[][] momentsBefore;

  /** For each node, the sums from it on of weight, and of weight times time. */
  private final Complex[] weightFrom;

  private final Complex[] timeFrom;

  LognormalService(Lognormal law) {
    this.law = law;
    double sigma = law.sigma();
    turn = Math.min(Math.PI / 4, MOST_TURN * sigma);
    logStep = 2 * Math.PI * turn / EXPONENT;
    double step = logStep / sigma;
    int count = (int) ((2 * REACH + 2 * sigma) / step) + 1;
    times = new Complex[count];
    weights = new Complex[count];
    momentsBefore = new Complex[count + 1][Image.SERIES_TERMS];
    Arrays.fill(momentsBefore[0], Complex.ZERO);
    for (int j = 0; j < count; j++) {
      Complex z = new Complex(j * step - REACH, -turn / sigma);
      times[j] = z.times(sigma).exp().times(law.median());
      weights[j] = z.squared().times(-0.5).exp().times(step / Math.sqrt(2 * Math.PI));
      Complex term = weights[j];
      for (int n = 0; n < Image.SERIES_TERMS; n++) {
        momentsBefore[j + 1][n] = momentsBefore[j][n].plus(term);
        term = term.times(times[j]).times(1.0 / (n + 1));
      }
    }
    weightFrom = sumsFrom(j -> weights[j]);
    timeFrom = sumsFrom(j -> weights[j].times(times[j]));
  }

  @Override
  public Law law() {
    return law;
  }

  @Override
  public Image at(Complex s) {
    if (s.im() < 0) {
      Image mirror = at(s.conjugate());
      return new Image(
          mirror.value().conjugate(), mirror.tail().conjugate(), mirror.excess().conjugate());
    }
    Complex first = s.times(times[0]);
    int shortOnes = nodesUnder(Image.SERIES_UNDER / first.size());
    Image sum = series(momentsBefore[shortOnes], s);
    if (shortOnes == times.length) {
      return sum;
    }
    int end = Math.max(nodesUnder((EXPONENT + SADDLE_FROM) / first.re()), shortOnes);
    Complex value = decayed(s, shortOnes, end);
    Complex inverse = s.inverse();
    Complex tail = weightFrom[shortOnes].minus(value).times(inverse);
    return sum.plus(1, new Image(value, tail, timeFrom[shortOnes].minus(tail).times(inverse)));
  }

  /**
   * Far out, the path goes through the saddle point, which Lambert's function gives (Asmussen,
   * Jensen and Rojas-Nandayapa 2016, On the Laplace transform of the lognormal distribution).
   */
  @Override
  public Complex logPastLeast(Complex s) {
    if (s.re() * law.median() < SADDLE_FROM) {
      return at(s).value().log();
    }
    double variance = law.sigma() * law.sigma();
    Complex w = lambert(s.times(variance * law.median()));
    double width = Math.sqrt(variance / Math.hypot(1 + w.re(), w.im()));
    double lean = Math.copySign(Math.min(Math.abs(w.angle()), MOST_TURN * width), -w.im());
    double step = Math.min(width / 4.5, 0.15);
    Complex sum = Complex.ZERO;
    for (int direction = -1; direction <= 1; direction += 2) {
      Complex term = Complex.ONE;
      for (int j = 0; term.size() > 1e-17; j++) {
        Complex u = new Complex(direction * (j + 0.5) * step, lean);
        Complex curvature = w.times(Image.ofOne(u.from(0)).excess()).plus(0.5);
        term = curvature.times(u.squared()).times(-1 / variance).exp();
        sum = sum.plus(term);
      }
    }
    return sum.times(step / Math.sqrt(2 * Math.PI * variance))
        .log()
        .minus(w.times(w.plus(2)).times(0.5 / variance));
  }

  /** A lognormal weighted by its size is the same lognormal, stretched. */
  @Override
  public Complex slope(Complex s) {
    return at(s.times(1 + law.squaredCv())).value().times(law.mean());
  }

  @Override
  public double abscissa() {
    return 0;
  }

  @Override
  public double cost() {
    return 3500;
  }

  private Complex[] sumsFrom(IntFunction<Complex> term) {
    Complex[] sums = new Complex[times.length + 1];
    sums[times.length] = Complex.ZERO;
    for (int j = times.length - 1; j >= 0; j--) {
      sums[j] = sums[j + 1].plus(term.apply(j));
    }
    return sums;
  }

  /** How many times are under this multiple of the first. */
  private int nodesUnder(double multiple) {
    return (int) Math.max(0, Math.min(times.length, Math.ceil(Math.log(multiple) / logStep)));
  }

  private Complex decayed(Complex s, int from, int to) {
    double re = 0;
    double im = 0;
    for (int j = from; j < to; j++) {
      Complex z = s.times(times[j]);
      double length = Math.exp(-z.re());
      double cos = length * Math.cos(z.im());
      double sin = length * Math.sin(z.im());
      re += weights[j].re() * cos + weights[j].im() * sin;
      im += weights[j].im() * cos - weights[j].re() * sin;
    }
    return new Complex(re, im);
  }

  private static Image series(Complex[] moments, Complex s) {
    Complex excess = Complex.ZERO;
    for (int n = moments.length - 1; n >= 2; n--) {
      excess = moments[n].minus(s.times(excess));
    }
    Complex tail = moments[1].minus(s.times(excess));
    return new Image(moments[0].minus(s.times(tail)), tail, excess);
  }

  /** The w with w e<sup>w</sup> = x, for x in the right half-plane, by Newton's method. */
  private static Complex lambert(Complex x) {
    Complex w = x.size() < 0.1 ? x : x.plus(1).log();
    for (int i = 0; i < 20; i++) {
      Complex step = w.plus(w.over(x).log()).times(w).over(w.plus(1));
      w = w.minus(step);
      if (step.size() < 1e-9 * w.size()) {
        break;
      }
    }
    return w;
  }
}
