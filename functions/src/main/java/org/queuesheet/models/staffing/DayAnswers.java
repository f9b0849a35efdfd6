package org.queuesheet.models.staffing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.queuesheet.numerics.Drift;
import org.queuesheet.numerics.Mass;
import org.queuesheet.numerics.Quadrature;
import org.queuesheet.numerics.Uniformization;
import org.queuesheet.numerics.Uniformization.Passage;

/**
 * The share of a period's calls that is answered in time. A call that arrives late in its period
 * waits into the next, so its chance depends on the moment of arrival, and is integrated over it.
 */
final class DayAnswers {
  private static final double TOLERANCE = 1e-10;

  private final int periods;
  private final double answerTime;
  private final Uniformization solver;
  private final DayWaits waits;

  /** The share answered in time, the calls that hang up in the period, and those at its end. */
  record Outcome(double inTime, double hangUps, Mass end) {}

  DayAnswers(List<List<Shift>> day, double answerTime, Uniformization solver) {
    this.periods = day.size();
    this.answerTime = Math.min(answerTime, Double.MAX_VALUE);
    this.solver = solver;
    this.waits = new DayWaits(day, solver);
  }

  Outcome of(int period, Shift shift, double calls, Mass start) {
    return new Period(period, shift, calls).from(start);
  }

  private final class Period {
    private final int index;
    private final Shift shift;
    private final double calls;

    Period(int index, Shift shift, double calls) {
      this.index = index;
      this.shift = shift;
      this.calls = calls;
    }

    Outcome from(Mass start) {
      if (calls == 0) {
        Passage passage = follow(start, 1, 0);
        return new Outcome(1, passage.mean().sum(shift::hangingUp), passage.end());
      }
      // A wait crosses one more border if it starts in the last part of the period.
      int periodsLeft = periods - 1 - index;
      int borders = (int) Math.min(answerTime, periodsLeft);
      double lastPart = borders == periodsLeft ? 0 : answerTime - borders;
      double[] within = {answerTime};
      Passage early = follow(start, 1 - lastPart, borders == 0 ? reach(within) : 0);
      Passage late = follow(early.end(), lastPart, 0);
      double inTime =
          borders == 0
              ? (1 - lastPart) * waits.answered(early.mean(), index, shift, within)
              : integral(
                  start,
                  1 - lastPart,
                  time -> spans(1 - time, borders, answerTime - borders + time));
      if (lastPart > 0) {
        inTime +=
            integral(early.end(), lastPart, time -> spans(lastPart - time, borders + 1, time));
      }
      Mass mean = Mass.NONE.plus(1 - lastPart, early.mean()).plus(lastPart, late.mean());
      return new Outcome(inTime, mean.sum(shift::hangingUp), late.end());
    }

    /**
     * Where nobody hangs up, a backlog that keeps every agent busy only drifts. It is left out of
     * the mean, if it also stays over the counts that are {@code watched}.
     */
    private Passage follow(Mass start, double time, int watched) {
      int near = highestThatReaches(Math.max(watched, shift.agents()), time);
      Passage passage = solver.follow(shift.present(calls), start.between(0, near), time);
      if (start.last() <= near) {
        return passage;
      }
      Mass far = solver.follow(drift(time), start.between(near + 1, Integer.MAX_VALUE));
      return new Passage(passage.end().plus(1, far), passage.mean());
    }

    private int highestThatReaches(int count, double time) {
      return shift.impatience() > 0 ? Integer.MAX_VALUE : (int) (count + drift(time).deepest());
    }

    private Drift drift(double time) {
      return new Drift(calls * time, shift.leaving(shift.agents()) * time);
    }

    private int reach(double[] spans) {
      return waits.reach(Integer.MAX_VALUE, index, spans);
    }

    private double integral(Mass start, double length, DoubleFunction<double[]> spansAt) {
      // Both ends of an answer time move evenly with the arrival, so the reach is greatest at one.
      int reach = Math.max(reach(spansAt.apply(0)), reach(spansAt.apply(length)));
      Mass hopeful = start.between(0, highestThatReaches(reach, length));
      NavigableMap<Double, Mass> known = new TreeMap<>(Map.of(0.0, hopeful));
      return Quadrature.of(
          time -> {
            Map.Entry<Double, Mass> before = Objects.requireNonNull(known.floorEntry(time));
            Mass present = follow(before.getValue(), time - before.getKey(), 0).end();
            known.put(time, present);
            return waits.answered(present, index, shift, spansAt.apply(time));
          },
          0,
          length,
          TOLERANCE,
          0);
    }
  }

  /** How much of an answer time falls in each period. */
  private static double[] spans(double first, int borders, double last) {
    double[] spans = new double[borders + 1];
    Arrays.fill(spans, 1);
    spans[0] = first;
    spans[borders] = last;
    return spans;
  }
}
