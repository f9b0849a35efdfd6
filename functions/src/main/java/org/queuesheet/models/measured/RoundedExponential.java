package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.queuesheet.models.measured.Misfit.Cut;
import org.queuesheet.numerics.Search;

/**
 * An exponential time as a clock records it, fitted by maximum likelihood to sorted counts of
 * ticks. However the clock rounds, the counts above its lowest are geometric; clocks differ only in
 * how many times they give the lowest.
 *
 * @param lowest the least count that the clock gives
 * @param reach times up to so many ticks give that count
 * @param rate 1 over the mean, in ticks
 */
record RoundedExponential(int lowest, double reach, double rate, double logLikelihood) {
  /** Times of nearly always 1 tick and never 3 are better read as constant than as rounded up. */
  private static final double LEAST_MEAN_ROUNDED_UP = 1.2;

  static boolean couldGive(double[] ticks) {
    double most = ticks[ticks.length - 1];
    return ticks[0] < most && (ticks[0] == 0 || most > 2 || mean(ticks) >= LEAST_MEAN_ROUNDED_UP);
  }

  /**
   * Tries times cut down, rounded to the nearest, taken between two rounded timestamps, rounded up,
   * and rounded to the nearest but at least 1.
   */
  static RoundedExponential likeliest(double[] ticks) {
    double mean = mean(ticks);
    double betweenStamps = -mean * Math.log(-mean * Math.expm1(-1 / mean));
    Stream<RoundedExponential> withZeros =
        Stream.of(1, 0.5, betweenStamps).map(reach -> fit(ticks, 0, reach.doubleValue()));
    Stream<RoundedExponential> withNone =
        ticks[0] == 0 ? Stream.empty() : Stream.of(fit(ticks, 1, 1), fit(ticks, 1, 1.5));
    return Stream.concat(withZeros, withNone)
        .max(Comparator.comparingDouble(RoundedExponential::logLikelihood))
        .orElseThrow();
  }

  /** Some count must be over the lowest. */
  static RoundedExponential fit(double[] ticks, int lowest, double reach) {
    int low = Readings.countUnder(ticks, lowest + 0.5);
    int others = ticks.length - low;
    double survived =
        Arrays.stream(ticks, low, ticks.length).map(k -> k - lowest - 1 + reach).sum();
    double rate =
        Search.leastDouble(
            1e-100,
            1e3,
            r -> low * reach / Math.expm1(r * reach) + others / Math.expm1(r) <= survived);
    double logLikelihood =
        low * Math.log(-Math.expm1(-rate * reach))
            + others * Math.log(-Math.expm1(-rate))
            - rate * survived;
    return new RoundedExponential(lowest, reach, rate, logLikelihood);
  }

  /** Compares only between one count and the next, where rounding makes no difference. */
  Misfit misfit(double[] ticks) {
    double above = Math.exp(-rate * reach);
    double information =
        above
            * (reach * reach / -Math.expm1(-rate * reach) + Math.pow(2 * Math.sinh(rate / 2), -2));
    return Misfit.ofCuts(
        ticks.length + ExponentialFit.SMALL_SAMPLE,
        ExponentialFit.cuts()
            .map(time -> Math.max(0, Math.rint(time / rate - reach)))
            .distinct()
            .mapToObj(steps -> cut(ticks, steps, Math.sqrt(information)))
            .toArray(Cut[]::new));
  }

  private Cut cut(double[] ticks, double steps, double rootInformation) {
    double time = reach + steps;
    return new Cut(
        (double) Readings.countUnder(ticks, lowest + steps + 0.5) / ticks.length,
        -Math.expm1(-rate * time),
        time * Math.exp(-rate * time) / rootInformation);
  }

  private static double mean(double[] ticks) {
    return Arrays.stream(ticks).sum() / ticks.length;
  }
}
