package org.queuesheet.models.internal.embedded;

import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.VectorQuadrature;
import org.queuesheet.numerics.Work;

/**
 * Events counted from time 0: a Poisson stream, or one event from each of so many sources after an
 * exponential time. They are the arrivals during a service, or the departures between arrivals.
 *
 * @param rate of the stream, or of each source
 * @param sources {@link Setup#UNLIMITED} for a stream
 */
record Events(double rate, long sources) {
  /** Terms this small are dropped: arithmetic on subnormal numbers is slow. */
  static final double UNDERFLOW = 1e-305;

  private static final double MOST_WORK = 2e8;

  static Events stream(double rate) {
    return new Events(rate, Setup.UNLIMITED);
  }

  /** The rate of the next event after so many. */
  double rateAfter(long count) {
    return isStream() ? rate : rate * (double) (sources - count);
  }

  /**
   * The mean time for which the count stays at 0, 1, ... before a random time ends. The last entry
   * is for {@code top} and more. Times {@link #rateAfter}, entry k is the chance of over k events.
   */
  double[] dwell(Survival time, int top) {
    return dwell(time::at, breaks(time, top), top);
  }

  /** Where to cut the time axis for the counts up to {@code top}. */
  double[] breaks(Survival time, int top) {
    double untilTop = 0;
    for (int count = 0; count < top; count++) {
      untilTop += 1 / rateAfter(count);
    }
    return time.breaks(1 / rateAfter(0), untilTop);
  }

  /** The integral over time of a weight times the chance of each count. */
  double[] dwell(DoubleUnaryOperator weight, double[] breaks, int top) {
    requireFewEnough(breaks, top);
    double[] terms = new double[top + 1];
    return VectorQuadrature.of(
        (time, width, sums) -> {
          double mass = width * weight.applyAsDouble(time);
          if (mass > UNDERFLOW) {
            addChances(time, mass, terms, sums);
          }
        },
        top + 1,
        breaks);
  }

  /**
   * Turns the dwell times up to {@code top} into those up to one less with one source less. Taking
   * a source away at random takes an event away with the chance count / sources.
   */
  Events withoutOneSource(double[] dwell, int top) {
    if (isStream()) {
      dwell[top - 1] += dwell[top];
      return this;
    }
    Work.count(2.0 * top);
    double all = (double) sources;
    double share = 1 / all;
    for (int k = 0; k < top - 1; k++) {
      double mixed = (dwell[k] * (all - k) + dwell[k + 1] * (k + 1)) * share;
      dwell[k] = mixed < UNDERFLOW ? 0 : mixed;
    }
    dwell[top - 1] = dwell[top - 1] * (all - top + 1) / all + dwell[top];
    return afterOne();
  }

  /** The events that are still to come after the first. */
  Events afterOne() {
    return isStream() ? this : new Events(rate, sources - 1);
  }

  private boolean isStream() {
    return sources == Setup.UNLIMITED;
  }

  /** Only a long list of discrete times has enough breaks to be refused. */
  private void requireFewEnough(double[] breaks, int top) {
    double work = 0;
    for (double time : breaks) {
      double peak = peak(time);
      double counts =
          isPast(peak, top) ? 0 : Math.min(50 * Math.sqrt(peak) + 150, (double) sources);
      work += 10.0 * top + 60 * (counts + 30);
    }
    if (work > MOST_WORK) {
      throw new OutOfRangeException(
          "The discrete distribution must have fewer values for a queue of this size.");
    }
  }

  /** About the likeliest count at a time. */
  private double peak(double time) {
    return isStream() ? rate * time : -Math.expm1(-rate * time) * (double) (sources + 1);
  }

  /** Whether the chance of fewer events than {@code top} underflows. */
  private static boolean isPast(double peak, int top) {
    return Math.sqrt(peak) * (Math.sqrt(peak) - 40) > top;
  }

  /** Spreads a mass over the counts at a time, working outwards from the likeliest. */
  private void addChances(double time, double mass, double[] terms, double[] sums) {
    int top = sums.length - 1;
    double exposure = rate * time;
    double peak = peak(time);
    if (isPast(peak, top)) {
      sums[top] += mass;
      return;
    }
    double odds = isStream() ? exposure : Math.expm1(exposure);
    int mode = (int) Math.min((long) peak, sources);
    double least = UNDERFLOW / Math.min(mass, 1);
    double total = 0;
    terms[top] = 0;

    int high = mode;
    for (double term = 1; term > least && term > 1e-18 * terms[top]; high++) {
      total += keep(term, high, terms);
      term = high == sources ? 0 : term * (odds * choices(high) / (high + 1));
    }
    int low = mode;
    for (double term = 1; low > 0 && term > least; low--) {
      term *= low / (odds * choices(low - 1));
      total += keep(term, low - 1, terms);
    }
    Work.count(200 + 6.0 * (high - low));
    double scale = mass / total;
    for (int k = Math.min(low, top); k < Math.min(high, top + 1); k++) {
      sums[k] += scale * terms[k];
    }
  }

  private double choices(int count) {
    return isStream() ? 1 : (double) (sources - count);
  }

  private static double keep(double term, int count, double[] terms) {
    if (count < terms.length - 1) {
      terms[count] = term;
    } else {
      terms[terms.length - 1] += term;
    }
    return term;
  }
}
