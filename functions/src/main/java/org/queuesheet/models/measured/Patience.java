package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;

/**
 * How long customers would wait. Those who were served show only that their patience was longer
 * than their wait, so Palm's exponential patience has the maximum-likelihood mean: all waiting time
 * over the number that gave up.
 */
public final class Patience {
  private Patience() {}

  /** From the wait of every customer, served or not, and whether each gave up. */
  public static double mean(double[] waits, boolean[] abandoned) {
    Readings.checkPaired("waits", waits.length, "abandoned", abandoned.length);
    double waited = Arrays.stream(Readings.nonNegative("waits", waits)).sum();
    long gaveUp = IntStream.range(0, abandoned.length).filter(i -> abandoned[i]).count();
    if (gaveUp == 0) {
      throw new OutOfRangeException(
          "abandoned must mark at least one customer who gave up, or patience has no estimate.");
    }
    return waited / gaveUp;
  }
}
