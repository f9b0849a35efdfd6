package org.queuesheet.models.internal.general;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Fourier;

/**
 * The rising factor of 1 - &phi;(z) for a {@link LatticeStep}, from the Fourier series of its
 * logarithm (Gr&uuml;bel 1991, G/G/1 via fast Fourier transform).
 *
 * <p>The two real zeros near z = 1 are divided out first, so that the series is about as long as a
 * step however near saturation the queue is. The circle runs halfway to the outer one, and the
 * points on it are half a step off the real axis.
 */
final class WienerHopf {
  static final int LONGEST = 1 << 20;

  private final Fourier fourier;
  private final double[] re;
  private final double[] im;
  private final int length;
  private final double tilt;

  private WienerHopf(int length, double tilt) {
    this.fourier = new Fourier(length);
    this.re = new double[length];
    this.im = new double[length];
    this.length = length;
    this.tilt = tilt;
  }

  /**
   * The probabilities that the highest point exceeds 0, 1, and so on, up to where they fall at the
   * rate {@code decay}. The tolerance is for what the series leaves out.
   */
  static double[] tails(LatticeStep step, double decay, double tolerance) {
    double lowerDecay = step.lowerDecay();
    double allowed = tolerance * Math.sqrt(step.upward());
    int length = Math.max(64, Integer.highestOneBit(Math.min(step.masses().length, LONGEST)) * 4);
    while (length <= LONGEST) {
      WienerHopf circle = new WienerHopf(length, decay / 2);
      circle.takeLogarithm(step, lowerDecay);
      double left = circle.leftOver();
      if (left <= allowed) {
        return circle.readTails();
      }
      // The series falls geometrically, so its logarithm tells how much longer it must be.
      length *= left < 1 && Math.log(allowed) < 2.5 * Math.log(left) ? 4 : 2;
    }
    throw Wait.outOfReach();
  }

  private void takeLogarithm(LatticeStep step, double lowerDecay) {
    for (int j = -step.depth(); j <= step.height(); j++) {
      if (step.at(j) > 0) {
        re[Math.floorMod(j, length)] = (j < 0 ? -1 : 1) * step.at(j) * Math.exp(tilt * j);
      }
    }
    toCircle();
    double outer = Math.exp(-tilt);
    double inner = Math.exp(-tilt - lowerDecay);
    for (int k = 0; k < length / 2; k++) {
      double cos = fourier.cos(2 * k + 1);
      double sin = fourier.sin(2 * k + 1);
      Complex zeros =
          new Complex(1 - outer * cos, -outer * sin)
              .multiply(new Complex(1 - inner * cos, inner * sin));
      Complex ratio = zeros.divide(new Complex(1 - re[k], -im[k]));
      double x = ratio.getReal();
      double y = ratio.getImaginary();
      setPair(k, Math.log(x * x + y * y) / 2, Math.atan2(y, x));
    }
    toSeries();
  }

  /** The most that a run of terms adds up to where the two ends of the series meet. */
  private double leftOver() {
    double sum = 0;
    double most = 0;
    for (int j = 3 * length / 8; j < 5 * length / 8; j++) {
      sum += re[j];
      most = Math.max(most, Math.abs(sum));
    }
    return most;
  }

  /** With b the rising factor, W(z) is in proportion to b(z) / (1 - z e<sup>-decay</sup>). */
  private double[] readTails() {
    keepRisingHalf();
    double logOfNone = Exponential.ended(2 * tilt).log();
    for (int j = 1; j < length / 2; j++) {
      logOfNone -= re[j] * Math.exp(-tilt * j);
    }
    toCircle();
    double outer = Math.exp(-tilt);
    for (int k = 0; k < length / 2; k++) {
      Complex point = new Complex(fourier.cos(2 * k + 1), fourier.sin(2 * k + 1));
      Complex whole =
          new Complex(re[k] + logOfNone, im[k]).exp().divide(point.multiply(-outer).add(1));
      Complex tail = whole.subtract(1).divide(point.divide(outer).subtract(1));
      setPair(k, tail.getReal(), tail.getImaginary());
    }
    toSeries();
    // The geometric part wraps round the circle, and the known first tail tells by how much.
    double wrapped = -Math.expm1(logOfNone) - re[0];
    double[] tails = new double[length / 2];
    double last = 1;
    for (int j = 0; j < tails.length; j++) {
      double fallen = Math.exp(-tilt * j);
      last = Math.max(0, Math.min(last, (re[j] + wrapped * fallen) * fallen));
      tails[j] = last;
    }
    return tails;
  }

  /** A ripple that has not died away must fade out, as breaking it off would shift every sum. */
  private void keepRisingHalf() {
    re[0] = 0;
    Arrays.fill(re, length / 2, length, 0);
    for (int j = 0; j < length / 8; j++) {
      re[length / 2 - 1 - j] *= (1 - fourier.cos(8 * j)) / 2;
    }
  }

  /** A real series has conjugate values at mirrored points. */
  private void setPair(int k, double real, double imaginary) {
    re[k] = real;
    im[k] = imaginary;
    re[length - 1 - k] = real;
    im[length - 1 - k] = -imaginary;
  }

  private void toCircle() {
    for (int j = 0; j < length; j++) {
      im[j] = re[j] * fourier.sin(j);
      re[j] *= fourier.cos(j);
    }
    fourier.forward(re, im);
  }

  private void toSeries() {
    fourier.backward(re, im);
    for (int j = 0; j < length; j++) {
      re[j] = (re[j] * fourier.cos(j) + im[j] * fourier.sin(j)) / length;
    }
  }
}
