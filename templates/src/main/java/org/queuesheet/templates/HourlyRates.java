package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.DASH;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.fullDate;
import static org.queuesheet.templates.kit.Formulas.sayIf;

import java.util.List;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.ComboChart.Axis;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Table;

/**
 * The arrivals of a {@link CallLog} in each hour of the day, over the time that the log watched it.
 *
 * <p>Each date with a row was watched all day, unless the log evidently starts or ends in the midst
 * of one.
 */
final class HourlyRates {
  private final Report page;
  private final Checks checks;
  private final String days;
  private final String first;
  private final String last;
  private final String startsLate;
  private final String endsEarly;

  HourlyRates(Report page, Checks checks, CallLog log) {
    this.page = page;
    this.checks = checks;
    days = page.working("Days", "SUMPRODUCT(--(FREQUENCY({Day},{Day})>0))-IF(MIN({Day})<0,1,0)");
    first = log.first();
    last = log.last();
    startsLate = page.working("Starts late", isCut(first, "<", "MOD(%s,3600)".formatted(first)));
    endsEarly = page.working("Ends early", isCut(last, ">", "(3599-MOD(%s,3600))".formatted(last)));
  }

  static ComboChart chart() {
    return new ComboChart(
        "Arrivals by hour of day",
        "Hour",
        "Hour of day",
        List.of(
            Axis.bars(
                "Calls an hour, on a mean day", new Series("Calls an hour", "Calls an hour"))));
  }

  String period() {
    String from = "INT(%s/86400)".formatted(first);
    return "IF(%s,IF(%s<1,\"\",IF(%s>1,%s&\" to \",\"\")&%s),\"\")"
        .formatted(checks.passed(), from, days, fullDate(from), fullDate("MAX({Day})"));
  }

  void outputs() {
    page.output("days_logged", "Dates with arrivals", Format.WHOLE, "days", checks.guard(days));
    page.output(
        "peak_hour",
        "Busiest hour starts at",
        Format.WHOLE,
        "o'clock",
        checks.guard("MATCH(MAX({Rate to rank}),{Rate to rank},0)-1"));
    page.output(
        "peak_calls_per_hour",
        "Arrivals in it",
        Format.TENTHS,
        "calls an hour",
        "INDEX({Calls an hour},peak_hour+1)");
  }

  String doubts() {
    return sayIf(
            startsLate,
            "The log seems to start within a day: the rates leave out the time before its first"
                + " row.")
        + "&"
        + sayIf(
            endsEarly,
            "The log seems to end within a day: the rates leave out the time after its last row.");
  }

  /** Takes the normal quantile for the limits, which are the score limits of a Poisson count. */
  List<Column> columns(String z) {
    String unwatched = "IF(%s,MAX(0,MIN(1,%s/3600)),0)";
    String limit = "([Calls]+%1$s^2/2%2$s%1$s*SQRT([Calls]+%1$s^2/4))/[Watched]";
    return List.of(
        Column.computed("Hour", "from", Format.WHOLE, 8, Table.POSITION + "-1"),
        Column.computed("Calls", "in all", Format.WHOLE, 10, "COUNTIF({Hour of day},[Hour])"),
        Column.computed(
            "Watched",
            "hours",
            Format.HUNDREDTHS,
            11,
            days
                + "-"
                + unwatched.formatted(startsLate, "(MOD(%s,86400)-3600*[Hour])".formatted(first))
                + "-"
                + unwatched.formatted(
                    endsEarly, "(3600*[Hour]+3599-MOD(%s,86400))".formatted(last))),
        ifWatched("Calls an hour", "on a mean day", 15, "[Calls]/[Watched]"),
        ifWatched("Low", "limit", 10, "IF([Calls]=0,0," + limit.formatted(z, "-") + ")"),
        ifWatched("High", "limit", 10, limit.formatted(z, "+")),
        Column.computed("Mean service", "seconds", Format.TENTHS, 15, meanOf("{Service}")),
        Column.computed("Mean wait", "seconds", Format.TENTHS, 12, meanOf("{Wait}")),
        Column.computed("Abandonment", "of calls", Format.PERCENT, 15, meanOf("{Gave up}")),
        // A few seconds of an hour can show any rate, so they may not make it the busiest.
        Column.hidden("Rate to rank", "[Calls]/MAX([Watched],MAX({Watched})/4)"));
  }

  /**
   * Whether over 10 calls, and a fiftieth of a day's, are missing beyond one end of the log. The
   * other days show how many to expect there. A log of one day has only that hour to go by.
   */
  private String isCut(String end, String beyond, String restOfHour) {
    String onOtherDays =
        "SUMPRODUCT({Counted}*(MOD({Moment},86400)%sMOD(%s,86400)))/(%s-1)"
            .formatted(beyond, end, days);
    String inItsHour =
        "MAX(0,COUNTIF({Hour of day},INT(MOD(%1$s,86400)/3600))-5)*%2$s/(3600-%2$s)"
            .formatted(end, restOfHour);
    return "IF(%1$s>1,%2$s>MAX(10,SUM({Counted})/%1$s/50),%3$s>10)"
        .formatted(days, onOtherDays, inItsHour);
  }

  private static Column ifWatched(String name, String unit, int width, String formula) {
    return Column.computed(name, unit, Format.TENTHS, width, dashUnless("[Watched]>0", formula));
  }

  private static String meanOf(String column) {
    return "IFERROR(AVERAGEIF({Hour of day},[Hour],%s),%s)".formatted(column, DASH);
  }
}
