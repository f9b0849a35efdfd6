package org.queuesheet.models.internal.general;

import org.hipparchus.complex.Complex;

/** Complex functions whose real and imaginary parts each keep their digits near 0. */
final class Complexes {
  private Complexes() {}

  static Complex exp(Complex z) {
    double length = Math.exp(z.getReal());
    return length == 0
        ? Complex.ZERO
        : new Complex(length * Math.cos(z.getImaginary()), length * Math.sin(z.getImaginary()));
  }

  static Complex log(Complex z) {
    return new Complex(Math.log(z.norm()), Math.atan2(z.getImaginary(), z.getReal()));
  }

  static Complex expm1(Complex z) {
    double grown = Math.expm1(z.getReal());
    double sin = Math.sin(z.getImaginary() / 2);
    double cos = Math.cos(z.getImaginary() / 2);
    return new Complex(grown - 2 * sin * sin * (1 + grown), 2 * sin * cos * (1 + grown));
  }

  static Complex log1p(Complex z) {
    double re = z.getReal();
    double im = z.getImaginary();
    return Math.abs(re) + Math.abs(im) > 0.5
        ? log(z.add(1))
        : new Complex(Math.log1p(re * (2 + re) + im * im) / 2, Math.atan2(im, 1 + re));
  }

  /** e<sup>z</sup> - 1 - z. */
  static Complex expBeyondLine(Complex z) {
    double x = z.getReal();
    double y = z.getImaginary();
    double size = Math.abs(x) + Math.abs(y);
    if (size > 0.3) {
      return exp(z).subtract(z).subtract(1);
    }
    double re = 1;
    double im = 0;
    for (int n = size < 0.003 ? 7 : 13; n > 2; n--) {
      double next = 1 + (re * x - im * y) / n;
      im = (re * y + im * x) / n;
      re = next;
    }
    return new Complex(re / 2, im / 2).multiply(z).multiply(z);
  }
}
