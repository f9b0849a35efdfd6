package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.DASH;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Comparison;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Formulas;
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;

/**
 * Scales a plan of any length to a week of full-time staff. Each weekday is averaged first, so that
 * a month with five Mondays and four Sundays is not taken for a busier one.
 */
final class TypicalWeek {
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /** A plan with fewer weekdays is taken for part of a week of this length. */
  private static final int WORKING_WEEK = 5;

  private static final String OUT_OF_RANGE = "OR(open_days<0,open_days>7,weekly_hours<=0)";

  private TypicalWeek() {}

  static Column weekdayColumn() {
    return Column.hidden(
        "Short weekday",
        "MID(\"%s\",IF([Date number]>0,3*WEEKDAY([Date number],2)-2,1),3)"
            .formatted(String.join("", WEEKDAYS)));
  }

  /** For a table with the column Unrounded, and those of a {@link Timeline}. */
  static void addTo(Report page) {
    page.input("weekly_hours", "Paid week of one FTE", 40, "hours", Rule.POSITIVE);
    page.input("open_days", "Days open, 0 to go by dates", 0, "a week", Rule.DAYS_OF_A_WEEK);
    Comparison week =
        page.comparison(
            "Weekday",
            Format.GENERAL,
            WEEKDAYS,
            List.of(
                Line.shown(
                    "Dates in plan", Format.WHOLE, "SUMIF({Short weekday},[Weekday],{New date})"),
                Line.shown(
                    "Hours a day",
                    Format.TENTHS,
                    "IF([Dates in plan]=0,%s,SUMIF({Short weekday},[Weekday],{Unrounded})"
                            .formatted(DASH)
                        + "*interval/3600/(1-shrinkage)/[Dates in plan]"
                        // Gnumeric's SUMIF passes over an error, and SUM does not.
                        + "+0*SUM({Unrounded}))")));
    String hours = week.range("Hours a day");
    String busyDays = page.working("Weekdays with work", "COUNTIF(" + hours + ",\">0\")");
    String meanDay = page.working("Mean open day", "SUM(%s)/MAX(1,%s)".formatted(hours, busyDays));
    String openDays =
        page.working(
            "Days open",
            "IF(open_days>0,open_days,IF(COUNT(%1$s)<%2$s,%2$s,%3$s))"
                .formatted(hours, WORKING_WEEK, busyDays));
    page.caption(
        week,
        "\"Weekly FTE takes a week as %s days like the mean open day here, in paid hours of unrounded agents\""
            .formatted(value(openDays)));
    page.output(
        "weekly_fte",
        "Weekly FTE",
        Format.TENTHS,
        "with shrinkage",
        "IF(%s,NA(),%s*%s/weekly_hours)".formatted(OUT_OF_RANGE, meanDay, openDays));
  }

  static String wrongInputs() {
    return Formulas.sayIf(OUT_OF_RANGE, "open_days must be from 0 to 7, and weekly_hours over 0.");
  }
}
