package org.queuesheet.models.staffing;

import java.util.function.IntToDoubleFunction;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Rounding;

/**
 * The calls of one interval under Erlang C: they arrive at random, nobody hangs up, and the
 * interval is in its steady state.
 *
 * <p>The service level is 1 - C e<sup>-(agents - load) answerTime / aht</sup>. Fractional agents
 * interpolate linearly between the whole numbers on either side.
 */
public final class CallInterval {
  /** The rounding in a load whose times were converted, say to fractions of a day. */
  private static final double LOAD_NOISE = 1e-14;

  private final Traffic traffic;
  private final double aht;

  private CallInterval(Traffic traffic, double aht) {
    this.traffic = traffic;
    this.aht = aht;
  }

  /**
   * Checks and holds one interval. With no calls the other two arguments may be 0.
   *
   * @param calls the calls offered in the interval
   * @param interval its length
   * @param aht the mean handle time, in the same unit
   */
  public static CallInterval of(double calls, double interval, double aht) {
    if (Domain.NON_NEGATIVE.check("interval", interval) == 0 && calls > 0) {
      throw new OutOfRangeException("interval must be over 0 when calls is over 0.");
    }
    return new CallInterval(Traffic.of("calls", calls, "aht", aht, interval), aht);
  }

  /** The offered load in erlangs. */
  public double load() {
    return traffic.erlangs();
  }

  /** The share of calls answered within {@code answerTime}; 0 in overload. */
  public double serviceLevel(double agents, double answerTime) {
    Domain.NON_NEGATIVE.check("answer_time", answerTime);
    return interpolate(agents, whole -> answeredWithin(whole, answerTime).value());
  }

  /** The mean wait over all calls. Throws in overload, where it has no bound. */
  public double averageSpeedOfAnswer(double agents) {
    return interpolate(agents, this::meanWait);
  }

  /** The share of the agents' time spent in calls; 1 in overload. */
  public double occupancy(double agents) {
    return interpolate(agents, this::busy);
  }

  /** The fewest agents who answer the share {@code target} within {@code answerTime}. */
  public int agentsFor(double target, double answerTime) {
    return agentsFor(target, answerTime, 1);
  }

  /** The fewest agents who meet the target and are busy for at most {@code maxOccupancy}. */
  public int agentsFor(double target, double answerTime, double maxOccupancy) {
    Domain.SHARE.check("target", target);
    Domain.NON_NEGATIVE.check("answer_time", answerTime);
    Domain.SHARE.check("max_occupancy", maxOccupancy);
    if (traffic.isNone()) {
      return 0;
    }
    if (target == 1) {
      throw new OutOfRangeException(
          "target must be under 1 when there are calls: some call always waits too long.");
    }
    if (maxOccupancy == 0) {
      throw new OutOfRangeException("max_occupancy must be over 0 when calls is over 0.");
    }
    double underCap =
        maxOccupancy == 1 ? 0 : Math.max(1, Rounding.up(load() / maxOccupancy, LOAD_NOISE));
    return Domain.fewestServers(
        Math.max(underCap, target == 0 ? 0 : load()),
        agents -> answeredWithin(agents, answerTime).isAtLeast(target));
  }

  private Probability answeredWithin(int agents, double answerTime) {
    if (traffic.isNone()) {
      return Probability.ALWAYS;
    }
    if (traffic.saturates(agents)) {
      return Probability.NEVER;
    }
    Probability delayEnded = Exponential.ended(traffic.spare(agents) * (answerTime / aht));
    return traffic.delayed(agents).choose(delayEnded, Probability.ALWAYS);
  }

  private double meanWait(int agents) {
    if (traffic.saturates(agents)) {
      throw new OutOfRangeException(
          "There is no steady state: the whole number of agents, "
              + agents
              + ", must be over the load of "
              + Decimal.format(load())
              + " erlangs.");
    }
    return traffic.isNone() ? 0 : traffic.delayed(agents).value() * aht / traffic.spare(agents);
  }

  private double busy(int agents) {
    if (traffic.isNone()) {
      return 0;
    }
    return traffic.saturates(agents) ? 1 : load() / agents;
  }

  private static double interpolate(double agents, IntToDoubleFunction atWhole) {
    double count = Rounding.snap(Domain.FRACTIONAL_SERVERS.check("agents", agents));
    int below = (int) count;
    double part = count - below;
    double low = atWhole.applyAsDouble(below);
    return part == 0 ? low : low + part * (atWhole.applyAsDouble(below + 1) - low);
  }
}
