package org.queuesheet.models.internal.transform;

/**
 * A complex number for inner loops. The library's checks each result for infinities, which costs
 * more than the arithmetic.
 */
record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);
  static final Complex ONE = new Complex(1, 0);

  static Complex real(double re) {
    return new Complex(re, 0);
  }

  static Complex polar(double length, double angle) {
    return length == 0 ? ZERO : new Complex(length * Math.cos(angle), length * Math.sin(angle));
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex plus(double other) {
    return new Complex(re + other, im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  /** A real number minus this. */
  Complex from(double other) {
    return new Complex(other - re, -im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** The real part of this times the other's conjugate. */
  double dot(Complex other) {
    return re * other.re + im * other.im;
  }

  Complex squared() {
    return times(this);
  }

  Complex over(Complex other) {
    return times(other.inverse());
  }

  Complex inverse() {
    double scale = 1 / size();
    double x = re * scale;
    double y = im * scale;
    double factor = scale / (x * x + y * y);
    return new Complex(x * factor, -y * factor);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  /** A cheap length, at most 1.42 times the true one. */
  double size() {
    return Math.abs(re) + Math.abs(im);
  }

  double angle() {
    return Math.atan2(im, re);
  }

  Complex exp() {
    return polar(Math.exp(re), im);
  }

  Complex log() {
    double size = size();
    boolean squareIsSafe = size > 1e-150 && size < 1e150;
    return new Complex(
        squareIsSafe ? Math.log(re * re + im * im) / 2 : Math.log(Math.hypot(re, im)), angle());
  }
}
