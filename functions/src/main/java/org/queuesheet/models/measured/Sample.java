package org.queuesheet.models.measured;

import org.apache.commons.statistics.distribution.TDistribution;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.numerics.Decimal;

/**
 * Independent measurements of one quantity, such as service times. The limits of the mean are
 * Student's: mean ± t · deviation / √n, with n - 1 degrees of freedom.
 */
public final class Sample {
  private static final String NAME = "samples";

  private final double[] sorted;
  private final Spread spread;
  private final Lazy<Double> pExponential;
  private final Lazy<String> distribution;

  private Sample(double[] sorted) {
    this.sorted = sorted;
    spread = Spread.of(sorted);
    pExponential = new Lazy<>(() -> ExponentialFit.pValue(sorted));
    distribution = new Lazy<>(() -> FittedLaw.closest(sorted, spread));
  }

  public static Sample of(double... samples) {
    return new Sample(Readings.sorted(Readings.signed(NAME, samples)));
  }

  public int count() {
    return sorted.length;
  }

  public double mean() {
    Readings.checkEnough(NAME, count(), 1, "a mean");
    return spread.mean();
  }

  /** The standard deviation, with n - 1 as the divisor. */
  public double deviation() {
    Readings.checkEnough(NAME, count(), 2, "a deviation");
    return spread.estimatedDeviation();
  }

  /** The deviation over the mean. */
  public double cv() {
    double deviation = deviation();
    if (mean() <= 0) {
      throw new OutOfRangeException("samples must have a mean over 0 for a CV.");
    }
    return deviation / mean();
  }

  /** The standard error of the mean. */
  public double standardError() {
    return deviation() / Math.sqrt(count());
  }

  /** The lower confidence limit of the mean. For a few scattered times it can be under 0. */
  public double low(double confidence) {
    return mean() - halfWidth(confidence);
  }

  /** The upper confidence limit of the mean. */
  public double high(double confidence) {
    return mean() + halfWidth(confidence);
  }

  /**
   * The chance that an exponential sample fits as badly as this one, by Anderson and Darling's
   * statistic. It allows for the estimated mean, and for times rounded to the ticks of a clock.
   */
  public double pExponential() {
    checkTimes(3, "a fit test");
    if (mean() == 0) {
      throw new OutOfRangeException("samples must not all be 0 for a fit test.");
    }
    return pExponential.get();
  }

  /** The text of a constant, gamma or lognormal distribution with this mean and deviation. */
  public String distribution() {
    checkTimes(2, "a distribution");
    return distribution.get();
  }

  private double halfWidth(double confidence) {
    double error = standardError();
    return error
        * TDistribution.of(count() - 1).inverseSurvivalProbability(Readings.tail(confidence));
  }

  private void checkTimes(int least, String purpose) {
    Readings.checkEnough(NAME, count(), least, purpose);
    if (sorted[0] < 0) {
      throw new OutOfRangeException(
          "Each of samples must be 0 or more for %s, but one is %s."
              .formatted(purpose, Decimal.format(sorted[0])));
    }
  }
}
