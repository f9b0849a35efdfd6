package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.numerics.Work;

/**
 * A function near one time, from its Laplace transform. The Bromwich integral becomes a Fourier
 * series (Abate and Whitt 1992, The Fourier-series method for inverting transforms of probability
 * distributions), which is lengthened until its {@link Filter} shows that it has converged. The
 * terms are kept, so that nearby times cost little. Not for sharing between threads.
 */
final class Inversion {
  /** The period, in times. A longer one takes more terms; a shorter one magnifies rounding. */
  static final double PERIOD = 4;

  /** Each later period leaks in with e to minus this. */
  static final double DAMPING = 25;

  static final double LEAK = 2 * Math.exp(-DAMPING);
  static final double ROUNDING = 3e-16;

  /** In nanoseconds, for one series. */
  static final double MOST_WORK = 4e8;

  /** A rotation that is repeated drifts, so it starts afresh after so many terms. */
  private static final int FRESH_EVERY = 32;

  /** A transform times e<sup>lift</sup>: either factor alone may be too extreme for a number. */
  interface Transform {
    Complex at(Complex s, double lift);
  }

  private final Transform transform;
  private final double centre;
  private final double tilt;
  private final double cost;
  private final double mostTerms;
  private final boolean isResolved;
  private Filter filter;
  private double[] real = new double[0];
  private double[] imaginary = new double[0];
  private double magnitude;

  /** Chernoff's bound at the centre, where it is known. It limits what later periods leak. */
  private double bound;

  /**
   * The transform is asked for its values in order of frequency.
   *
   * @param tilt the function grows no faster than e<sup>tilt t</sup>
   * @param frequency up to here it may ripple in a way that lower frequencies do not betray
   * @param cost the nanoseconds that one value of the transform takes
   */
  Inversion(Transform transform, double centre, double tilt, double frequency, double cost) {
    this.transform = transform;
    this.centre = centre;
    this.tilt = tilt;
    this.cost = cost;
    this.mostTerms = mostTerms(cost);
    double terms = Filter.termsFor(frequency, PERIOD * centre);
    this.isResolved = terms <= mostTerms;
    this.filter = Filter.of(isResolved ? terms : 1);
  }

  /** For a function that rises from 0, tilted for its lower tail. */
  static Inversion rising(Transform transform, double time, double frequency, double cost) {
    DoubleUnaryOperator bound = a -> a * transform.at(Complex.real(a), a * time).re();
    double tilt = Saddle.of(a -> Math.log(bound.applyAsDouble(a)), time);
    Inversion series = new Inversion(transform, time, tilt, frequency, cost);
    series.bound = bound.applyAsDouble(Math.max(tilt, 1 / time));
    return series;
  }

  /** For one that falls to 0, whose transform is not a number where it diverges. */
  static Inversion falling(Transform transform, double time, double frequency, double cost) {
    double decay = Saddle.of(a -> Math.log(transform.at(Complex.real(-a), -a * time).re()), time);
    return new Inversion(transform, time, -decay, frequency, cost);
  }

  /** The highest frequency that the budget allows. */
  static double mostFrequency(double time, double cost) {
    return 0.999 * mostTerms(cost) / Filter.termsFor(1, PERIOD * time);
  }

  private static double mostTerms(double cost) {
    return MOST_WORK / (cost + 300);
  }

  boolean covers(double time) {
    return time > 0.7 * centre && time < 1.25 * centre && Math.abs(tilt * (time - centre)) < 3;
  }

  boolean isCentredOn(double time) {
    return Math.abs(time - centre) < 1e-3 * centre;
  }

  int terms() {
    return real.length;
  }

  /** The value, as close as can be to the error that {@code aim} asks of such a value. */
  Computed at(double time, DoubleUnaryOperator aim) {
    if (!isResolved) {
      return new Computed(0, Double.POSITIVE_INFINITY);
    }
    double scale = 2 / (PERIOD * centre) * Math.exp(abscissa() * (time - centre));
    while (true) {
      extend();
      Computed sum = sum(time, scale);
      double rounding = ROUNDING * magnitude * scale;
      boolean improvable = sum.error() > Math.max(aim.applyAsDouble(sum.value()), 4 * rounding);
      if (!improvable || terms() > mostTerms) {
        double later = Math.max(Math.abs(sum.value()), bound * Math.exp(tilt * (time - centre)));
        return sum.doubted(rounding + LEAK * later);
      }
      filter = Filter.of(terms() + 1.0);
    }
  }

  private double abscissa() {
    return tilt + DAMPING / (PERIOD * centre);
  }

  private void extend() {
    int known = terms();
    if (known < filter.terms()) {
      real = Arrays.copyOf(real, filter.terms());
      imaginary = Arrays.copyOf(imaginary, filter.terms());
    }
    Work.count((real.length - known) * (cost + 300) + 5.0 * real.length);
    double step = 2 * Math.PI / (PERIOD * centre);
    for (int k = known; k < real.length; k++) {
      Complex term = transform.at(new Complex(abscissa(), k * step), abscissa() * centre);
      real[k] = term.re();
      imaginary[k] = term.im();
      magnitude += term.size();
    }
  }

  private Computed sum(double time, double scale) {
    double turns = time / (PERIOD * centre);
    Complex rotation = Complex.polar(1, 2 * Math.PI * turns);
    double[] sums = new double[Filter.FADES];
    for (int start = 0; start < real.length; start += FRESH_EVERY) {
      double angle = 2 * Math.PI * Math.fma(start, turns, -Math.rint(start * turns));
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      for (int k = start; k < Math.min(start + FRESH_EVERY, real.length); k++) {
        double term = real[k] * cos - imaginary[k] * sin;
        for (int fade = 0; fade < Filter.FADES; fade++) {
          sums[fade] += filter.weight(fade, k) * term;
        }
        double next = cos * rotation.re() - sin * rotation.im();
        sin = cos * rotation.im() + sin * rotation.re();
        cos = next;
      }
    }
    return Filter.compare(scale * sums[0], scale * sums[1], scale * sums[2]);
  }
}
