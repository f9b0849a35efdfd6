package org.queuesheet.models.internal.transform;

import org.queuesheet.numerics.Work;

/** The sums of 0, 1, 2, ... draws from some atoms, one after the other, within a budget of work. */
final class Sums {
  /** Merging so many atoms takes about half a second. */
  static final double MOST_WORK = 6e7;

  private static final int MOST_ATOMS = 1_000_000;

  /** What one merge costs besides its atoms. */
  private static final int OVERHEAD = 20;

  /** A short row keeps atoms of any weight, so that the tiniest probabilities have their digits. */
  private static final int SHORT_ROW = 500;

  private final Atoms draw;
  private final double last;
  private double budget;
  private Atoms row = Atoms.AT_ZERO;

  /** Sums over {@code last} are left out. */
  Sums(Atoms draw, double last, double budget) {
    this.draw = draw;
    this.last = last;
    this.budget = budget;
  }

  Atoms row() {
    return row;
  }

  /** Adds a draw, unless the budget runs out. */
  boolean advance() {
    Atoms next = Atoms.NONE;
    for (int i = 0; i < draw.size(); i++) {
      if (!affords(next.size() + row.size()) || next.size() > MOST_ATOMS) {
        return false;
      }
      next = next.plus(draw.weight(i), row, draw.time(i), last);
    }
    row = next.heavierThan(next.size() <= SHORT_ROW ? Double.MIN_NORMAL : 1e-30);
    return true;
  }

  /** Charges for work on so many atoms. */
  boolean affords(double atoms) {
    budget -= atoms + OVERHEAD;
    Work.count(8 * (atoms + OVERHEAD));
    return budget >= 0;
  }
}
