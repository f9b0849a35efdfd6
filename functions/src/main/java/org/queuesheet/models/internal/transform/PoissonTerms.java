package org.queuesheet.models.internal.transform;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/** Single Poisson probabilities, for sums of millions of them. */
final class PoissonTerms {
  private static final double[] LOG_FACTORIALS =
      IntStream.range(0, 4096).mapToDouble(n -> LogGamma.value(n + 1.0)).toArray();

  private PoissonTerms() {}

  static double of(int count, double mean) {
    double logFactorial =
        count < LOG_FACTORIALS.length ? LOG_FACTORIALS[count] : LogGamma.value(count + 1.0);
    return Math.exp((count == 0 ? 0 : count * Math.log(mean)) - mean - logFactorial);
  }

  /** Greater counts together have a probability under 1e-18. */
  static double most(double mean) {
    if (mean > 20) {
      return mean + 9 * Math.sqrt(mean) + 25;
    }
    int count = 20 + (int) mean;
    while (count > 1 && of(count, mean) < 1e-19) {
      count--;
    }
    while (of(count, mean) > 1e-19) {
      count++;
    }
    return count;
  }
}
