package org.queuesheet.models.staffing;

import java.util.Arrays;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * The chats of one interval in its steady state, where an agent holds several at once.
 *
 * <p>The open chats are taken as evenly spread over the agents, so that their number alone gives
 * the rate at which they end. An agent with k chats ends them at the rate k / ahts[k - 1]. This is
 * an approximation, since a real chat stays with its agent.
 */
public final class ChatInterval {
  private static final int MOST_OPEN = 10_000_000;
  private static final double RESCALE = 1e100;

  private final Traffic traffic;
  private final double fullAht;

  /** The rate at which an agent ends chats, by the number open, in the unit of the last time. */
  private final double[] rates;

  private final double impatience;

  private ChatInterval(Traffic traffic, double fullAht, double[] rates, double impatience) {
    this.traffic = traffic;
    this.fullAht = fullAht;
    this.rates = rates;
    this.impatience = impatience;
  }

  /**
   * Checks and holds one interval.
   *
   * @param ahts the mean handle time of a chat while its agent has 1, 2, ... open; the agent takes
   *     no more than are listed
   */
  public static ChatInterval of(double chats, double interval, double... ahts) {
    Agents.requireLength(interval, "chats", chats > 0);
    double fullAht = ahts.length == 0 ? 0 : ahts[ahts.length - 1];
    double[] rates = new double[ahts.length + 1];
    for (int open = 1; open <= ahts.length; open++) {
      Traffic.of("chats", chats, "Item " + open + " of ahts", ahts[open - 1], interval);
      rates[open] = open * (fullAht / ahts[open - 1]);
      if (chats > 0 && fullAht > 0 && (rates[open] > 1e50 || rates[open] < 1e-50)) {
        throw new OutOfRangeException("ahts must be within 1e50 times of one another.");
      }
    }
    return new ChatInterval(
        Traffic.of("chats", chats, "ahts", fullAht, interval), fullAht, rates, 0);
  }

  /** Customers leave the queue after an exponential wait of this mean, which may be infinite. */
  public ChatInterval withPatience(double patience) {
    Agents.patience(patience);
    return traffic.isNone()
        ? this
        : new ChatInterval(traffic, fullAht, rates, WaitingRoom.impatience(fullAht, patience));
  }

  /** The share of chats taken within {@code answerTime}. Fractional agents interpolate. */
  public double serviceLevel(double agents, double answerTime) {
    Domain.NON_NEGATIVE.check("answer_time", answerTime);
    return Agents.share(agents, whole -> inTime(whole, answerTime)).value();
  }

  /** The fewest agents who take the share {@code target} within {@code answerTime}. */
  public int agentsFor(double target, double answerTime) {
    Domain.SHARE.check("target", target);
    Domain.NON_NEGATIVE.check("answer_time", answerTime);
    if (traffic.isNone() || target == 0) {
      return 0;
    }
    Agents.requireReachable(target);
    // No agent ends chats faster than at the best of the rates.
    double atLeast = traffic.erlangs() * target / Arrays.stream(rates).max().orElseThrow();
    return (int)
        Search.leastWhole(
                (long) atLeast,
                MOST_OPEN / mostEach(),
                agents -> inTime((int) agents, answerTime).isAtLeast(target))
            .orElseThrow(ChatInterval::pastLimit);
  }

  private int mostEach() {
    return rates.length - 1;
  }

  private Probability inTime(int agents, double answerTime) {
    if (traffic.isNone()) {
      return Probability.ALWAYS;
    }
    if (agents > MOST_OPEN / mostEach()) {
      throw pastLimit();
    }
    int slots = agents * mostEach();
    if (agents == 0 || (impatience == 0 && traffic.saturates(slots))) {
      return Probability.NEVER;
    }
    return new WaitingRoom(
            traffic.logUtilization(slots), impatience / slots, Double.POSITIVE_INFINITY)
        .fates(logWithRoom(agents), answerTime / fullAht * slots)
        .serviceLevel();
  }

  /**
   * The weight of the states with room for a chat, over that with none. All are summed, since the
   * weights can have two peaks where agents slow down much.
   */
  private double logWithRoom(int agents) {
    double below = 0;
    double one = 1;
    int scalings = 0;
    for (int open = 1; open <= mostEach(); open++) {
      for (int fuller = 1; fuller <= agents; fuller++) {
        double ending = fuller * rates[open] + (agents - fuller) * rates[open - 1];
        below = (below + one) * (ending / traffic.erlangs());
        if (below > RESCALE || (scalings > 0 && below < 1)) {
          scalings += below > 1 ? 1 : -1;
          below = below > 1 ? below / RESCALE : below * RESCALE;
          one = Math.pow(RESCALE, -scalings);
        }
      }
    }
    return Math.log(below) + scalings * Math.log(RESCALE);
  }

  private static OutOfRangeException pastLimit() {
    return new OutOfRangeException(
        "agents times the length of ahts is past the limit of 10 million open chats.");
  }
}
