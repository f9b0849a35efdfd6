package org.queuesheet.models.staffing;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * The steady state of a whole number of agents. The unit of time is the mean handle time.
 *
 * @param impatience the rate at which a waiting caller hangs up; 0 for Erlang C
 * @param lines may be infinite
 */
record ErlangX(Traffic traffic, double impatience, double lines, double redial) {

  /** The fates of all attempts, redials too, and the share of the agents' time spent in calls. */
  record State(Fates fates, Probability occupancy) {}

  State with(int agents, double answerTime) {
    if (traffic.isNone()) {
      return new State(Fates.AT_ONCE, Probability.NEVER);
    }
    Traffic attempts = redial == 0 || impatience == 0 ? traffic : withRedials(agents);
    Fates fates = fates(attempts, agents, answerTime);
    double carried = attempts.erlangs() * fates.answeredShare().value();
    return new State(
        fates,
        carried >= agents || fates.equals(Fates.OVERLOAD)
            ? Probability.ALWAYS
            : Probability.of(carried / agents));
  }

  /** The load of attempts at which those that are not redialled equal the fresh calls. */
  private Traffic withRedials(int agents) {
    if (redial == 1 && lines == Double.POSITIVE_INFINITY && traffic.saturates(agents)) {
      throw new OutOfRangeException(
          "There is no steady state: with a redial of 1 and no limit on lines, the whole number of"
              + " agents, "
              + agents
              + ", must be over the load of "
              + Decimal.format(traffic.erlangs())
              + " erlangs.");
    }
    double enough = traffic.erlangs();
    while (!endsAllFreshCalls(enough, agents)) {
      enough *= 2;
    }
    return Traffic.of(
        Search.leastDouble(
            Math.max(traffic.erlangs(), enough / 2),
            enough,
            load -> endsAllFreshCalls(load, agents)));
  }

  private boolean endsAllFreshCalls(double attempts, int agents) {
    Probability abandoned = fates(Traffic.of(attempts), agents, 0).abandonedShare();
    return attempts * (abandoned.complement() + (1 - redial) * abandoned.value())
        >= traffic.erlangs();
  }

  private Fates fates(Traffic attempts, int agents, double answerTime) {
    if (impatience == 0 && lines == Double.POSITIVE_INFINITY && attempts.saturates(agents)) {
      return Fates.OVERLOAD;
    }
    if (agents == 0) {
      return unanswered(attempts);
    }
    Probability lost = attempts.lost(agents);
    return new WaitingRoom(attempts.logUtilization(agents), impatience / agents, lines - agents)
        .fates(lost.not().log() - lost.log(), answerTime * agents);
  }

  /** With no agents, each caller holds a line for the length of their patience. */
  private Fates unanswered(Traffic attempts) {
    Probability blocked = Probability.NEVER;
    if (lines < Double.POSITIVE_INFINITY) {
      double held = attempts.erlangs() / impatience;
      blocked = Double.isInfinite(held) ? Probability.ALWAYS : Traffic.of(held).lost(lines);
    }
    return new Fates(0, 0, blocked.complement(), blocked.value(), Double.POSITIVE_INFINITY);
  }
}
