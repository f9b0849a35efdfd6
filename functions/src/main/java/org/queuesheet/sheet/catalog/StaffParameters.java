package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;

import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.staffing.CallInterval;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;

/** The arguments that the staffing functions share. */
final class StaffParameters {
  static final Parameter AGENTS =
      number(
          "agents",
          Domain.FRACTIONAL_SERVERS,
          "Agents at work; a fraction interpolates between whole numbers.");
  static final Parameter CALLS =
      number("calls", Domain.NON_NEGATIVE, "Calls offered in the interval.");
  static final Parameter INTERVAL =
      number(
          "interval",
          Domain.NON_NEGATIVE,
          "Length of the interval, such as 1800 seconds; 0 only with no calls.");
  static final Parameter AHT =
      number(
          "aht",
          Domain.NON_NEGATIVE,
          "Mean handle time, in the unit of the interval; 0 only with no calls.");
  static final Parameter ANSWER_TIME =
      number(
          "answer_time",
          Domain.NON_NEGATIVE,
          "Longest wait that counts as answered in time, in the unit of the interval.");
  static final Parameter TARGET =
      number("target", Domain.SHARE, "Share to answer in time; 1 cannot be reached.");
  static final Parameter PATIENCE =
      number(
              "patience",
              Domain.NON_NEGATIVE,
              "Mean wait before a customer gives up, in the unit of the interval; never if left out"
                  + " or 0.")
          .optional();

  private StaffParameters() {}

  static double patience(Arguments in) {
    return in.numberOr(PATIENCE, Double.POSITIVE_INFINITY);
  }

  static CallInterval calls(Arguments in) {
    return CallInterval.of(in.number(CALLS), in.number(INTERVAL), in.number(AHT))
        .withPatience(patience(in));
  }
}
