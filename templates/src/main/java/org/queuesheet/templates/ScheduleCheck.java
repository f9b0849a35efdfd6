package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.hours;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.sentences;
import static org.queuesheet.templates.kit.Formulas.value;
import static org.queuesheet.templates.kit.Formulas.weightedMean;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** What a schedule achieves, with each interval taken alone and with the queue carried over. */
final class ScheduleCheck implements Template {
  @Override
  public String name() {
    return "schedule-check";
  }

  @Override
  public String summary() {
    return "The service level of a schedule, with the queue carried from interval to interval";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report check = book.report("Check", "Schedule check", "Over the whole plan", 6);
    Table intervals = book.table("Intervals", "Service by interval");
    Timeline timeline = new Timeline(check, "Calls");
    Staffing staffing = new Staffing(check, "Calls");

    answers(check);
    String fault =
        check.working(
            "Fault",
            sentences(timeline.missingDates(), Stretches.disorder(), timeline.wrongInterval()));
    // Every result is made from this, so a fault leaves no number to be believed.
    String checkedInterval =
        check.working("Interval, if no fault", "IF(" + fault + "=\"\",interval,NA())");
    String blanks =
        sayIf(
            "SUM({Blank})>0",
            "Blank calls or agents count as 0, first at %s."
                .formatted(value(Timeline.labelOfFirst("{Blank}"))));
    check.warning(
        "IF(%1$s<>\"\",%1$s,%2$s)"
            .formatted(fault, sentences(staffing.nothingOffered(), Stretches.gaps(), blanks)));

    staffing.serviceInputs(20);
    staffing.abandonment();
    check.output(
        "agent_hours",
        "Agent hours",
        Format.TENTHS,
        "on calls",
        hours("{Agents}", checkedInterval));
    check.figure("Calls offered", Format.WHOLE, "calls", "SUM({Calls})");
    check.figure("Most in hand at an end", Format.TENTHS, "calls", "MAX({In hand})");
    HandleTimes handleTimes = new HandleTimes(check);

    check.chart(
        Timeline.chart(
            "Where a backlog spills into later intervals",
            new Series("In hand", "Calls in hand at the end"),
            "Service level",
            new Series("Service level", "Queue carried over"),
            new Series("Steady level", "Each interval alone")));
    notes(check);

    intervals.fill(
        Column.join(
            Timeline.inputColumns(),
            inputColumns(),
            List.of(handleTimes.usedColumn()),
            resultColumns(checkedInterval),
            timeline.hiddenColumns(),
            Stretches.hiddenColumns(),
            hiddenColumns()),
        Timeline.firstDay(sample));
    intervals.highlight(Highlight.CAUTION, "[Note]<>\"\"");
    intervals.highlight(Highlight.STRONG, "[Missed]=1");
    intervals.highlight(Highlight.QUIET, "[Calls]=0");
  }

  private static void answers(Report check) {
    check.answer(
        "service_level",
        "Service level",
        "with the queue carried over",
        Format.PERCENT,
        weightedMean("{Service level}", "{Calls}", 1));
    check.answer(
        "steady_service_level",
        "Steady service level",
        "with each interval taken alone",
        Format.PERCENT,
        weightedMean("{Steady level}", "{Calls}", 1));
    check.answer(
        "missed_intervals",
        "Intervals under target",
        "with the queue carried over",
        Format.WHOLE,
        "SUM({Missed})");
    check.answer(
        "spill_intervals",
        "Of those, by a backlog",
        "on target if taken alone",
        Format.WHOLE,
        "SUM({Spill})");
  }

  private static void notes(Report check) {
    check.notes(
        "Intervals",
        "Agents are the people on calls: take shrinkage (breaks, training, absence) off the roster"
            + " first. "
            + HandleTimes.NOTE,
        "Each date starts empty, and its last agents stay until the queue is gone. Calls in hand"
            + " are waiting or being served. Where the solid line is under the dashed one, callers"
            + " wait behind an earlier backlog; where it is over, a queue is still building.");
  }

  private static List<Column> inputColumns() {
    return List.of(
        Column.input("Calls", "offered", Format.WHOLE, 9).validated(Rule.NON_NEGATIVE),
        HandleTimes.inputColumn(),
        Column.input("Agents", "on calls", Format.TENTHS, 9).validated(Rule.NON_NEGATIVE));
  }

  private static List<Column> resultColumns(String interval) {
    return List.of(
        Column.computed("Load", "erlangs", Format.HUNDREDTHS, 10, "[Calls]*[AHT used]/" + interval),
        Column.computed(
            "Steady level",
            "taken alone",
            Format.PERCENT,
            14,
            "QS.STAFF_SL([Agents],[Calls],%s,[AHT used],answer_time,patience)".formatted(interval)),
        Column.computed("Service level", "carried over", Format.PERCENT, 14, day("SL", interval)),
        Column.computed("Abandonment", "of calls", Format.PERCENT, 14, day("ABANDON", interval)),
        Column.computed("In hand", "at the end", Format.TENTHS, 10, day("L", interval)),
        Column.computed(
            "Result",
            "",
            Format.TEXT,
            14,
            "IF([Spill]=1,\"Backlog\",IF([Missed]=1,\"Under target\",\"\"))"),
        Column.computed(
            "Note",
            "",
            Format.TEXT,
            16,
            "IF([Repeat]=1,\"Repeated\",IF([Misplaced]=1,\"Out of order\","
                + "IF([Blank]=1,\"Blank is 0\",IF([Gap]=1,\"After a gap\","
                + "IF(%s,\"AHT estimated\",\"\")))))".formatted(HandleTimes.MISSING)));
  }

  private static List<Column> hiddenColumns() {
    return List.of(
        // STAFF_DAY drops the blanks at the end of a list, so its lists must hold zeros.
        Column.hidden("Calls used", "[Calls]+0"),
        Column.hidden("Agents used", "[Agents]+0"),
        Column.hidden(
            "Blank",
            "IF(OR(AND(ISBLANK([Agents]),[Calls]>0),AND(ISBLANK([Calls]),[Agents]>0)),1,0)"),
        Column.hidden("Missed", "IF([Service level]<target,1,0)"),
        Column.hidden("Spill", "IF([Steady level]<target,0,[Missed])"));
  }

  private static String day(String measure, String interval) {
    return "QS.STAFF_DAY(\"%s\",%s,%s,%s,%s,%s,answer_time,patience)"
        .formatted(
            measure,
            Stretches.period(),
            Stretches.own("{Agents used}"),
            Stretches.own("{Calls used}"),
            interval,
            Stretches.own("{AHT used}"));
  }
}
