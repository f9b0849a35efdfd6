package org.queuesheet.models.staffing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Mass;
import org.queuesheet.numerics.Uniformization;

/**
 * A day that starts empty, in which each period hands its queue to the next. The number of calls
 * present is a Markov chain, solved through time to within 1e-8.
 *
 * <p>A call counts for the period in which it arrives. When agents leave, the newest calls in
 * service return to the head of the queue. The last period's agents stay until the queue is gone.
 * Fractional agents interpolate linearly in each period. Periods count from 1, and 0 is the whole
 * day.
 */
public final class CallDay {
  private static final int MOST_PERIODS = 3000;
  private static final double LARGEST_RATE = 1e100;

  /** A period's abandons are a difference, whose error is about this share of its terms. */
  private static final double ABANDON_NOISE = 1e-13;

  private static final double ACCURACY = 1e-8;

  private final double[] calls;
  private final double[] inTime;
  private final double[] abandons;
  private final double[] abandonErrors;
  private final double[] present;

  private CallDay(List<List<Shift>> day, double[] calls, double answerTime) {
    this.calls = calls;
    inTime = new double[calls.length];
    abandons = new double[calls.length];
    abandonErrors = new double[calls.length];
    present = new double[calls.length];
    Uniformization solver = DayWork.solverFor(day, calls, answerTime);
    DayAnswers answers = new DayAnswers(day, answerTime, solver);
    DayAbandons future = new DayAbandons(day, solver);
    boolean hasPatience = day.get(0).get(0).impatience() > 0;
    Mass now = Mass.of(0, 1.0);
    double ofEarlierCalls = 0;
    for (int period = 0; period < calls.length; period++) {
      boolean isLast = period == calls.length - 1;
      Mass end = Mass.NONE;
      double during = 0;
      double afterClose = 0;
      for (Shift shift : day.get(period)) {
        DayAnswers.Outcome outcome = answers.of(period, shift, calls[period], now);
        inTime[period] += shift.weight() * outcome.inTime();
        during += shift.weight() * outcome.hangUps();
        end = end.plus(shift.weight(), outcome.end());
        afterClose +=
            isLast && hasPatience
                ? shift.weight() * DayAbandons.untilCleared(outcome.end(), shift)
                : 0;
      }
      now = end.normalized();
      present[period] = now.sum(count -> count);
      if (hasPatience) {
        double toCome = isLast ? afterClose : future.among(now, period + 1);
        abandons[period] = during + toCome - ofEarlierCalls;
        abandonErrors[period] = ABANDON_NOISE * ofEarlierCalls + 1e-18;
        ofEarlierCalls = toCome;
      }
    }
  }

  /**
   * Solves a day. The arrays have an element for each period.
   *
   * @param ahts each period's mean handle time. With no calls it may be 0, and the one before holds
   * @param patience the mean wait before a caller hangs up, which may be infinite
   */
  public static CallDay of(
      double[] agents,
      double[] calls,
      double interval,
      double[] ahts,
      double answerTime,
      double patience) {
    if (agents.length != calls.length || ahts.length != calls.length) {
      throw new OutOfRangeException("agents, calls and aht must have the same number of periods.");
    }
    if (calls.length < 1 || calls.length > MOST_PERIODS) {
      throw new OutOfRangeException(
          "calls must list from 1 to 3,000 periods, but has " + calls.length + ".");
    }
    boolean hasCalls = Arrays.stream(calls).anyMatch(count -> count > 0);
    Agents.requireLength(interval, "calls", hasCalls);
    Domain.NON_NEGATIVE.check("answer_time", answerTime);
    Agents.patience(patience);
    double impatience = hasCalls ? WaitingRoom.impatience(interval, patience) : 0;
    List<List<Shift>> day = new ArrayList<>();
    double service = 0;
    for (int period = 0; period < calls.length; period++) {
      Traffic.of("calls", calls[period], "aht of period " + (period + 1), ahts[period], interval);
      service = ahts[period] > 0 ? interval / ahts[period] : service;
      if (service > LARGEST_RATE) {
        throw new OutOfRangeException("interval is past the limit of 1e100 times aht.");
      }
      day.add(Shift.around(Agents.checked(agents[period]), service, impatience));
    }
    return new CallDay(day, calls.clone(), hasCalls ? answerTime / interval : 0);
  }

  /** The share of a period's calls that is answered within the answer time; 1 with no calls. */
  public double serviceLevel(int period) {
    double offered = sum(period, index -> calls[index]);
    return offered == 0 ? 1 : share(sum(period, index -> calls[index] / offered * inTime[index]));
  }

  /** The share of a period's calls that hangs up, then or later. */
  public double abandonment(int period) {
    double offered = sum(period, index -> calls[index]);
    if (offered == 0) {
      return 0;
    }
    if (period > 0 && abandonErrors[period - 1] > ACCURACY * offered) {
      throw new OutOfRangeException(
          "calls of period "
              + period
              + " is too small beside the queue that it joins for its share to be found.");
    }
    return share(sum(period, index -> abandons[index]) / offered);
  }

  /** The mean number of calls, served or waiting, at the end of a period. */
  public double presentAtEnd(int period) {
    return present[checked(period) == 0 ? calls.length - 1 : period - 1];
  }

  private double sum(int period, IntToDoubleFunction term) {
    return checked(period) == 0
        ? IntStream.range(0, calls.length).mapToDouble(term).sum()
        : term.applyAsDouble(period - 1);
  }

  private int checked(int period) {
    if (period < 0 || period > calls.length) {
      throw new OutOfRangeException(
          "period must be from 1 to " + calls.length + ", or 0 for the whole day.");
    }
    return period;
  }

  /** Takes off the rounding that would show as a share just outside its range. */
  private static double share(double rounded) {
    return Math.max(0, Math.min(1, rounded));
  }
}
