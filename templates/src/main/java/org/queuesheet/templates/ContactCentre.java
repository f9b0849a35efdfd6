package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.weightedMean;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Formulas;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** Agents, headcount and cost for each interval of a day or more, by Erlang C or A. */
final class ContactCentre implements Template {
  private static final String TRAFFIC = "[Calls],interval,[AHT used]";
  private static final String GOAL = "target,answer_time," + TRAFFIC + ",patience,max_occupancy";

  @Override
  public String name() {
    return "contact-centre";
  }

  @Override
  public String summary() {
    return "Agents, headcount and cost for each interval of calls, by Erlang C or A";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report plan = book.report("Plan", "Contact centre staffing plan", "Over the whole plan", 9);
    Table intervals = book.table("Intervals", "Staffing by interval");
    Timeline timeline = new Timeline(plan, "Calls");
    Staffing staffing = new Staffing(plan, "Calls");

    staffing.planAnswers();
    plan.warning(
        Formulas.sentences(
            staffing.nothingOffered(),
            timeline.wrongInterval(),
            timeline.missingDates(),
            timeline.repeatedStarts(),
            TypicalWeek.wrongInputs()));
    staffing.serviceInputs(20);
    plan.input("max_occupancy", "Maximum occupancy", 0.85, "of time on calls", Rule.SHARE);
    staffing.payInputs();

    plan.chart(
        Timeline.chart(
            "Calls and agents",
            new Series("Calls", "Calls offered"),
            "Agents needed",
            new Series("Agents", "Agents needed")));
    PeakSwing.addTo(plan);
    TypicalWeek.addTo(plan);

    staffing.cost();
    staffing.abandonment();
    // ASA is a mean over the calls that are answered, so those are its weights.
    plan.figure(
        "Average speed of answer",
        Format.TENTHS,
        "seconds",
        weightedMean("{ASA}", "{Calls taken}", 0));
    plan.figure(
        "Occupancy",
        Format.PERCENT,
        "of time on calls",
        weightedMean("{Occupancy}", "{Agents}", 0));
    plan.figure("Calls offered", Format.WHOLE, "calls", "SUM({Calls})");
    HandleTimes handleTimes = new HandleTimes(plan);

    plan.notes(
        "Intervals",
        HandleTimes.NOTE
            + " FTE counts each date as a whole day, and allows nothing for fitting shifts, so it"
            + " is less than a real roster needs.",
        "Calls arrive at random, and no queue carries over. With no patience nobody hangs up"
            + " (Erlang C); with one, some do (Erlang A).");

    intervals.fill(
        Column.join(
            Timeline.inputColumns(),
            columns(handleTimes),
            timeline.hiddenColumns(),
            List.of(
                TypicalWeek.weekdayColumn(),
                Column.hidden("Calls taken", "[Calls]*(1-[Abandonment])"))),
        Timeline.firstDay(sample));
    intervals.highlight(Highlight.CAUTION, "[Note]=\"AHT estimated\"");
    intervals.highlight(Highlight.QUIET, "[Calls]=0");
    intervals.highlight(Highlight.STRONG, "[Note]=\"Peak\"");
  }

  private static List<Column> columns(HandleTimes handleTimes) {
    String staffed = "[Agents]," + TRAFFIC;
    return List.of(
        Column.input("Calls", "offered", Format.WHOLE, 9).validated(Rule.NON_NEGATIVE),
        HandleTimes.inputColumn(),
        handleTimes.usedColumn(),
        Column.computed("Load", "erlangs", Format.HUNDREDTHS, 10, "[Calls]*[AHT used]/interval"),
        Column.computed("Agents", "on calls", Format.WHOLE, 9, "QS.STAFF_AGENTS(" + GOAL + ")"),
        Staffing.headcountColumn(),
        Column.computed(
            "Service level",
            "in time",
            Format.PERCENT,
            14,
            "QS.STAFF_SL(" + staffed + ",answer_time,patience)"),
        Column.computed(
            "ASA", "seconds", Format.TENTHS, 9, "QS.STAFF_ASA(" + staffed + ",patience)"),
        Column.computed(
            "Occupancy", "", Format.PERCENT, 12, "QS.STAFF_OCCUPANCY(" + staffed + ",patience)"),
        Column.computed(
            "Abandonment",
            "of calls",
            Format.PERCENT,
            14,
            "IF(patience=0,0,QS.STAFF_ABANDON(" + staffed + ",patience))"),
        Column.computed(
            "Unrounded", "agents", Format.HUNDREDTHS, 12, "QS.STAFF_FRACTIONAL(" + GOAL + ")"),
        Column.computed(
            "Note",
            "",
            Format.TEXT,
            16,
            "IF(%s,\"AHT estimated\",IF(AND([Calls]>0,[Agents]=peak_agents),\"Peak\",\"\"))"
                .formatted(HandleTimes.MISSING)));
  }
}
