package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.StaffParameters.AGENTS;
import static org.queuesheet.sheet.catalog.StaffParameters.AHT;
import static org.queuesheet.sheet.catalog.StaffParameters.ANSWER_TIME;
import static org.queuesheet.sheet.catalog.StaffParameters.CALLS;
import static org.queuesheet.sheet.catalog.StaffParameters.INTERVAL;
import static org.queuesheet.sheet.catalog.StaffParameters.PATIENCE;
import static org.queuesheet.sheet.catalog.StaffParameters.TARGET;
import static org.queuesheet.sheet.catalog.StaffParameters.calls;

import java.util.List;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.staffing.CallInterval;
import org.queuesheet.models.staffing.Shrinkage;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.portable.StaffForms;

/** The agents, people, lines or calls at which an interval meets a target. */
final class StaffSolverFunctions {
  private static final Parameter MAX_OCCUPANCY =
      number(
              "max_occupancy",
              Domain.SHARE,
              "Greatest share of their time that agents may spend in calls; no cap if left out or"
                  + " 0.")
          .optional();
  private static final Parameter ASA =
      number(
          "asa",
          Domain.NON_NEGATIVE,
          "Longest mean wait of answered calls, in the unit of the interval; 0 cannot be reached.");
  private static final Parameter SHARE =
      number(
          "share", Domain.SHARE, "Greatest share of calls that may hang up; 0 cannot be reached.");
  private static final Parameter REQUIRED_PATIENCE =
      number(
          PATIENCE.name(),
          Domain.NON_NEGATIVE,
          "Mean wait before a caller hangs up, in the unit of the interval; 0 only with no calls.");
  private static final Parameter BLOCKING =
      number(
          "blocking",
          Domain.SHARE,
          "Greatest share of calls that may find no free line; 0 cannot be reached.");
  private static final Parameter SHRINKAGE =
      number(
          "shrinkage",
          Domain.SHARE_UNDER_ONE,
          "Share of paid time lost to breaks, training and absence.");

  private StaffSolverFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "STAFF_AGENTS",
                "Fewest whole agents that reach a service level. No calls need no agents.")
            .takes(TARGET, ANSWER_TIME, CALLS, INTERVAL, AHT, PATIENCE, MAX_OCCUPANCY)
            .example(14, 0.8, 20, 100, 1800, 180)
            .portable(StaffForms::agents)
            .computes(
                in -> calls(in).agentsFor(in.number(TARGET), in.number(ANSWER_TIME), cap(in))),
        declare(
                "STAFF_FRACTIONAL",
                "Unrounded agents at which STAFF_SL equals the target, or STAFF_OCCUPANCY the cap"
                    + " if that needs more.")
            .takes(TARGET, ANSWER_TIME, CALLS, INTERVAL, AHT, PATIENCE, MAX_OCCUPANCY)
            .example(13.0474928642411, 0.8, 20, 100, 1800, 180)
            .portable(StaffForms::fractionalAgents)
            .computes(
                in ->
                    calls(in)
                        .fractionalAgentsFor(in.number(TARGET), in.number(ANSWER_TIME), cap(in))),
        declare(
                "STAFF_AGENTS_ASA",
                "Fewest whole agents that keep the mean wait of answered calls within a time.")
            .takes(ASA, CALLS, INTERVAL, AHT, PATIENCE, MAX_OCCUPANCY)
            .example(14, 15, 100, 1800, 180)
            .portable(StaffForms::agentsForSpeedOfAnswer)
            .computes(in -> calls(in).agentsForSpeedOfAnswer(in.number(ASA), cap(in))),
        declare(
                "STAFF_AGENTS_ABANDON",
                "Fewest whole agents with whom at most a share of calls hangs up.")
            .takes(SHARE, CALLS, INTERVAL, AHT, REQUIRED_PATIENCE, MAX_OCCUPANCY)
            .example(13, 0.05, 100, 1800, 180, 120)
            .computes(in -> calls(in).agentsForAbandonment(in.number(SHARE), cap(in))),
        declare(
                "STAFF_CALLS",
                "Most calls in an interval, not rounded, with which the agents reach a service"
                    + " level.")
            .takes(
                AGENTS,
                number(TARGET.name(), Domain.SHARE, "Share to answer in time; over 0."),
                ANSWER_TIME,
                number(
                    INTERVAL.name(),
                    Domain.NON_NEGATIVE,
                    "Length of the interval, such as 1800 seconds; over 0."),
                number(
                    AHT.name(),
                    Domain.NON_NEGATIVE,
                    "Mean handle time, in the unit of the interval; over 0."),
                PATIENCE)
            .example(327.601966197587, 35, 0.8, 20, 1800, 168)
            .computes(
                in ->
                    CallInterval.of(0, in.number(INTERVAL), in.number(AHT))
                        .withPatience(StaffParameters.patience(in))
                        .callsFor(in.number(AGENTS), in.number(TARGET), in.number(ANSWER_TIME))),
        declare(
                "STAFF_LINES",
                "Fewest lines, at least one for each agent, with which at most a share of calls is"
                    + " blocked.")
            .takes(BLOCKING, AGENTS, CALLS, INTERVAL, AHT, PATIENCE)
            .example(19, 0.01, 14, 100, 1800, 180)
            .computes(in -> (double) calls(in).linesFor(in.number(BLOCKING), in.number(AGENTS))),
        declare(
                "STAFF_HEADCOUNT",
                "People to schedule so that enough are taking calls: agents / (1 - shrinkage),"
                    + " rounded up.")
            .takes(
                number("agents", Domain.FRACTIONAL_SERVERS, "Agents needed on calls."), SHRINKAGE)
            .example(30, 21, 0.3)
            .portable(StaffForms::headcount)
            .computes(in -> Shrinkage.headcount(in.number(AGENTS), in.number(SHRINKAGE))));
  }

  private static double cap(Arguments in) {
    return in.numberOr(MAX_OCCUPANCY, 1);
  }
}
