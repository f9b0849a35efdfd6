package org.queuesheet.models.measured;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Lazy;

/**
 * A stream of arrivals, from its timestamps in any order. The rate is the number of gaps over their
 * span. In a Poisson stream rate · span is gamma with that number as its shape, which gives exact
 * confidence limits. A stream that is clearly burstier gets wider ones, with the shape divided by
 * the squared CV.
 */
public final class Arrivals {
  private static final String NAME = "timestamps";

  /** Below this many arrivals to a tick, rounding adds under 2% to the deviation of the gaps. */
  private static final double COARSE = 0.5;

  /** With fewer gaps the fit test changes no other result. */
  private static final int FEWEST_TO_JUDGE = 30;

  private static final double REJECTED = 0.001;

  private final int count;
  private final double span;
  private final Spread gaps;
  private final Lazy<PoissonFit> fit;

  private Arrivals(double[] sorted) {
    count = sorted.length;
    span = count == 0 ? 0 : sorted[count - 1] - sorted[0];
    gaps = Spread.of(Readings.gaps(sorted));
    fit = new Lazy<>(() -> PoissonFit.of(sorted));
  }

  public static Arrivals of(double... timestamps) {

    return new Arrivals(Readings.sorted(Readings.signed(NAME, timestamps)));
  }

  public int count() {
    return count;
  }

  /** Arrivals per unit of time. */
  public double rate() {
    check(2, "a rate");
    return gaps.count() / span;
  }

  /** The lower confidence limit of the rate. */
  public double low(double confidence) {
    return rate() * ratios().inverseCumulativeProbability(Readings.tail(confidence));
  }

  /** The upper confidence limit of the rate. */
  public double high(double confidence) {
    return rate() * ratios().inverseSurvivalProbability(Readings.tail(confidence));
  }

  /**
   * The deviation of the gaps over their mean. Where a stream passes as Poisson on a clock too
   * coarse to show its gaps, the variance that rounding adds is taken out.
   */
  public double cv() {
    return deviation() * rate();
  }

  /**
   * The chance that a Poisson stream of steady rate fits as badly as this one. It allows for the
   * estimated rate, and for timestamps rounded to the ticks of a clock.
   */
  public double pPoisson() {
    check(4, "a fit test");
    if (!fit.get().isTest()) {
      throw new OutOfRangeException(
          "timestamps must fall on 4 or more different times for a fit test.");
    }
    return fit.get().pValue();
  }

  /** The text of a constant or gamma time between arrivals, with this rate and CV. */
  public String distribution() {
    return FittedLaw.gamma(span / gaps.count(), deviation());
  }

  private double deviation() {
    check(3, "the deviation of the gaps");
    double recorded = gaps.estimatedDeviation();
    if (gaps.count() < FEWEST_TO_JUDGE) {
      return recorded;
    }
    double tick = fit.get().tick();
    double perTick = rate() * tick;
    if (perTick < COARSE || !fit.get().isTest() || pPoisson() < REJECTED) {
      return recorded;
    }
    // The mean of f(1 - f), where f is the part of an exponential gap beyond its whole ticks.
    double added = (1 / Math.tanh(perTick / 2) - 2 / perTick) / perTick * tick * tick;
    return Math.sqrt(Math.max(0, gaps.squares() / gaps.count() - added));
  }

  /** The law of the true rate over the measured one. */
  private GammaDistribution ratios() {
    boolean isRejected = gaps.count() >= FEWEST_TO_JUDGE && fit.get().pValue() < REJECTED;
    double shape = gaps.count() / (isRejected ? Math.max(1, cv() * cv()) : 1);
    return GammaDistribution.of(shape, 1 / shape);
  }

  private void check(int least, String purpose) {
    Readings.checkEnough(NAME, count, least, purpose);
    if (span == 0) {
      throw new OutOfRangeException("timestamps must not all be the same.");
    }
  }
}
