package org.queuesheet.models.staffing;

import java.util.List;
import org.queuesheet.numerics.Mass;
import org.queuesheet.numerics.Uniformization;

/**
 * How many of the calls present at the start of a period will hang up. Later calls queue behind
 * them and cannot change that, so it is the day followed on with no more arrivals.
 */
final class DayAbandons {
  private final List<List<Shift>> day;
  private final Uniformization solver;

  /** The fewest agents from each period on. With no more present than that, nobody waits again. */
  private final int[] fewestAgents;

  DayAbandons(List<List<Shift>> day, Uniformization solver) {
    this.day = day;
    this.solver = solver;
    fewestAgents = new int[day.size()];
    int fewest = Integer.MAX_VALUE;
    for (int period = day.size() - 1; period >= 0; period--) {
      fewest = Math.min(fewest, day.get(period).get(0).agents());
      fewestAgents[period] = fewest;
    }
  }

  double among(Mass present, int start) {
    double abandons = 0;
    Mass left = present;
    for (int period = start; period < day.size() && left.last() > fewestAgents[period]; period++) {
      Mass still = Mass.NONE;
      for (Shift shift : day.get(period)) {
        if (period == day.size() - 1) {
          abandons += shift.weight() * untilCleared(left, shift);
        } else {
          Uniformization.Passage passage = solver.follow(shift.present(0), left, 1);
          abandons += shift.weight() * passage.mean().sum(shift::hangingUp);
          still = still.plus(shift.weight(), passage.end());
        }
      }
      left = still;
    }
    return abandons;
  }

  /** For agents who stay until the queue is gone. */
  static double untilCleared(Mass present, Shift shift) {
    double abandons = 0;
    double atLeast = 0;
    for (int count = present.last(); count > shift.agents(); count--) {
      atLeast += present.at(count);
      abandons += atLeast * shift.hangingUp(count) / shift.leaving(count);
    }
    return abandons;
  }
}
