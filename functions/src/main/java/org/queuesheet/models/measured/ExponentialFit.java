package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesheet.models.measured.Misfit.Cut;

/** Compares sorted times with the exponential distribution of their own mean. */
final class ExponentialFit {
  /** Stephens' factor of 1 + 0.6 / n brings a small sample's statistic to its limiting law. */
  static final double SMALL_SAMPLE = 0.6;

  private static final int STEPS = 40;

  /** Times in means at which to compare. They crowd at both ends, where the statistic is steep. */
  private static final double[] CUTS =
      IntStream.range(1, STEPS)
          .mapToDouble(i -> -2 * Math.log(Math.cos(Math.PI / 2 * i / STEPS)))
          .toArray();

  private ExponentialFit() {}

  static double pValue(double[] sorted) {
    double tick = Tick.of(sorted, sorted);
    if (tick > 0) {
      double[] ticks = Arrays.stream(sorted).map(time -> Math.rint(time / tick)).toArray();
      if (RoundedExponential.couldGive(ticks)) {
        return RoundedExponential.likeliest(ticks).misfit(ticks).pValue();
      }
    }
    return unrounded(sorted).pValue();
  }

  static Misfit unrounded(double[] sorted) {
    int count = sorted.length;
    double mean = Arrays.stream(sorted).sum() / count;
    return Misfit.ofCuts(
        count + SMALL_SAMPLE,
        cuts()
            .mapToObj(
                time ->
                    new Cut(
                        (double) Readings.countUnder(sorted, time * mean) / count,
                        -Math.expm1(-time),
                        time * Math.exp(-time)))
            .toArray(Cut[]::new));
  }

  static DoubleStream cuts() {
    return Arrays.stream(CUTS);
  }
}
