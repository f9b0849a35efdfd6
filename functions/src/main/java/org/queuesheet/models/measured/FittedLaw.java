package org.queuesheet.models.measured;

import java.util.stream.IntStream;
import org.queuesheet.models.internal.Family;
import org.queuesheet.models.internal.LawText;
import org.queuesheet.models.internal.law.Law;

/** The text of a distribution that has the measured mean and deviation, on which waits depend. */
final class FittedLaw {
  private static final int QUANTILES = 200;

  /** A deviation under this share of the mean is the noise of subtracting timestamps. */
  private static final double NOISE = 1e-5;

  /** Cramér and von Mises' 5% point. A smaller gain may be chance, and gamma is the default. */
  private static final double CLEAR_GAIN = 0.461;

  private FittedLaw() {}

  static String gamma(double mean, double deviation) {
    return law(deviation <= NOISE * mean ? Family.CONSTANT : Family.GAMMA, mean, deviation).text();
  }

  /** Gamma, unless the lognormal is clearly closer to the sample. */
  static String closest(double[] sorted, Spread spread) {
    double mean = spread.mean();
    double deviation = spread.estimatedDeviation();
    if (deviation > NOISE * mean) {
      LawText lognormal = law(Family.LOGNORMAL, mean, deviation);
      double gain =
          distance(sorted, Law.gamma(mean, deviation))
              - distance(sorted, lognormal.law().orElseThrow());
      if (gain > CLEAR_GAIN) {
        return lognormal.text();
      }
    }
    return gamma(mean, deviation);
  }

  private static LawText law(Family family, double mean, double deviation) {
    return LawText.of(family, new double[] {mean}, new double[] {deviation});
  }

  /** Cramér and von Mises' statistic, from evenly spaced ranks. */
  private static double distance(double[] sorted, Law law) {
    int count = sorted.length;
    int points = Math.min(count, QUANTILES);
    return IntStream.range(0, points)
            .map(point -> (int) ((point + 0.5) * count / points))
            .mapToDouble(rank -> law.atMost(sorted[rank]).value() - (rank + 0.5) / count)
            .map(miss -> miss * miss)
            .sum()
        * count
        / points;
  }
}
