package org.queuesheet.models.staffing;

import java.util.List;
import org.queuesheet.numerics.Drift;
import org.queuesheet.numerics.Mass;
import org.queuesheet.numerics.Uniformization;

/**
 * Follows one caller through the periods of an answer time.
 *
 * <p>The spans are how much of that time falls in the caller's own period and in each later one.
 */
record DayWaits(List<List<Shift>> day, Uniformization solver) {
  /** More than the limit on work lets a day hold. */
  private static final double MOST_PRESENT = 1e9;

  /** Far under the tolerance of the integral over arrivals. */
  private static final double NEGLIGIBLE = 1e-14;

  private record Leg(double answered, Mass waiting) {}

  /** The chance of an answer within the spans, for a caller who finds so many present. */
  double answered(Mass present, int period, Shift own, double[] spans) {
    int sure = own.impatience() > 0 ? -1 : surelyAnswered(period, spans);
    double answered = present.between(0, sure).total();
    Mass waiting = present.between(sure + 1, reach(present.last(), period, spans));
    // Departures that cannot yet have led to an answer are taken together with the next ones.
    double owed = 0;
    for (int later = 0; later < spans.length && waiting.total() > NEGLIGIBLE; later++) {
      List<Shift> shifts = later == 0 ? List.of(own) : day.get(period + later);
      Shift first = shifts.get(0);
      boolean isLast = later == spans.length - 1;
      double due = owed + spans[later] * first.leaving(first.agents());
      if (!isLast
          && shifts.size() == 1
          && first.impatience() == 0
          && (waiting.first() - new Drift(0, due).deepest() > first.agents()
              || day.get(period + later + 1).get(0).agents() >= first.agents())) {
        owed = due;
        continue;
      }
      Mass still = Mass.NONE;
      for (Shift shift : shifts) {
        double weight = later == 0 ? 1 : shift.weight();
        Leg leg =
            shift.impatience() > 0
                ? withPatience(waiting, shift, spans[later])
                : countDown(
                    waiting,
                    shift.agents(),
                    owed + spans[later] * shift.leaving(shift.agents()),
                    isLast);
        answered += weight * leg.answered();
        still = still.plus(weight, leg.waiting());
      }
      waiting = still;
      owed = 0;
    }
    return answered;
  }

  /** Where nobody hangs up, those ahead leave as a Poisson stream until an agent is free. */
  private Leg countDown(Mass ahead, int agents, double departures, boolean isLast) {
    Drift drift = new Drift(0, departures);
    if (!(drift.fewestFalls() < ahead.last())) {
      return new Leg(ahead.total(), Mass.NONE);
    }
    if (!isLast) {
      Mass after = solver.follow(drift, ahead.between(agents, Integer.MAX_VALUE));
      return new Leg(
          ahead.between(0, agents - 1).total()
              + after.between(Integer.MIN_VALUE, agents - 1).total(),
          after.between(agents, Integer.MAX_VALUE));
    }
    Mass left = Drift.poisson(departures);
    double reached = ahead.between(0, agents + left.first() - 2).total();
    double answered = 0;
    for (int count = left.first(); count <= left.last(); count++) {
      reached += ahead.at(agents + count - 1);
      answered += left.at(count) * reached;
    }
    return new Leg(answered, Mass.NONE);
  }

  private Leg withPatience(Mass ahead, Shift shift, double span) {
    int agents = shift.agents();
    double atOnce = ahead.between(0, agents - 1).total();
    // By then all have left: each stage of a wait is at least this quick.
    double slowest = shift.leaving(agents) + shift.impatience();
    double time = Math.min(span, (2.0 * ahead.last() + 100) / slowest);
    Uniformization.Passage passage =
        solver.follow(shift.ahead(), ahead.between(agents, Integer.MAX_VALUE), time);
    return new Leg(
        atOnce + passage.mean().at(agents) * (time * shift.leaving(agents)), passage.end());
  }

  /** With no more than this ahead, a caller who never hangs up is all but sure of an answer. */
  private int surelyAnswered(int period, double[] spans) {
    double leaving = 0;
    int agents = 0;
    for (int later = 0; later < spans.length; later++) {
      Shift fewest = day.get(period + later).get(0);
      agents = fewest.agents();
      leaving += spans[later] * fewest.leaving(agents);
    }
    double fewest = new Drift(0, Math.min(leaving, MOST_PRESENT)).fewestFalls();
    return (int) Math.max(-1, agents - 1 + fewest);
  }

  /** With more than this ahead, the chance of an answer in time is negligible. */
  int reach(int mostPresent, int period, double[] spans) {
    double leaving = 0;
    int agents = 0;
    for (int later = 0; later < spans.length; later++) {
      List<Shift> shifts = day.get(period + later);
      Shift most = shifts.get(shifts.size() - 1);
      leaving +=
          spans[later] * Math.max(shifts.get(0).leaving(mostPresent), most.leaving(mostPresent));
      agents = Math.max(agents, most.agents());
    }
    return (int) (agents + new Drift(0, leaving).deepest());
  }
}
