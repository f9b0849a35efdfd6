package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.StaffParameters.AGENTS;
import static org.queuesheet.sheet.catalog.StaffParameters.AHT;
import static org.queuesheet.sheet.catalog.StaffParameters.ANSWER_TIME;
import static org.queuesheet.sheet.catalog.StaffParameters.CALLS;
import static org.queuesheet.sheet.catalog.StaffParameters.INTERVAL;
import static org.queuesheet.sheet.catalog.StaffParameters.PATIENCE;

import java.util.List;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.staffing.CallInterval;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.portable.StaffForms;

/** What a given number of agents achieves in an interval. */
final class StaffMeasureFunctions {
  private static final Parameter LINES =
      number(
              "lines",
              Domain.COUNT,
              "Most calls present at once, served or waiting, so at least the agents; no limit if"
                  + " left out or 0.")
          .optional();
  private static final Parameter REDIAL =
      number(
              "redial",
              Domain.SHARE,
              "Share of those who hang up that call again; no effect without a patience.")
          .optional();

  private StaffMeasureFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "STAFF_SL",
                "Service level: the share of all calls answered within a time. Without a patience"
                    + " or lines it is 0 in overload.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, ANSWER_TIME, PATIENCE, LINES, REDIAL)
            .example(0.888350019179467, 14, 100, 1800, 180, 20)
            .portable(StaffForms::serviceLevel)
            .computes(in -> calls(in).serviceLevel(in.number(AGENTS), in.number(ANSWER_TIME))),
        declare(
                "STAFF_ASA",
                "Average speed of answer: the mean wait of answered calls. Without a patience or"
                    + " lines it is #NUM! in overload.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, PATIENCE, LINES, REDIAL)
            .example(7.83593701177724, 14, 100, 1800, 180)
            .portable(StaffForms::speedOfAnswer)
            .computes(in -> calls(in).averageSpeedOfAnswer(in.number(AGENTS))),
        declare(
                "STAFF_OCCUPANCY",
                "Share of the agents' time spent in calls. Without a patience or lines it is 1 in"
                    + " overload.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, PATIENCE, LINES, REDIAL)
            .example(0.714285714285714, 14, 100, 1800, 180)
            .portable(StaffForms::occupancy)
            .computes(in -> calls(in).occupancy(in.number(AGENTS))),
        declare(
                "STAFF_ABANDON",
                "Share of all calls that hang up while waiting. It is 0 without a patience.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, PATIENCE, LINES, REDIAL)
            .example(0.0615973770036804, 12, 100, 1800, 180, 120)
            .portable(StaffForms::lostShare)
            .computes(in -> calls(in).abandonment(in.number(AGENTS))),
        declare(
                "STAFF_BLOCKED",
                "Share of all calls that find no free line. It is 0 with no limit on lines.")
            .takes(AGENTS, CALLS, INTERVAL, AHT, PATIENCE, LINES, REDIAL)
            .example(0.0165417990103713, 12, 100, 1800, 180, 120, 16)
            .portable(StaffForms::lostShare)
            .computes(in -> calls(in).blocking(in.number(AGENTS))));
  }

  private static CallInterval calls(Arguments in) {
    CallInterval calls = StaffParameters.calls(in).withRedial(in.number(REDIAL));
    return in.number(LINES) == 0 ? calls : calls.withLines((long) in.number(LINES));
  }
}
