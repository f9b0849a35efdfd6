package org.queuesheet.models.internal.embedded;

import org.apache.commons.numbers.gamma.LogGamma;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Geometric;
import org.queuesheet.numerics.Probability;

/**
 * An exponential delay for some, then an independent exponential service for all.
 *
 * @param service its mean, or 0 for the wait alone
 */
record GMcTime(Probability delayed, double delay, double service) implements Distribution {
  @Override
  public double mean() {
    return Limits.finite("The mean time", delayed.value() * delay + service);
  }

  @Override
  public double standardDeviation() {
    double ofWait = Math.sqrt(delayed.value() * (1 + delayed.complement())) * delay;
    return Limits.finite("The deviation", Math.hypot(ofWait, service));
  }

  @Override
  public double moment(int order) {
    if (order == 0) {
      return 1;
    }
    double logFactorial = LogGamma.value(order + 1.0);
    double longer = Math.max(delay, service);
    double products = Geometric.sum(order + 1.0, Math.log(longer / Math.min(delay, service)));
    double ifDelayed = delayed.log() + Math.log(products) + order * Math.log(longer);
    double ifNot = delayed.not().log() + order * Math.log(service);
    return Limits.finite(
        "The moment", Math.exp(logFactorial + ifDelayed) + Math.exp(logFactorial + ifNot));
  }

  @Override
  public double invert(double p) {
    return Limits.finite("The percentile", Distribution.super.invert(p));
  }

  @Override
  public Probability atMost(double at) {
    return service == 0
        ? delayed.choose(Exponential.ended(at / delay), Probability.ALWAYS)
        : delayed.choose(
            Exponential.bothEnded(at / delay, at / service), Exponential.ended(at / service));
  }
}
