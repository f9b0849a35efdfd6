package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the step to which times were rounded, in whatever unit they are given: the coarsest of
 * which they are all multiples, more nearly than chance allows. It is 0 where there is none.
 */
final class Tick {
  /** So many values settle the matter, however long the list. */
  private static final int MOST_READ = 1000;

  private static final int MOST_PARTS = 8;

  /** A step under this share of the mean moves no test. */
  private static final double FINEST = 1e-5;

  /** The chance that unrounded times seem to be multiples of a given step. */
  private static final double CHANCE = 1e-4;

  /** A few times that were typed in or taken from another clock do not hide the step. */
  private static final double STRAYS = 0.01;

  /** A second in minutes, hours and days, and a minute in days. Decimals never hold these. */
  private static final double[] CLOCKS = {1 / 60.0, 1 / 1440.0, 1 / 3600.0, 1 / 86400.0};

  private Tick() {}

  /**
   * The step behind durations and the readings that they came from, both sorted. Durations that
   * were read directly are their own readings.
   */
  static double of(double[] durations, double[] readings) {
    double[] positive = thinned(durations, Readings.countUnder(durations, Double.MIN_VALUE));
    double[] read = thinned(readings, 0);
    double finest = FINEST * Arrays.stream(positive).average().orElse(0);
    double printed =
        Arrays.stream(CLOCKS)
            .filter(step -> step > finest && isPrinted(read, step))
            .max()
            .orElse(0);
    double common = commonStep(positive, finest);
    // A printed clock is known exactly, so the same step as estimated must not displace it.
    return common > 1.5 * printed ? common : printed;
  }

  private static double[] thinned(double[] sorted, int from) {
    long count = (long) sorted.length - from;
    int kept = (int) Math.min(count, MOST_READ);
    return IntStream.range(0, kept)
        .mapToDouble(i -> sorted[from + (int) (i * count / kept)])
        .toArray();
  }

  /** Whether these are ticks cut to a few decimals, as 0.02, 0.03, 0.05 are seconds in minutes. */
  private static boolean isPrinted(double[] sorted, double step) {

    double worst = miss(sorted[0], step);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] != sorted[i - 1]) {
        if (Math.rint(sorted[i] / step) == Math.rint(sorted[i - 1] / step)) {
          return false;
        }

        worst = Math.max(worst, miss(sorted[i], step));
      }
    }
    return sorted[0] < sorted[sorted.length - 1]
        && worst < 0.25
        && Math.pow(2 * worst, sorted.length) < CHANCE;
  }

  /** The step is near some difference of neighbours, or in a sparse list a small part of one. */
  private static double commonStep(double[] sorted, double finest) {
    double[] differences = new double[sorted.length];
    Arrays.setAll(differences, i -> sorted[i] - (i == 0 ? 0 : sorted[i - 1]));
    Arrays.sort(differences);
    double best = 0;
    double tried = finest;
    double coarsest = 1.25 * sorted[(int) (STRAYS * sorted.length)];
    for (double difference : differences) {
      if (difference > 1.1 * tried) {
        tried = difference;
        for (int parts = MOST_PARTS; parts > 0 && difference / parts < coarsest; parts--) {
          double step = refined(sorted, difference / parts);
          if (step > best && divides(sorted, step)) {
            best = step;
          }
        }
      }
    }
    return best;
  }

  /** Least squares from the shortest time up, so that each is counted with a step good enough. */
  private static double refined(double[] sorted, double guess) {
    double step = guess;
    double products = 0;
    double squares = 0;
    for (double value : sorted) {
      double ticks = Math.rint(value / step);
      if (ticks > 0 && miss(value, step) < 0.2) {
        products += ticks * value;
        squares += ticks * ticks;
        step = products / squares;
      }
    }
    return step;
  }

  /** The fewer multiples there are, the nearer they must be. */
  private static boolean divides(double[] sorted, double step) {
    int multiples = 0;
    double last = 0;
    for (double value : sorted) {
      double ticks = Math.rint(value / step);
      multiples += ticks > last ? 1 : 0;
      last = ticks;
    }
    double near = Math.min(0.1, Math.pow(CHANCE, 1.0 / Math.max(multiples - 1, 1)) / 2);
    int strays = 0;
    for (double value : sorted) {
      strays += value < step / 2 || miss(value, step) > near ? 1 : 0;
    }
    return strays <= STRAYS * sorted.length;
  }

  private static double miss(double value, double step) {
    return Math.abs(value / step - Math.rint(value / step));
  }
}
