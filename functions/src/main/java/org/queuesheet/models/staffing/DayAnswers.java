package org.queuesheet.models.staffing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.queuesheet.numerics.BirthDeath;
import org.queuesheet.numerics.Mass;
import org.queuesheet.numerics.Quadrature;
import org.queuesheet.numerics.Uniformization;

/**
 * The share of a period's calls that is answered in time. A call that arrives late in its period
 * waits into the next, so its chance depends on the moment of arrival, and is integrated over it.
 */
final class DayAnswers {
  private static final double TOLERANCE = 1e-10;

  private final List<List<Shift>> day;
  private final double answerTime;
  private final Uniformization solver;

  /** The share answered in time, and the calls present over the period. */
  record Outcome(double inTime, Uniformization.Passage passage) {}

  private record Leg(double answered, Mass waiting) {}

  DayAnswers(List<List<Shift>> day, double answerTime, Uniformization solver) {
    this.day = day;
    this.answerTime = Math.min(answerTime, Double.MAX_VALUE);
    this.solver = solver;
  }

  Outcome of(int period, Shift shift, double calls, Mass start) {
    BirthDeath chain = shift.present(calls);
    if (calls == 0) {
      return new Outcome(1, solver.follow(chain, start, 1));
    }
    // A wait crosses one more border if it starts in the last part of the period.
    int periodsLeft = day.size() - 1 - period;
    int borders = (int) Math.min(answerTime, periodsLeft);
    double lastPart = borders == periodsLeft ? 0 : answerTime - borders;
    Uniformization.Passage early = solver.follow(chain, start, 1 - lastPart);
    Uniformization.Passage late = solver.follow(chain, early.end(), lastPart);
    double inTime =
        borders == 0
            ? (1 - lastPart) * answered(early.mean(), period, shift, new double[] {answerTime})
            : integral(
                chain,
                start,
                1 - lastPart,
                (present, time) ->
                    answered(
                        present,
                        period,
                        shift,
                        spans(1 - time, borders, answerTime - borders + time)));
    if (lastPart > 0) {
      inTime +=
          integral(
              chain,
              early.end(),
              lastPart,
              (present, time) ->
                  answered(present, period, shift, spans(lastPart - time, borders + 1, time)));
    }
    return new Outcome(
        inTime,
        new Uniformization.Passage(
            late.end(), Mass.NONE.plus(1 - lastPart, early.mean()).plus(lastPart, late.mean())));
  }

  private double integral(
      BirthDeath chain, Mass start, double length, ToDoubleBiFunction<Mass, Double> chance) {
    NavigableMap<Double, Mass> known = new TreeMap<>(Map.of(0.0, start));
    return Quadrature.of(
        time -> {
          Map.Entry<Double, Mass> before = Objects.requireNonNull(known.floorEntry(time));
          Mass present = solver.follow(chain, before.getValue(), time - before.getKey()).end();
          known.put(time, present);
          return chance.applyAsDouble(present, time);
        },
        0,
        length,
        TOLERANCE,
        0);
  }

  /** How much of an answer time falls in each period. */
  private static double[] spans(double first, int borders, double last) {
    double[] spans = new double[borders + 1];
    Arrays.fill(spans, 1);
    spans[0] = first;
    spans[borders] = last;
    return spans;
  }

  /** The chance of an answer within the spans, for a caller who finds so many present. */
  private double answered(Mass present, int period, Shift own, double[] spans) {
    Leg first = waitFor(present.between(0, reach(present.last(), period, spans)), own, spans[0]);
    double answered = first.answered();
    Mass waiting = first.waiting();
    for (int later = 1; later < spans.length && !waiting.isEmpty(); later++) {
      Mass still = Mass.NONE;
      for (Shift shift : day.get(period + later)) {
        Leg leg = waitFor(waiting, shift, spans[later]);
        answered += shift.weight() * leg.answered();
        still = still.plus(shift.weight(), leg.waiting());
      }
      waiting = still;
    }
    return answered;
  }

  private Leg waitFor(Mass ahead, Shift shift, double span) {
    int agents = shift.agents();
    double atOnce = ahead.between(0, agents - 1).total();
    BirthDeath chain = shift.ahead();
    // By then all have left: each stage of a wait is at least this quick.
    double slowest = shift.leaving(agents) + shift.impatience();
    double time = Math.min(span, (2.0 * ahead.last() + 100) / slowest);
    Uniformization.Passage passage =
        solver.follow(chain, ahead.between(agents, Integer.MAX_VALUE), time);
    return new Leg(
        atOnce + passage.mean().at(agents) * (time * shift.leaving(agents)), passage.end());
  }

  /** With more than this ahead, the chance of an answer in time is negligible. */
  private int reach(int mostPresent, int period, double[] spans) {
    double leaving = 0;
    int agents = 0;
    for (int later = 0; later < spans.length; later++) {
      List<Shift> shifts = day.get(period + later);
      leaving +=
          spans[later]
              * shifts.stream()
                  .mapToDouble(shift -> shift.leaving(mostPresent))
                  .max()
                  .orElseThrow();
      agents = Math.max(agents, shifts.get(shifts.size() - 1).agents());
    }
    return (int) (agents + leaving + 10 * Math.sqrt(leaving) + 30);
  }
}
