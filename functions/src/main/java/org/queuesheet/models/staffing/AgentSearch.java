package org.queuesheet.models.staffing;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Rounding;

/**
 * Finds the fewest agents for a target and a cap on occupancy, in a logarithmic number of steps.
 * Times are in handle times.
 */
record AgentSearch(ErlangX model, double maxOccupancy) {
  /** The rounding in a load whose times were converted, say to fractions of a day. */
  private static final double LOAD_NOISE = 1e-14;

  private static final double WAIT_NOISE = 1e-13;

  int forServiceLevel(double target, double answerTime) {
    Domain.SHARE.check("target", target);
    return model.traffic().isNone() ? 0 : underCap(onTarget(target, answerTime));
  }

  double fractional(double target, double answerTime) {
    Domain.SHARE.check("target", target);
    if (model.traffic().isNone()) {
      return 0;
    }
    int onTarget = onTarget(target, answerTime);
    double agents = Agents.crossing(onTarget, target, whole -> serviceLevel(whole, answerTime));
    int below = Math.max(onTarget - 1, 0);
    int underCap = underCap(below);
    return underCap == below
        ? agents
        : Math.max(agents, Agents.crossing(underCap, maxOccupancy, this::occupancy));
  }

  int forMeanWait(double wait) {
    if (model.traffic().isNone()) {
      return 0;
    }
    if (wait == 0) {
      throw new OutOfRangeException(
          "asa must be over 0 when there are calls: some call always waits.");
    }
    return underCap(
        Domain.fewestServers(
            Math.max(1, leastFor(0)),
            agents ->
                model.with(agents, 0).fates().meanWait() / agents
                    <= Math.min(wait * (1 + WAIT_NOISE), Double.MAX_VALUE)));
  }

  int forAbandonment(double share) {
    Domain.SHARE.check("share", share);
    if (model.traffic().isNone()) {
      return 0;
    }
    if (model.impatience() == 0) {
      throw new OutOfRangeException("patience must be over 0: without one, nobody hangs up.");
    }
    if (share == 0) {
      throw new OutOfRangeException(
          "share must be over 0 when there are calls: some caller always hangs up.");
    }
    return underCap(
        Domain.fewestServers(
            leastFor(1 - share),
            agents -> model.with(agents, 0).fates().abandonedShare().isAtMost(share)));
  }

  private int onTarget(double target, double answerTime) {
    Agents.requireReachable(target);
    return target == 0
        ? 0
        : Domain.fewestServers(
            startFor(target, answerTime),
            agents -> serviceLevel(agents, answerTime).isAtLeast(target));
  }

  /**
   * In overload the queue grows until those who hang up make up the excess. With the agents for
   * whom that takes the answer time, about half are in time. Fewer are slow to solve, and seldom
   * enough.
   */
  private double startFor(double target, double answerTime) {
    double least = leastFor(target);
    double halfInTime =
        Math.floor(model.traffic().erlangs() * Math.exp(-model.impatience() * answerTime));
    boolean isTooFew =
        halfInTime > least
            && halfInTime < Domain.MOST_SERVERS
            && !serviceLevel((int) halfInTime, answerTime).isAtLeast(target);
    return isTooFew ? halfInTime + 1 : least;
  }

  /** Agents carry what they answer, which is the whole load only if nobody hangs up. */
  private double leastFor(double answeredShare) {
    return model.traffic().erlangs() * (model.impatience() == 0 ? 1 : answeredShare);
  }

  private int underCap(int atLeast) {
    if (maxOccupancy == 0) {
      throw new OutOfRangeException("max_occupancy must be over 0 when calls is over 0.");
    }
    if (maxOccupancy == 1) {
      return atLeast;
    }
    if (model.impatience() > 0) {
      return Domain.fewestServers(atLeast, agents -> occupancy(agents).isAtMost(maxOccupancy));
    }
    double needed = Math.max(1, Rounding.up(model.traffic().erlangs() / maxOccupancy, LOAD_NOISE));
    return Domain.fewestServers(Math.max(atLeast, needed), agents -> true);
  }

  private Probability serviceLevel(int agents, double answerTime) {
    return model.with(agents, answerTime).fates().serviceLevel();
  }

  private Probability occupancy(int agents) {
    return model.with(agents, 0).occupancy();
  }
}
