package org.queuesheet.benchmarks;

/** The formulas as a planner would write them from a textbook. */
final class Textbook {
  private Textbook() {}

  static double erlangB(int servers, double load) {
    double lost = 1;
    for (int n = 1; n <= servers; n++) {
      lost = load * lost / (n + load * lost);
    }
    return lost;
  }

  /** Counts up from the load. The answer time is in handle times. */
  static int agents(double load, double target, double answerTime) {
    for (int agents = (int) load + 1; ; agents++) {
      double lost = erlangB(agents, load);
      double waits = agents * lost / (agents - load * (1 - lost));
      if (1 - waits * Math.exp(-(agents - load) * answerTime) >= target) {
        return agents;
      }
    }
  }

  /**
   * The service level of Erlang A, from its birth and death chain and each caller's way to the head
   * of the queue in small steps of time. Rates are per handle time.
   */
  static double serviceLevel(int agents, double load, double impatience, double answerTime) {
    int places =
        50 + (int) (20 * Math.sqrt(load / impatience) + Math.max(0, load - agents) / impatience);
    double[] ahead = new double[places + 1];
    ahead[0] = 1;
    double free = 1 / erlangB(agents, load) - 1;
    double all = free + 1;
    for (int waiting = 1; waiting < places; waiting++) {
      ahead[waiting] = ahead[waiting - 1] * load / (agents + waiting * impatience);
      all += ahead[waiting];
    }
    int steps = 20_000;
    double step = answerTime / steps;
    double answered = free;
    for (int i = 0; i < steps; i++) {
      answered += ahead[0] * agents * step;
      for (int j = 0; j < places; j++) {
        ahead[j] +=
            step
                * (ahead[j + 1] * (agents + (j + 1) * impatience)
                    - ahead[j] * (agents + (j + 1) * impatience));
      }
    }
    return answered / all;
  }
}
