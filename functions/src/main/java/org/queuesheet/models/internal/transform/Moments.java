package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Weighted;

/**
 * The series of E X<sup>k</sup> / k! for a time X. It holds logarithms, since the terms of a
 * hundred orders span more than a number can, and every sum here has positive terms.
 */
final class Moments {
  private final double[] logs;

  private Moments(int order, IntToDoubleFunction log) {
    logs = new double[order + 1];
    Arrays.setAll(logs, log);
  }

  /** A raw moment of the wait, plus {@code own} services: 0 or 1. */
  static double ofDelay(Arrivals arrivals, int own, int order) {
    double unit = Feed.unitOf(arrivals.service());
    Law law = arrivals.service().scaled(1 / unit);
    Weighted sizes = arrivals.sizes();
    Moments service = new Moments(order + 1, k -> logMoment(law, k) - LogGamma.value(k + 1.0));
    Moments job = service.compound(r -> sizes.meanOf(size -> choose(size, r)));
    Moments ahead = service.compound(r -> sizes.meanOf(size -> choose(size, r + 1)) / sizes.mean());
    double logFactor = Math.log(arrivals.rate() * unit) - Math.log(arrivals.spare());
    Moments wait = job.work(logFactor).then(ahead);
    double log = (own == 0 ? wait : wait.then(service)).logs[order];
    return Math.exp(log + LogGamma.value(order + 1.0) + order * Math.log(unit));
  }

  static double logMoment(Law law, int order) {
    if (law instanceof GammaLaw gamma) {
      return IntStream.range(0, order)
          .mapToDouble(i -> Math.log(gamma.mean()) + Math.log1p(i / gamma.shape()))
          .sum();
    }
    if (law instanceof Lognormal) {
      return order * (Math.log(law.mean()) + (order - 1) * Math.log1p(law.squaredCv()) / 2);
    }
    if (law instanceof Hyperexponential mixture) {
      return logMoment(new Discrete(mixture.means()), order) + LogGamma.value(order + 1.0);
    }
    if (law instanceof Discrete discrete) {
      Weighted values = discrete.values();
      return order == 0
          ? 0
          : logSum(
              values.size(),
              i -> Math.log(values.probability(i)) + order * Math.log(values.value(i)));
    }
    return Math.log(law.moment(order));
  }

  /** Tak&aacute;cs' recurrence for the work found, from the moments of a job: one order fewer. */
  private Moments work(double logFactor) {
    Moments work = new Moments(logs.length - 2, k -> 0);
    for (int k = 1; k < work.logs.length; k++) {
      int order = k;
      work.logs[k] = logFactor + logSum(k, i -> logs[i + 2] + work.logs[order - 1 - i]);
    }
    return work;
  }

  /** Of the sum with an independent time that has at least as many orders. */
  private Moments then(Moments other) {
    return new Moments(logs.length - 1, k -> logSum(k + 1, i -> logs[i] + other.logs[k - i]));
  }

  /** Of a sum of N such times, given each E C(N, r): the sum over r of that times (M - 1)^r. */
  private Moments compound(IntToDoubleFunction binomialMoment) {
    int order = logs.length - 1;
    Moments past = new Moments(order, k -> k == 0 ? Double.NEGATIVE_INFINITY : logs[k]);
    Moments sum = new Moments(order, k -> Double.NEGATIVE_INFINITY);
    boolean started = false;
    for (int r = order; r >= 0; r--) {
      double weight = binomialMoment.applyAsDouble(r);
      sum = started ? sum.then(past) : sum;
      sum.logs[0] = Math.log(weight);
      started |= weight > 0;
    }
    return sum;
  }

  private static double choose(double size, int count) {
    double product = 1;
    for (int i = 0; i < count && product > 0; i++) {
      product *= (size - i) / (i + 1);
    }
    return product;
  }

  private static double logSum(int terms, IntToDoubleFunction log) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < terms; i++) {
      greatest = Math.max(greatest, log.applyAsDouble(i));
    }
    if (Double.isInfinite(greatest)) {
      return greatest;
    }
    double sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += Math.exp(log.applyAsDouble(i) - greatest);
    }
    return greatest + Math.log(sum);
  }
}
