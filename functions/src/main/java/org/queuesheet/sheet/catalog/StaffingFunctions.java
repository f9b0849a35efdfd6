package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.SheetFunction.declare;

import java.util.List;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.staffing.CallInterval;
import org.queuesheet.models.staffing.Shrinkage;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** Contact-centre staffing. */
final class StaffingFunctions {
  private static final Parameter AGENTS =
      number(
          "agents",
          Domain.FRACTIONAL_SERVERS,
          "Agents taking calls; a fraction interpolates between whole numbers.");
  private static final Parameter CALLS =
      number("calls", Domain.NON_NEGATIVE, "Calls offered in the interval.");
  private static final Parameter INTERVAL =
      number(
          "interval",
          Domain.NON_NEGATIVE,
          "Length of the interval, such as 1800 seconds; 0 only with no calls.");
  private static final Parameter AHT =
      number(
          "aht",
          Domain.NON_NEGATIVE,
          "Mean handle time, in the unit of the interval; 0 only with no calls.");
  private static final Parameter ANSWER_TIME =
      number(
          "answer_time",
          Domain.NON_NEGATIVE,
          "Longest wait that counts as answered in time, in the unit of the interval.");
  private static final Parameter TARGET =
      number("target", Domain.SHARE, "Share of calls to answer in time; 1 cannot be reached.");
  private static final Parameter MAX_OCCUPANCY =
      number(
              "max_occupancy",
              Domain.SHARE,
              "Greatest share of their time that agents may spend in calls; no cap if left out or"
                  + " 0.")
          .optional();
  private static final Parameter SHRINKAGE =
      number(
          "shrinkage",
          Domain.SHARE_UNDER_ONE,
          "Share of paid time lost to breaks, training and absence.");
  private static final Parameter PATIENCE =
      number(
              "patience",
              Domain.NON_NEGATIVE,
              "Mean time before a caller hangs up. Leave it out or 0, for never; more gives #N/A.")
          .optional();
  private static final Parameter LINES =
      number(
              "lines",
              Domain.COUNT,
              "Most calls present at once. Leave it out or 0, for no limit; more gives #N/A.")
          .optional();
  private static final Parameter REDIAL =
      number(
              "redial",
              Domain.SHARE,
              "Share of those who hang up that call again; no effect while nobody hangs up.")
          .optional();

  private StaffingFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "STAFF_AGENTS",
                "Fewest whole agents that reach a service level, by Erlang C. No calls need no"
                    + " agents.")
            .takes(TARGET, ANSWER_TIME, CALLS, INTERVAL, AHT, PATIENCE, MAX_OCCUPANCY)
            .example(14, 0.8, 20, 100, 1800, 180)
            .computes(
                in ->
                    calls(in)
                        .agentsFor(
                            in.number(TARGET),
                            in.number(ANSWER_TIME),
                            in.numberOr(MAX_OCCUPANCY, 1))),
        declare(
                "STAFF_SL",
                "Service level: the share of calls answered within a time, by Erlang C. It is 0 in"
                    + " overload.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, ANSWER_TIME, PATIENCE, LINES, REDIAL)
            .example(0.888350019179467, 14, 100, 1800, 180, 20)
            .computes(
                in -> callsOnLines(in).serviceLevel(in.number(AGENTS), in.number(ANSWER_TIME))),
        declare(
                "STAFF_ASA",
                "Average speed of answer: the mean wait of answered calls, by Erlang C. It is #NUM!"
                    + " in overload.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, PATIENCE, LINES, REDIAL)
            .example(7.83593701177724, 14, 100, 1800, 180)
            .computes(in -> callsOnLines(in).averageSpeedOfAnswer(in.number(AGENTS))),
        declare("STAFF_OCCUPANCY", "Share of the agents' time spent in calls. It is 1 in overload.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, PATIENCE, LINES, REDIAL)
            .example(0.714285714285714, 14, 100, 1800, 180)
            .computes(in -> callsOnLines(in).occupancy(in.number(AGENTS))),
        declare(
                "STAFF_HEADCOUNT",
                "People to schedule so that enough are taking calls: agents / (1 - shrinkage),"
                    + " rounded up.")
            .takes(
                number("agents", Domain.FRACTIONAL_SERVERS, "Agents needed on calls."), SHRINKAGE)
            .example(30, 21, 0.3)
            .computes(in -> Shrinkage.headcount(in.number(AGENTS), in.number(SHRINKAGE))));
  }

  private static CallInterval calls(Arguments in) {
    CallInterval calls = CallInterval.of(in.number(CALLS), in.number(INTERVAL), in.number(AHT));
    requireErlangC(in, PATIENCE);
    return calls;
  }

  private static CallInterval callsOnLines(Arguments in) {
    CallInterval calls = calls(in);
    requireErlangC(in, LINES);
    return calls;
  }

  /** Ignoring the argument would pass an Erlang C number off as that of another model. */
  private static void requireErlangC(Arguments in, Parameter extension) {
    if (in.number(extension) > 0 && in.number(CALLS) > 0) {
      throw new NotOfferedException(
          extension.name()
              + " must be left out or 0: only Erlang C is offered, in which every caller waits"
              + " until answered.");
    }
  }
}
