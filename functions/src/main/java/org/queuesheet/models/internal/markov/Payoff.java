package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.Setup;

/**
 * A function of the number present whose mean is wanted: {@code base + slope (n - from)} for n from
 * one state to another, and 0 elsewhere.
 */
record Payoff(long from, long to, double base, double slope) {
  /** 1 on a run of states, so that the mean is its probability. */
  static Payoff within(long from, long to) {
    return new Payoff(from, to, 1, 0);
  }

  static Payoff excessOver(long count) {
    return new Payoff(count, Setup.UNLIMITED, 0, 1);
  }

  double at(long state) {
    return state < from || state > to ? 0 : base + slope * (double) (state - from);
  }

  double slopeAt(long state) {
    return state < from || state > to ? 0 : slope;
  }

  /** The last state, from a given one on, up to which this is one straight line. */
  long straightUntil(long state) {
    if (state < from) {
      return from - 1;
    }
    return state <= to ? to : Setup.UNLIMITED;
  }

  double greatest(Journey.Range range) {
    return to < range.low() ? 0 : at(Math.min(to, range.high()));
  }

  double meanUnder(Table table) {
    double sum = 0;
    for (long state = Math.max(from, table.first()); state <= Math.min(to, table.last()); state++) {
      sum += table.probabilityOf(state) * at(state);
    }
    return sum;
  }
}
