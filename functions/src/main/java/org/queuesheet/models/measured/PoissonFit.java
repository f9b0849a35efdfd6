package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesheet.models.measured.Misfit.Cut;

/**
 * Tests a stream in three ways that are independent if it is Poisson, and adds their misfits: the
 * gaps are exponential; the arrivals spread evenly over the span; and on a clock that ticks, as
 * many share a tick as chance would have.
 *
 * @param tick the step to which the timestamps were rounded, or 0
 */
record PoissonFit(double tick, boolean isTest, double pValue) {
  private static final int PARTS_OF_SPAN = 16;

  /** These put the three ways on about the same scale. */
  private static final double DRIFT_WEIGHT = 0.3;

  private static final double TIES_WEIGHT = 0.5;

  private PoissonFit(double tick, Misfit misfit) {
    this(tick, misfit.isTest(), misfit.pValue());
  }

  /** From three or more sorted timestamps that are not all the same. */
  static PoissonFit of(double[] stamps) {
    double[] gaps = Readings.gaps(stamps);
    double[] sortedGaps = Readings.sorted(gaps);
    double tick = Tick.of(sortedGaps, stamps);
    // Equal gaps are a timetable, not a clock that happened to see one arrival in each tick.
    if (tick > 0
        && Math.rint(sortedGaps[0] / tick) < Math.rint(sortedGaps[gaps.length - 1] / tick)) {
      return new PoissonFit(tick, rounded(gaps, sortedGaps, tick));
    }
    return new PoissonFit(
        0, ExponentialFit.unrounded(sortedGaps).plus(DRIFT_WEIGHT, drift(stamps)));
  }

  private static Misfit rounded(double[] gaps, double[] sortedGaps, double tick) {
    double[] ticks = Arrays.stream(gaps).map(gap -> Math.rint(gap / tick)).toArray();
    Arrays.parallelPrefix(ticks, Double::sum);
    double last = ticks[ticks.length - 1];
    // The log may begin and end within a tick, so the first and the last do not count.
    double[] inner = Arrays.stream(ticks).filter(at -> at > 0 && at < last).toArray();
    Misfit shape = geometric(sortedGaps, tick);
    double slots = last - 1;
    if (slots < 2 || inner.length < 2) {
      return shape;
    }
    return shape
        .plus(DRIFT_WEIGHT, drift(inner, slots))
        .plus(TIES_WEIGHT * -Math.expm1(-inner.length / slots), ties(inner, slots));
  }

  /** The steps from one tick with arrivals to the next are geometric, at any rate. */
  private static Misfit geometric(double[] sortedGaps, double tick) {
    double[] steps =
        Arrays.stream(sortedGaps).map(gap -> Math.rint(gap / tick)).filter(k -> k > 0).toArray();
    return steps[steps.length - 1] == 1
        ? Misfit.NONE
        : RoundedExponential.fit(steps, 1, 1).misfit(steps);
  }

  /** Fisher's index of dispersion, as the number of pairs that share a tick. */
  private static Misfit ties(double[] ticks, double slots) {
    double pairs = 0;
    int before = 0;
    for (int i = 1; i < ticks.length; i++) {
      before = ticks[i] == ticks[i - 1] ? before + 1 : 0;
      pairs += before;
    }
    double expected = ticks.length * (ticks.length - 1.0) / 2 / slots;
    return Misfit.ofScore((pairs - expected) / Math.sqrt(expected * (1 - 1 / slots)));
  }

  /** Between the first arrival and the last, the others are uniform. */
  private static Misfit drift(double[] stamps) {
    double span = stamps[stamps.length - 1] - stamps[0];
    double[] inner =
        Arrays.stream(stamps, 1, stamps.length - 1).map(at -> (at - stamps[0]) / span).toArray();

    return Misfit.ofCuts(
        inner.length,
        IntStream.range(1, PARTS_OF_SPAN)
            .mapToDouble(part -> (double) part / PARTS_OF_SPAN)
            .mapToObj(share -> cut(inner, share, share))
            .toArray(Cut[]::new));
  }

  /** The same over the ticks from 1 to {@code slots}. */
  private static Misfit drift(double[] ticks, double slots) {
    return Misfit.ofCuts(
        ticks.length,
        IntStream.range(1, PARTS_OF_SPAN)
            .mapToDouble(part -> Math.rint(slots * part / PARTS_OF_SPAN))
            .filter(at -> at > 0 && at < slots)
            .distinct()
            .mapToObj(at -> cut(ticks, at + 0.5, at / slots))
            .toArray(Cut[]::new));
  }

  private static Cut cut(double[] sorted, double limit, double expected) {
    return new Cut((double) Readings.countUnder(sorted, limit) / sorted.length, expected, 0);
  }
}
