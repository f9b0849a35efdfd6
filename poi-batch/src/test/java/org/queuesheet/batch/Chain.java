package org.queuesheet.batch;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The contacts present in a half hour, state by state and by brute force. It shares nothing with
 * the product, so it can judge the templates. Times are in seconds.
 *
 * @param ahts the handle time with 1, 2, ... open at once; one of them for calls
 * @param patience 0 if nobody hangs up
 */
record Chain(int agents, double offered, double patience, double... ahts) {
  private static final int STATES = 500;
  private static final double INTERVAL = 1800;
  private static final double STEP = 0.1;

  /** The chance of each number present: on average over the half hour, and at its end. */
  record Passage(double[] mean, double[] end) {}

  static double[] empty() {
    double[] present = new double[STATES];
    present[0] = 1;
    return present;
  }

  static double mean(double[] present, IntToDoubleFunction value) {
    return IntStream.range(0, STATES).mapToDouble(n -> present[n] * value.applyAsDouble(n)).sum();
  }

  Chain with(int otherAgents) {
    return new Chain(otherAgents, offered, patience, ahts);
  }

  /** Counts up from one agent. */
  Chain staffedFor(double target, double answerTime) {
    Chain chain = with(1);
    while (chain.serviceLevel(answerTime) < target) {
      chain = chain.with(chain.agents + 1);
    }
    return chain;
  }

  double serviceLevel(double answerTime) {
    boolean isOverloaded = patience == 0 && offered / INTERVAL >= ending(slots());
    return isOverloaded ? 0 : inTime(steady(), answerTime);
  }

  double occupancy() {
    return mean(steady(), n -> Math.min(n, agents)) / agents;
  }

  double abandonment() {
    return abandonment(steady());
  }

  /** Of the contacts that arrive to find so many present, while the agents stay as they are. */
  double abandonment(double[] present) {
    return 1 - mean(present, this::answered);
  }

  double speedOfAnswer() {
    IntToDoubleFunction wait =
        n -> IntStream.rangeClosed(slots(), n).mapToDouble(ahead -> 1 / leaving(ahead + 1)).sum();
    return mean(steady(), n -> answered(n) * wait.applyAsDouble(n)) / (1 - abandonment());
  }

  /** Of the contacts that arrive to find so many present, while the agents stay as they are. */
  double inTime(double[] present, double answerTime) {
    double[] chance = each(n -> n < slots() ? 1 : 0);
    for (long step = Math.round(answerTime / STEP); step > 0; step--) {
      chance =
          advance(
              chance,
              f -> each(n -> n < slots() ? 0 : leaving(n) * f[n - 1] - leaving(n + 1) * f[n]));
    }
    double[] reached = chance;
    return mean(present, n -> reached[n]);
  }

  Passage from(double[] start) {
    int steps = (int) Math.round(INTERVAL / STEP);
    double[] leaving = each(this::leaving);
    double[] now = start;
    double[] simpson = start;
    for (int step = 1; step <= steps; step++) {
      now = advance(now, present -> flow(present, leaving));
      simpson = plus(simpson, step == steps ? 1 : 2 + 2 * (step % 2), now);
    }
    return new Passage(plus(new double[STATES], 1.0 / (3 * steps), simpson), now);
  }

  private double[] flow(double[] present, double[] leaving) {
    double[] change = new double[STATES];
    for (int n = 1; n < STATES; n++) {
      double upward = offered / INTERVAL * present[n - 1] - leaving[n] * present[n];
      change[n - 1] -= upward;
      change[n] += upward;
    }
    return change;
  }

  private double[] steady() {
    double[] weights = empty();
    for (int n = 1; n < STATES; n++) {
      weights[n] = weights[n - 1] * offered / INTERVAL / leaving(n);
    }
    return plus(new double[STATES], 1 / Arrays.stream(weights).sum(), weights);
  }

  private int slots() {
    return agents * ahts.length;
  }

  private double answered(int found) {
    return found < slots() ? 1 : leaving(slots()) / leaving(found + 1);
  }

  private double leaving(int present) {
    int waiting = Math.max(0, present - slots());
    return ending(present - waiting) + (patience == 0 ? 0 : waiting / patience);
  }

  /** Deals the open contacts out to the agents like cards. */
  private double ending(int open) {
    double rate = 0;
    for (int agent = 0; agent < agents; agent++) {
      int held = open / agents + (agent < open % agents ? 1 : 0);
      rate += held == 0 ? 0 : held / ahts[held - 1];
    }
    return rate;
  }

  /** One Runge-Kutta step. */
  private static double[] advance(double[] now, UnaryOperator<double[]> slope) {
    double[] first = slope.apply(now);
    double[] second = slope.apply(plus(now, STEP / 2, first));
    double[] third = slope.apply(plus(now, STEP / 2, second));
    double[] fourth = slope.apply(plus(now, STEP, third));
    return plus(now, STEP / 6, plus(plus(first, 1, fourth), 2, plus(second, 1, third)));
  }

  private static double[] plus(double[] base, double times, double[] more) {
    double[] sum = new double[STATES];
    for (int n = 0; n < STATES; n++) {
      sum[n] = base[n] + times * more[n];
    }
    return sum;
  }

  private static double[] each(IntToDoubleFunction value) {
    double[] values = new double[STATES];
    Arrays.setAll(values, value);
    return values;
  }
}
