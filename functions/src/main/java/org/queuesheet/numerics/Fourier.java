package org.queuesheet.numerics;

import java.util.Arrays;

/** The fast Fourier transform of one length, a power of 2. It works in place and does not scale. */
public final class Fourier {
  private final int length;

  /** The cosine of pi k / length, up to a quarter turn. */
  private final double[] cosines;

  public Fourier(int length) {
    this.length = length;
    this.cosines = new double[length / 2 + 1];
    Arrays.setAll(cosines, k -> Math.sin(Math.PI * (0.5 - (double) k / length)));
  }

  /** The cosine of pi k / length, for k from 0 to the length. */
  public double cos(int k) {
    return k <= length / 2 ? cosines[k] : -cosines[length - k];
  }

  /** The sine, likewise. */
  public double sin(int k) {
    return cosines[Math.abs(length / 2 - k)];
  }

  /** Term k becomes the sum over j of term j times exp(2 pi i j k / length). */
  public void forward(double[] re, double[] im) {
    Work.count(4.0 * length * Integer.numberOfTrailingZeros(length));
    reverseBits(re);
    reverseBits(im);
    for (int half = 1; half < length; half *= 2) {
      int stride = length / half;
      for (int start = 0; start < length; start += 2 * half) {
        for (int k = 0; k < half; k++) {
          double cos = cos(k * stride);
          double sin = sin(k * stride);
          int low = start + k;
          int high = low + half;
          double turnedRe = cos * re[high] - sin * im[high];
          double turnedIm = cos * im[high] + sin * re[high];
          re[high] = re[low] - turnedRe;
          im[high] = im[low] - turnedIm;
          re[low] += turnedRe;
          im[low] += turnedIm;
        }
      }
    }
  }

  /** The same with a minus in the exponent. */
  public void backward(double[] real, double[] imaginary) {
    forward(imaginary, real);
  }

  private void reverseBits(double[] values) {
    int shift = Integer.numberOfLeadingZeros(length) + 1;
    for (int i = 1; i < length; i++) {
      int mirror = Integer.reverse(i) >>> shift;
      if (i < mirror) {
        double value = values[i];
        values[i] = values[mirror];
        values[mirror] = value;
      }
    }
  }
}
