package org.queuesheet.models.staffing;

import java.util.List;
import org.queuesheet.numerics.BirthDeath;

/**
 * A whole number of agents in one period of a day. The unit of time is the period.
 *
 * @param weight its part in a fractional number of agents
 * @param service the rate at which one agent ends calls
 * @param impatience the rate at which one waiting caller hangs up
 */
record Shift(double weight, int agents, double service, double impatience) {
  /** The one or two whole numbers between which {@code agents} lies. */
  static List<Shift> around(double agents, double service, double impatience) {
    int below = (int) agents;
    double part = agents - below;
    Shift lower = new Shift(1 - part, below, service, impatience);
    return part == 0
        ? List.of(lower)
        : List.of(lower, new Shift(part, below + 1, service, impatience));
  }

  double leaving(int present) {
    return Math.min(present, agents) * service + hangingUp(present);
  }

  double hangingUp(int present) {
    return Math.max(present - agents, 0) * impatience;
  }

  /** The number of calls present. */
  BirthDeath present(double arrivals) {
    return new BirthDeath(arrivals, this::leaving, 0, 0);
  }

  /** The number ahead of one caller, until that one is answered or hangs up. */
  BirthDeath ahead() {
    return new BirthDeath(0, this::leaving, agents, impatience);
  }
}
