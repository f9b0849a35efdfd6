package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;
import org.queuesheet.numerics.Work;

/**
 * The two numbers that decide the wait in G/M/c, in units of the mean gap, whose transform is
 * &phi;. Those who wait do so for an exponential time whose rate solves &eta; = c&mu; (1 -
 * &phi;(&eta;)). The share that waits is Takács' (1962).
 */
final class GMcRoot {
  /** Within this share of the root, a slope towards it is interpolated. */
  private static final double NEAR = 5e-4;

  /** Odds against waiting with a greater logarithm leave a share that underflows. */
  private static final double LOG_CERTAIN = 800;

  private final Transform gaps;
  private final int servers;
  private final double load;
  private final double utilization;
  private final double spareShare;
  private final double rate;

  GMcRoot(Law gaps, Traffic traffic, int servers) {
    this.gaps = new Transform(gaps);
    this.servers = servers;
    this.load = traffic.erlangs();
    this.utilization = load / servers;
    this.spareShare = traffic.spare(servers) / servers;
    this.rate = Search.leastDouble(1e-40, 1 / utilization, s -> surplus(s) <= 0);
  }

  /** The rate &eta; at which a wait ends. */
  double rate() {
    return rate;
  }

  /** -ln &sigma;, where &sigma; = &phi;(&eta;) is the ratio of the geometric queue. */
  double decay() {
    return -gaps.log(rate);
  }

  /** 1 - &sigma;. */
  double stop() {
    return rate * utilization;
  }

  /**
   * The odds against waiting are (1 - &sigma;) &Sigma; C(c, j) r(j) / (C(j) (1 - &phi;(j&mu;))),
   * where C(j) is the product of &phi;/(1 - &phi;) at &mu;, ..., j&mu;. The usual r(j), (c (1 -
   * &phi;(j&mu;)) - j) / (c (1 - &sigma;) - j), is taken as a slope, which is positive.
   */
  Probability delayed() {
    if (servers == 1) {
      return Probability.ofOdds(gaps.none(rate), stop());
    }
    double logProduct = Math.log(stop());
    double logOdds = Double.NEGATIVE_INFINITY;
    for (int j = 1; j <= servers && logOdds < LOG_CERTAIN; j++) {
      double s = j / load;
      Work.count(2000);
      double logNone = gaps.log(s);
      double some = -Math.expm1(logNone);
      double logFactor = Math.log((servers - j + 1.0) / j * some) - logNone;
      logProduct += logFactor;
      double logTerm = logProduct + Math.log(slope(s) * (s / some) / utilization);
      logOdds = Math.max(logOdds, logTerm) + Math.log1p(Math.exp(-Math.abs(logOdds - logTerm)));
      // As ln(phi) is convex, from here every factor is under 1.
      if (logFactor < 0 && -logNone / s < utilization / 0.6 && logTerm < logOdds - 60) {
        break;
      }
    }
    return logOdds > 0
        ? Probability.ofOdds(Math.exp(-logOdds), 1)
        : Probability.ofOdds(1, Math.exp(logOdds));
  }

  /** (1 - &phi;(s))/s less the utilisation, which falls through 0 at the root. */
  private double surplus(double s) {
    return utilization > 0.9 ? spareShare - gaps.defect(s) : gaps.some(s) / s - utilization;
  }

  /** How steeply the surplus falls between s and the root. */
  private double slope(double s) {
    double x = (s / rate - 1) / NEAR;
    if (Math.abs(x) >= 1) {
      return plainSlope(s);
    }
    double inner =
        plainSlope(rate * (1 + NEAR)) * (1 + x) + plainSlope(rate * (1 - NEAR)) * (1 - x);
    double outer =
        plainSlope(rate * (1 + 2 * NEAR)) * (2 + x) + plainSlope(rate * (1 - 2 * NEAR)) * (2 - x);
    return inner * (4 - x * x) / 6 + outer * (x * x - 1) / 12;
  }

  private double plainSlope(double s) {
    return surplus(s) / (rate - s);
  }
}
