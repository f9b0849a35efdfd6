package org.queuesheet.models.staffing;

import java.util.function.DoublePredicate;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * The calls of one interval in its steady state. They arrive at random, and are answered in order.
 *
 * <p>As made this is Erlang C, whose service level is 1 - C e<sup>-(agents - load) answerTime /
 * aht</sup>. With a patience it is Erlang A, and with lines or redials Erlang X. Shares are of all
 * attempts. Fractional agents interpolate linearly between the whole numbers on either side.
 */
public final class CallInterval {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Under this load every share is that of no calls at all. */
  private static final double LEAST_LOAD = 1e-200;

  private final double interval;
  private final double aht;
  private final ErlangX model;

  private CallInterval(double interval, double aht, ErlangX model) {
    this.interval = interval;
    this.aht = aht;
    this.model = model;
  }

  /**
   * Checks and holds one interval. With no calls the other two arguments may be 0.
   *
   * @param calls the calls offered in the interval, not counting redials
   * @param interval its length
   * @param aht the mean handle time, in the same unit
   */
  public static CallInterval of(double calls, double interval, double aht) {
    Agents.requireLength(interval, "calls", calls > 0);
    return new CallInterval(
        interval,
        aht,
        new ErlangX(Traffic.of("calls", calls, "aht", aht, interval), 0, UNLIMITED, 0));
  }

  /** Callers hang up after an exponential wait of this mean, which may be infinite. */
  public CallInterval withPatience(double patience) {
    Agents.patience(patience);
    double impatience = aht == 0 ? 0 : WaitingRoom.impatience(aht, patience);
    return with(new ErlangX(model.traffic(), impatience, model.lines(), model.redial()));
  }

  /** A call that finds this many present, served or waiting, is lost. */
  public CallInterval withLines(long lines) {
    return with(
        new ErlangX(
            model.traffic(),
            model.impatience(),
            Domain.COUNT.check("lines", (double) lines),
            model.redial()));
  }

  /** This share of those who hang up calls again, late enough to count as a fresh call. */
  public CallInterval withRedial(double redial) {
    return with(
        new ErlangX(
            model.traffic(),
            model.impatience(),
            model.lines(),
            Domain.SHARE.check("redial", redial)));
  }

  /** The offered load in erlangs, without redials. */
  public double load() {
    return model.traffic().erlangs();
  }

  /** The share of calls answered within {@code answerTime}; 0 for Erlang C in overload. */
  public double serviceLevel(double agents, double answerTime) {
    return inTime(agents, answerTime).value();
  }

  /** The mean wait of answered calls. Throws where it has no bound, or none is answered. */
  public double averageSpeedOfAnswer(double agents) {
    return aht * Agents.interpolate(agents, this::meanWait);
  }

  /** The share of the agents' time spent in calls; 1 for Erlang C in overload, or no agents. */
  public double occupancy(double agents) {
    return Agents.share(agents, whole -> state(whole, 0).occupancy()).value();
  }

  /** The share of calls that hang up while waiting. */
  public double abandonment(double agents) {
    return Agents.share(agents, whole -> state(whole, 0).fates().abandonedShare()).value();
  }

  /** The share of calls that find no free line. */
  public double blocking(double agents) {
    return blocked(agents).value();
  }

  /** The fewest agents who answer the share {@code target} within {@code answerTime}. */
  public int agentsFor(double target, double answerTime) {
    return agentsFor(target, answerTime, 1);
  }

  /** The fewest agents who meet the target and are busy for at most {@code maxOccupancy}. */
  public int agentsFor(double target, double answerTime, double maxOccupancy) {
    return search(maxOccupancy).forServiceLevel(target, inHandleTimes("answer_time", answerTime));
  }

  /** The fractional agents at which the last of those two conditions is just met. */
  public double fractionalAgentsFor(double target, double answerTime, double maxOccupancy) {
    return search(maxOccupancy).fractional(target, inHandleTimes("answer_time", answerTime));
  }

  /** The fewest agents whose answered calls wait at most {@code asa} on average. */
  public int agentsForSpeedOfAnswer(double asa, double maxOccupancy) {
    return search(maxOccupancy).forMeanWait(inHandleTimes("asa", asa));
  }

  /** The fewest agents with whom at most the given share hangs up. It needs a patience. */
  public int agentsForAbandonment(double share, double maxOccupancy) {
    return search(maxOccupancy).forAbandonment(share);
  }

  /** The fewest lines, at least one an agent, that block at most the share {@code blocking}. */
  public long linesFor(double blocking, double agents) {
    requireSolvable();
    Domain.SHARE.check("blocking", blocking);
    long least = (long) Math.ceil(Agents.checked(agents));
    if (model.traffic().isNone() || blocking == 1) {
      return least;
    }
    // However many can wait, the excess of load over agents must leave.
    double excess =
        model.impatience() > 0
            ? 0
            : Agents.interpolate(
                agents, whole -> Math.max(0, -model.traffic().spare(whole) / load()));
    if (Probability.of(excess).isAtLeast(blocking)) {
      throw new OutOfRangeException(
          "blocking must be over "
              + Decimal.format(excess)
              + ": with these agents no number of lines brings it down to that.");
    }
    return Search.leastWhole(
            least,
            Domain.LARGEST_COUNT,
            lines -> withLines(lines).blocked(agents).isAtMost(blocking))
        .orElseThrow(
            () -> new OutOfRangeException("blocking needs more than the limit of 1e15 lines."));
  }

  /** The most calls, in place of this interval's own, with which the agents meet the target. */
  public double callsFor(double agents, double target, double answerTime) {
    requireSolvable();
    if (Domain.SHARE.check("target", target) == 0) {
      throw new OutOfRangeException(
          "target must be over 0: any number of calls meets a target of 0.");
    }
    if (interval == 0 || aht == 0) {
      throw new OutOfRangeException((aht == 0 ? "aht" : "interval") + " must be over 0.");
    }
    DoublePredicate fails =
        load ->
            with(new ErlangX(Traffic.of(load), model.impatience(), UNLIMITED, 0))
                    .inTime(agents, answerTime)
                    .excessOver(target)
                < 0;
    if (fails.test(LEAST_LOAD) || target == 1) {
      return 0;
    }
    // An agent carries under one erlang.
    double tooMuch = Math.min((agents + 1) / target, Double.MAX_VALUE);
    return Math.nextDown(Search.leastDouble(LEAST_LOAD, tooMuch, fails)) * (interval / aht);
  }

  private CallInterval with(ErlangX changed) {
    return new CallInterval(interval, aht, changed);
  }

  private Probability inTime(double agents, double answerTime) {
    double time = inHandleTimes("answer_time", answerTime);
    return Agents.share(agents, whole -> state(whole, time).fates().serviceLevel());
  }

  private Probability blocked(double agents) {
    return Agents.share(agents, whole -> state(whole, 0).fates().blockedShare());
  }

  private double meanWait(int agents) {
    Fates fates = state(agents, 0).fates();
    if (fates.equals(Fates.OVERLOAD)) {
      throw new OutOfRangeException(
          "There is no steady state: the whole number of agents, "
              + agents
              + ", must be over the load of "
              + Decimal.format(load())
              + " erlangs.");
    }
    if (agents == 0 && load() > 0) {
      throw new OutOfRangeException("agents must be 1 or more: with none, no call is answered.");
    }
    return fates.meanWait() / Math.max(agents, 1);
  }

  private ErlangX.State state(int agents, double answerTime) {
    if (model.lines() < agents && load() > 0) {
      throw new OutOfRangeException(
          "lines must be at least the agents, "
              + agents
              + ", but is "
              + Decimal.format(model.lines())
              + ": it counts the calls being served too.");
    }
    return model.with(agents, answerTime);
  }

  private double inHandleTimes(String name, double time) {
    return Domain.NON_NEGATIVE.check(name, time) == 0 ? 0 : time / aht;
  }

  private AgentSearch search(double maxOccupancy) {
    requireSolvable();
    return new AgentSearch(model, Domain.SHARE.check("max_occupancy", maxOccupancy));
  }

  private void requireSolvable() {
    if (model.lines() < UNLIMITED || model.redial() > 0) {
      throw new NotOfferedException("Targets are solved without lines and redials.");
    }
  }
}
