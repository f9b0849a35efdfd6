package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.catalog.StaffParameters.ANSWER_TIME;
import static org.queuesheet.sheet.catalog.StaffParameters.INTERVAL;
import static org.queuesheet.sheet.catalog.StaffParameters.PATIENCE;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.models.staffing.CallDay;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** {@code STAFF_DAY}. Each cell asks for one period, so the latest days are kept solved. */
final class DayFunction {
  private static final Parameter MEASURE =
      Parameter.word(
          "measure",
          "SL for the service level, ABANDON for the share that hangs up, or L for the calls"
              + " present at the end.");
  private static final Parameter PERIOD =
      Parameter.number(
          "period", Domain.COUNT, "Which period, counted from 1; 0 for the whole day.");
  private static final Parameter AGENTS =
      Parameter.list(
          "agents",
          Domain.FRACTIONAL_SERVERS,
          "Agents at work in each period; a fraction interpolates.");
  private static final Parameter CALLS =
      Parameter.list("calls", Domain.NON_NEGATIVE, "Calls offered in each period.");
  private static final Parameter AHT =
      Parameter.list(
          "aht",
          Domain.NON_NEGATIVE,
          "Mean handle time in the unit of the interval: one for the day, or one for each period; 0"
              + " only with no calls.");

  private static final Map<String, ToDoubleBiFunction<CallDay, Integer>> MEASURES =
      Map.of(
          "SL", CallDay::serviceLevel, "ABANDON", CallDay::abandonment, "L", CallDay::presentAtEnd);

  private static final Recent<Day, CallDay> SOLVED = new Recent<>(64, Day::solve);

  /** Unlike arrays, buffers compare by their contents. */
  private record Day(
      DoubleBuffer agents,
      DoubleBuffer calls,
      double interval,
      DoubleBuffer ahts,
      double answerTime,
      double patience) {
    CallDay solve() {
      return CallDay.of(
          agents.array(), calls.array(), interval, ahts.array(), answerTime, patience);
    }
  }

  private DayFunction() {}

  static SheetFunction declaration() {
    return SheetFunction.declare(
            "STAFF_DAY",
            "One period of a day that starts empty and carries its queue from each period into the"
                + " next. A call counts for the period in which it arrives.")
        .takes(MEASURE, PERIOD, AGENTS, CALLS, INTERVAL, AHT, ANSWER_TIME, PATIENCE)
        .example(
            19.4388397147077,
            "L",
            3,
            new double[] {12, 8, 11},
            new double[] {94, 89, 135},
            1800,
            180,
            20,
            600)
        .computes(DayFunction::compute);
  }

  private static double compute(Arguments in) {
    ToDoubleBiFunction<CallDay, Integer> measure = MEASURES.get(in.word(MEASURE));
    if (measure == null) {
      String reason =
          "measure must be SL, ABANDON or L, but is " + Quote.of(in.word(MEASURE)) + ".";
      throw new WrongFormException(reason);
    }
    double[] agents = in.list(AGENTS);
    double[] calls = in.list(CALLS);
    if (agents.length != calls.length) {
      throw mismatch(AGENTS, agents, calls);
    }
    Day day =
        new Day(
            DoubleBuffer.wrap(agents),
            DoubleBuffer.wrap(calls),
            in.number(INTERVAL),
            DoubleBuffer.wrap(forEachPeriod(in.list(AHT), calls)),
            in.number(ANSWER_TIME),
            StaffParameters.patience(in));
    return measure.applyAsDouble(SOLVED.get(day), (int) in.number(PERIOD));
  }

  /** The list may end early, where the last periods have no calls and so a blank handle time. */
  private static double[] forEachPeriod(double[] ahts, double[] calls) {
    double[] each = Arrays.copyOf(ahts, calls.length);
    if (ahts.length == 1) {
      Arrays.fill(each, ahts[0]);
    } else if (ahts.length > calls.length
        || Arrays.stream(calls).skip(ahts.length).anyMatch(count -> count > 0)) {
      throw mismatch(AHT, ahts, calls);
    }
    return each;
  }

  private static WrongFormException mismatch(Parameter list, double[] items, double[] calls) {
    return new WrongFormException(
        "%s lists %s periods and calls lists %s, but they must match. Blanks at the end do not count."
            .formatted(list.name(), items.length, calls.length));
  }
}
