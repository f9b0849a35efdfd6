package org.queuesheet.models.internal.markov;

import java.util.function.Function;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/**
 * Where a customer who had to wait is some time after arriving: three probabilities, each a sum of
 * positive terms over the Poisson number of departures in that time.
 */
record Progress(double waiting, double inService, double gone) {
  private static final double MOST_TICKS = 2e8;

  /** A Poisson count is never this many deviations under its mean. */
  private static final double NEVER_UNDER = 39;

  /** Leaving out the Poisson weights under the first harms no result over the second. */
  private static final double USUAL_LEAST = Table.PEAK * 1e-30;

  private static final double SAFE_RESULT = 1e-15;

  /** The chance that the wait is over after a time in which so many ticks are expected. */
  static Probability started(Line line, double ticks) {
    // With no end to the service, nobody's departure has to be traced.
    return chance(line, ticks, Double.POSITIVE_INFINITY, Progress::hasStarted);
  }

  /** The chance that the service is over too. */
  static Probability left(Line line, double ticks, double servers) {
    return chance(line, ticks, servers, Progress::hasLeft);
  }

  private static Probability chance(
      Line line, double ticks, double servers, Function<Progress, Probability> event) {
    if (ticks == Double.POSITIVE_INFINITY) {
      return Probability.ALWAYS;
    }
    if (ticks - NEVER_UNDER * Math.sqrt(ticks) > (double) line.last() + 1) {
      return event.apply(pastTheLine(line, ticks, servers));
    }
    if (ticks > MOST_TICKS) {
      throw new OutOfRangeException(
          "The capacity, population or load is too large: the distribution of a time is limited to"
              + " waits behind 100 million others.");
    }
    Probability usual = event.apply(sum(line, Table.poisson(ticks, USUAL_LEAST), servers));
    return Math.min(usual.value(), usual.complement()) > SAFE_RESULT
        ? usual
        : event.apply(sum(line, Table.poisson(ticks, Table.FAINTEST), servers));
  }

  private static Progress sum(Line line, Table ticks, double servers) {
    double started = line.atMostWhole((double) (ticks.first() - 1)).value();
    Probability left = leftAfter(line, ticks.first(), servers);
    double servingNow = started * left.complement();
    double goneNow = started * left.value();
    double share = 1 / servers;
    double ticksSoFar = 0;
    double waiting = line.atMostWhole((double) ticks.last()).complement();
    double inService = 0;
    double gone = 0;
    long last = line.last();
    for (long tick = ticks.first(); tick <= ticks.last(); tick++) {
      double weight = ticks.probabilityOf(tick);
      double startsNext = tick > last ? 0 : line.probabilityOf(tick);
      ticksSoFar += weight;
      waiting += startsNext * ticksSoFar;
      inService += weight * servingNow;
      gone += weight * goneNow;
      goneNow += servingNow * share;
      servingNow = servingNow - servingNow * share + startsNext;
    }
    return new Progress(waiting, inService, gone);
  }

  /** Once the wait is surely over, the sum over the ticks has a closed form. */
  private static Progress pastTheLine(Line line, double ticks, double servers) {
    if (servers == 1 || servers == Double.POSITIVE_INFINITY) {
      return new Progress(0, 0, 1);
    }
    long end = line.last() + 1;
    double logStays =
        Poisson.atLeast((double) end, ticks - ticks / servers).log()
            - ticks / servers
            - (double) end * Math.log1p(-1 / servers);
    Probability left =
        leftAfter(line, end, servers).choose(Probability.ALWAYS, Exponential.ended(-logStays));
    return new Progress(0, left.complement(), left.value());
  }

  private static Probability leftAfter(Line line, long ticks, double servers) {
    if (servers == Double.POSITIVE_INFINITY) {
      return Probability.NEVER;
    }
    long traced = Math.min(ticks, line.last() + 1);
    return line.hasLeft(traced, servers)
        .choose(Probability.ALWAYS, Line.endsWithin(ticks - traced, servers));
  }

  private Probability hasStarted() {
    return Probability.ofOdds(inService + gone, waiting);
  }

  private Probability hasLeft() {
    return Probability.ofOdds(gone, waiting + inService);
  }
}
