package org.queuesheet.templates;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** Agents and headcount for each interval of a day or more, by Erlang C. */
final class ContactCentre implements Template {
  private static final String CALLS = "SUM({Calls})";
  private static final String TIMED_CALLS = "SUMIF({AHT},\">0\",{Calls})";
  private static final String ESTIMATED = "COUNTIF({Note},\"AHT estimated\")";
  private static final String SHORTEST_STEP = "SMALL({Step},COUNTIF({Step},\"<=0\")+1)";

  @Override
  public String name() {
    return "contact-centre";
  }

  @Override
  public String summary() {
    return "Agents and headcount for each interval of a day or more, by Erlang C";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report plan = book.report("Plan", "Contact centre staffing plan");
    Table intervals = book.table("Intervals", "Staffing by interval");

    plan.subtitle(period());
    plan.answer(
        "peak_agents", "Peak agents", "on calls, before shrinkage", Format.WHOLE, "MAX({Agents})");
    plan.answer(
        "peak_headcount",
        "Peak headcount",
        "to schedule, with shrinkage",
        Format.WHOLE,
        "MAX({Headcount})");
    plan.answer(
        "agent_hours",
        "Agent hours",
        "on calls, before shrinkage",
        Format.TENTHS,
        "SUM({Agents})*interval/3600");
    plan.answer(
        "service_level",
        "Service level",
        "weighted by calls",
        Format.PERCENT,
        perCall("{Service level}", 1));

    plan.warning(
        "IF(COUNT({Calls})=0,\"No calls are given.\",IF(COUNTIF({Step},\">0\")=0,\"\",IF("
            + SHORTEST_STEP
            + "=interval,\"\",\"Check the interval: it is \"&interval&\" seconds, but the rows"
            + " start \"&"
            + SHORTEST_STEP
            + "&\" seconds apart.\")))");
    plan.chart(
        new ComboChart(
            "Calls and agents",
            "Label",
            "Start of interval",
            "Calls",
            "Calls offered",
            "Agents",
            "Agents needed"));

    plan.input("interval", "Interval", 1800, "seconds", Rule.POSITIVE);
    plan.input("target", "Service level target", 0.8, "of calls", Rule.SHARE_UNDER_ONE);
    plan.input("answer_time", "Answer time", 20, "seconds", Rule.NON_NEGATIVE);
    plan.input("shrinkage", "Shrinkage", 0.3, "of paid time", Rule.SHARE_UNDER_ONE);
    plan.input("max_occupancy", "Maximum occupancy", 0.85, "of time on calls", Rule.SHARE);

    plan.figure("Calls offered", Format.WHOLE, "calls", CALLS);
    String meanAht =
        plan.figure(
            "Mean handle time",
            Format.WHOLE,
            "seconds",
            "IF(" + TIMED_CALLS + ">0,SUMPRODUCT({Calls},{AHT})/" + TIMED_CALLS + ",0)");
    plan.figure("Average speed of answer", Format.TENTHS, "seconds", perCall("{ASA}", 0));
    plan.figure(
        "Occupancy",
        Format.PERCENT,
        "of time on calls",
        "IF(SUM({Agents})>0,SUM({Load})/SUM({Agents}),0)");
    plan.figure("Scheduled time", Format.TENTHS, "hours", "SUM({Headcount})*interval/3600");
    plan.figure("Intervals with estimated AHT", Format.WHOLE, "", ESTIMATED);
    String days = plan.figure("Days", Format.WHOLE, "", "INT(MAX({Date}))-INT(MIN({Date}))+1");

    plan.note(
        "Change the yellow cells here and on the Intervals sheet. Recalculating needs the"
            + " Queuesheet extension for Calc.");
    plan.note(
        "Erlang C: calls arrive at random, nobody hangs up, and no queue carries over from one"
            + " interval to the next.");
    plan.note(
        "No calls need no agents. Calls with no handle time take the call-weighted mean of the"
            + " others, and are marked.");

    String firstDay = sample.get(0).get(0);
    intervals.fill(
        columns(meanAht, days),
        sample.stream().filter(row -> row.get(0).equals(firstDay)).toList());
    intervals.highlight(Highlight.CAUTION, "[Note]=\"AHT estimated\"");
    intervals.highlight(Highlight.QUIET, "[Calls]=0");
    intervals.highlight(Highlight.STRONG, "[Note]=\"Peak\"");
  }

  private static List<Column> columns(String meanAht, String days) {
    String traffic = "[Calls],interval,[AHT used]";
    String lacksAht = "AND([Calls]>0,[AHT]=0)";
    return List.of(
        Column.input("Date", "", Format.DATE, 18),
        Column.input("Start", "", Format.CLOCK, 7),
        Column.input("Calls", "offered", Format.WHOLE, 9).validated(Rule.NON_NEGATIVE),
        Column.input("AHT", "seconds", Format.WHOLE, 9).validated(Rule.NON_NEGATIVE),
        Column.computed(
            "AHT used",
            "seconds",
            Format.WHOLE,
            11,
            "IF(" + lacksAht + "," + meanAht + ",[AHT]+0)"),
        Column.computed("Load", "erlangs", Format.HUNDREDTHS, 10, "[Calls]*[AHT used]/interval"),
        Column.computed(
            "Agents",
            "on calls",
            Format.WHOLE,
            9,
            "QS.STAFF_AGENTS(target,answer_time," + traffic + ",0,max_occupancy)"),
        Column.computed(
            "Headcount", "to schedule", Format.WHOLE, 12, "QS.STAFF_HEADCOUNT([Agents],shrinkage)"),
        Column.computed(
            "Service level",
            "in time",
            Format.PERCENT,
            14,
            "QS.STAFF_SL([Agents]," + traffic + ",answer_time)"),
        Column.computed(
            "ASA", "seconds", Format.TENTHS, 9, "QS.STAFF_ASA([Agents]," + traffic + ")"),
        Column.computed(
            "Occupancy", "", Format.PERCENT, 12, "QS.STAFF_OCCUPANCY([Agents]," + traffic + ")"),
        Column.computed(
            "Note",
            "",
            Format.TEXT,
            16,
            "IF("
                + lacksAht
                + ",\"AHT estimated\",IF(AND([Calls]>0,[Agents]=peak_agents),\"Peak\",\"\"))"),
        Column.hidden(
            "Label",
            "IF("
                + days
                + ">1,"
                + dayAndMonth("[Date]")
                + "&\" \",\"\")&HOUR([Start])&\":\"&RIGHT(100+MINUTE([Start]),2)"),
        Column.hidden(
            "Step",
            "IF(ISNUMBER([^Start]),ROUND((SUM([Date],[Start])-SUM([^Date],[^Start]))*86400,0),0)"));
  }

  private static String perCall(String column, int withNoCalls) {
    return "IF("
        + CALLS
        + ">0,SUMPRODUCT({Calls},"
        + column
        + ")/"
        + CALLS
        + ","
        + withNoCalls
        + ")";
  }

  private static String period() {
    String first = "MIN({Date})";
    String last = "MAX({Date})";
    return "IF(COUNT({Date})=0,\"\",IF(INT("
        + first
        + ")=INT("
        + last
        + "),\"\","
        + fullDate(first)
        + "&\" to \")&"
        + fullDate(last)
        + ")";
  }

  private static String fullDate(String date) {
    return dayAndMonth(date) + "&\" \"&YEAR(" + date + ")";
  }

  /** TEXT would be shorter, but its date codes change with the reader's language. */
  private static String dayAndMonth(String date) {
    return "DAY("
        + date
        + ")&\" \"&MID(\"JanFebMarAprMayJunJulAugSepOctNovDec\",3*MONTH("
        + date
        + ")-2,3)";
  }
}
