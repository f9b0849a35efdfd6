package org.queuesheet.models.internal.general;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.LogGamma;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Quadrature;

/**
 * An approximate wait: none, or for those delayed a gamma time.
 *
 * @param delay the mean wait of those delayed
 * @param squaredCv of their wait; it takes more work than the means
 */
record FittedWait(Law service, Probability delayed, double delay, Supplier<Double> squaredCv)
    implements Wait {
  @Override
  public String method() {
    return "approximate: the exact wait of one fast server, scaled by Hayward's peakedness and"
        + " fitted to simulation";
  }

  @Override
  public double mean() {
    return delayed.value() * delay;
  }

  @Override
  public double deviation() {
    return delay * Math.sqrt(delayed.value() * (squaredCv.get() + delayed.complement()));
  }

  GammaLaw ofDelayed() {
    return new GammaLaw(delay, 1 / squaredCv.get());
  }

  @Override
  public Probability atMost(double time) {
    return time == 0 ? delayed.not() : delayed.choose(ofDelayed().atMost(time), Probability.ALWAYS);
  }

  /** In order of arrival, a customer's service is independent of the wait. */
  @Override
  public Probability residenceAtMost(double time) {
    if (service instanceof Discrete discrete) {
      return Times.atMostFromTail(
          discrete
              .values()
              .meanOf(
                  value -> {
                    double left = time - value * (1 - Step.TIE);
                    return left < 0 ? 1 : atMost(left).complement();
                  }));
    }
    Probability served = service.atMost(time);
    if (served.value() == 0 || delayed.value() == 0 || time > 1e100) {
      return served;
    }
    double late = delayed.value() * Math.min(served.value(), madeLate(time, served));
    return Probability.ofOdds(served.value() - late, served.complement() + late);
  }

  /** The chance that the service alone would end by this time, but does not after the delay. */
  private double madeLate(double time, Probability served) {
    GammaLaw law = ofDelayed();
    double scale = delay / law.shape();
    double end = Math.min(time - Times.least(service), scale * (40 + 3 * law.shape()));
    double start = Math.min(end, Math.max(0, time - Times.greatest(service)));
    double logGamma = LogGamma.value(law.shape());
    // The substitution crowds the nodes towards both ends, where either density may be infinite.
    DoubleUnaryOperator integrand =
        u -> {
          double rising = u * u * u;
          double total = rising + (1 - u) * (1 - u) * (1 - u);
          double wait = start + (end - start) * rising / total;
          double slope = 3 * (end - start) * Math.pow(u * (1 - u) / total, 2);
          double x = wait / scale;
          return x < Double.MIN_NORMAL
              ? 0
              : Math.exp(law.shape() * Math.log(x) - x - logGamma)
                  * (slope / wait)
                  * Times.between(service.atMost(time - wait), served);
        };
    double beyond = served.value() * law.atMost(end).complement();
    double size = Math.min(served.value(), served.complement() + beyond);
    return beyond + Quadrature.of(integrand, 0, 1, 1e-7 * size + 1e-14, 1e-7);
  }
}
