package org.queuesheet.models.staffing;

import java.util.List;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Drift;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Uniformization;

/** The limit on the work of solving a day, in states times jumps of its chain. */
final class DayWork {
  private static final double MOST = 2e10;

  /** The fewest moments of arrival from which a wait into the next period is followed. */
  private static final int MOMENTS = 33;

  /**
   * A distribution has weight over about this many deviations, and settles in as many lifetimes.
   */
  private static final double DEVIATIONS = 16;

  private DayWork() {}

  /** A solver for the day. A day that is plainly past the limit is refused before it starts. */
  static Uniformization solverFor(List<List<Shift>> day, double[] calls, double answerTime) {
    double work = 0;
    double backlog = 0;
    double variance = 0;
    for (int period = 0; period < calls.length; period++) {
      Shift shift = day.get(period).get(0);
      double arrivals = calls[period];
      double excess = arrivals - shift.agents() * shift.service();
      double backlogBefore = backlog;
      backlog =
          Math.max(
              0,
              backlog * Math.exp(-shift.impatience())
                  + excess * Exponential.meanRunning(shift.impatience()));
      double present =
          backlog + Math.min(shift.agents(), arrivals * Exponential.meanRunning(shift.service()));
      // While all agents are busy, only hanging up brings a queue to a steady state.
      boolean isFull = excess >= 0;
      double lifetimes = isFull ? shift.impatience() : shift.service();
      double remembered = arrivals * Exponential.meanRunning(lifetimes);
      variance = Math.max(present, isFull ? variance * Math.exp(-lifetimes) + remembered : 0);
      double jumps =
          2 * arrivals * Math.min(1, DEVIATIONS / lifetimes)
              + shift.impatience() * Math.min(1, DEVIATIONS / shift.service());
      double width = DEVIATIONS * Math.sqrt(variance);
      Drift drift = new Drift(arrivals, shift.leaving(shift.agents()));
      double stepped = width;
      if (shift.impatience() > 0) {
        // Callers are followed until they are answered, and the queue until it is gone.
        double ahead = Math.min(backlog, answerTime * drift.falls());
        work += MOMENTS * ahead * Math.min(ahead, width) + backlog * width;
      } else if (isFull && backlogBefore > 0) {
        stepped =
            backlogBefore - width / 2 > drift.deepest() ? 0 : Math.min(width, 2 * drift.deepest());
        work += Uniformization.DRIFT_COST * drift.work(width);
      }
      work += day.get(period).size() * jumps * (stepped + Uniformization.JUMP_COST);
    }
    if (!(work <= MOST)) {
      refuse();
    }
    return new Uniformization(MOST, DayWork::refuse);
  }

  private static void refuse() {
    throw new OutOfRangeException(
        "The day is past the limit on work: it has too many calls, too long a queue or too short a"
            + " patience. Check the units and the agents, or take fewer periods.");
  }
}
