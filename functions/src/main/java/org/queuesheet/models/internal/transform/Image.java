package org.queuesheet.models.internal.transform;

import java.util.stream.IntStream;

/**
 * The Laplace transforms of a time X at one point s. Each follows from the one before, but only by
 * a subtraction that cancels for small s, so all three are carried.
 *
 * @param value B = E e<sup>-sX</sup>
 * @param tail (1 - B) / s, the transform of P(X &gt; t)
 * @param excess (B - 1 + s E X) / s<sup>2</sup>, the transform of E (X - t)<sup>+</sup>
 */
record Image(Complex value, Complex tail, Complex excess) {
  static final Image NOTHING = new Image(Complex.ZERO, Complex.ZERO, Complex.ZERO);

  /** Under this size the series is used, and over it the subtractions lose under a digit. */
  static final double SERIES_UNDER = 0.7;

  /** Enough for the last digit under {@link #SERIES_UNDER}. */
  static final int SERIES_TERMS = 17;

  private static final double[] RECIPROCALS =
      IntStream.rangeClosed(0, SERIES_TERMS).mapToDouble(n -> 1.0 / n).toArray();

  /** Of the constant time 1. */
  static Image ofOne(Complex s) {
    if (s.size() < SERIES_UNDER) {
      Complex excess = s.times(series(s)).from(0.5);
      Complex tail = s.times(excess).from(1);
      return new Image(s.times(tail).from(1), tail, excess);
    }
    Complex value = s.from(0).exp();
    Complex inverse = s.inverse();
    Complex tail = value.from(1).times(inverse);
    return new Image(value, tail, tail.from(1).times(inverse));
  }

  static Image ofConstant(double time, Complex s) {
    return ofOne(s.times(time)).stretched(time);
  }

  /** Of a time that is uniform from 0 to {@code width}. */
  static Image ofUniform(double width, Complex s) {
    Complex z = s.times(width);
    Image one = ofOne(z);
    Complex excess = z.size() < SERIES_UNDER ? series(z) : one.excess.from(0.5).over(z);
    return new Image(one.tail, one.excess, excess).stretched(width);
  }

  static Image ofExponential(double mean, Complex s) {
    Complex value = s.times(mean).plus(1).inverse();
    return new Image(value, value, value).stretched(mean);
  }

  /** Of the sum of this time and an independent one. */
  Image then(Image other) {
    return new Image(
        value.times(other.value),
        tail.plus(value.times(other.tail)),
        excess.plus(other.excess).plus(tail.times(other.tail)));
  }

  /** With one more part of a mixture. */
  Image plus(double weight, Image other) {
    return new Image(
        value.plus(other.value.times(weight)),
        tail.plus(other.tail.times(weight)),
        excess.plus(other.excess.times(weight)));
  }

  private Image stretched(double factor) {
    return new Image(value, tail.times(factor), excess.times(factor).times(factor));
  }

  /** 1/3! - z/4! + z<sup>2</sup>/5! - ... */
  private static Complex series(Complex z) {
    double re = 1;
    double im = 0;
    for (int n = SERIES_TERMS; n > 3; n--) {
      double next = 1 - (z.re() * re - z.im() * im) * RECIPROCALS[n];
      im = -(z.re() * im + z.im() * re) * RECIPROCALS[n];
      re = next;
    }
    return new Complex(re / 6, im / 6);
  }
}
