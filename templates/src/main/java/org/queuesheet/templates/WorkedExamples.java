package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.FULL;
import static org.queuesheet.templates.kit.Formulas.ifStable;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.sentences;

import java.util.List;
import java.util.stream.Collectors;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.ComboChart.Axis;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Exercise;
import org.queuesheet.templates.kit.Exercises;
import org.queuesheet.templates.kit.Exercises.Verdict;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** Classic problems, each live beside a figure that was worked out in 40-digit arithmetic. */
final class WorkedExamples implements Template {
  private static final int MOST_WORKSTATIONS = 5;

  @Override
  public String name() {
    return "worked-examples";
  }

  @Override
  public String summary() {
    return "Classic textbook problems, each live beside its expected answer";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page = book.report("Overview", "Worked examples", "In this workbook", 2);
    Exercises sheet = book.exercises("Examples", "Problems and their answers");
    page.input("tolerance", "An answer agrees within", 1e-8, "of its size", Rule.POSITIVE);
    List<List<Exercise>> topics =
        List.of(CallExamples.all(), ComputerExamples.all(), NetworkExamples.all());
    List<Exercise> all = topics.stream().flatMap(List::stream).toList();
    all.forEach(exercise -> sheet.add(exercise, "tolerance"));

    page.subtitle("\"Classic problems of queueing, on the sheet Examples\"");
    answers(page, sheet);
    page.figure("Problems", Format.WHOLE, "", Integer.toString(all.size()));
    page.figure("Answers", Format.WHOLE, "", "agreeing+differing+changed+unanswered");
    page.findings(topics.stream().map(WorkedExamples::titles).toArray(String[]::new));
    chart(book, page);
    page.notes(
        "Examples",
        "Expected figures hold for the inputs as set, which stand beside the yellow cells. Each"
            + " formula is shown, ready to adapt.",
        "Arrivals are at random and steady. Service is exponential and first come, first served,"
            + " unless a problem says otherwise.");
  }

  private static void answers(Report page, Exercises sheet) {
    page.answer(
        "agreeing", "Agree", "with the expected figure", Format.WHOLE, sheet.count(Verdict.AGREES));
    page.answer(
        "differing",
        "Differ",
        "though the inputs are as set",
        Format.WHOLE,
        sheet.count(Verdict.DIFFERS));
    page.answer("changed", "Changed", "by new inputs", Format.WHOLE, sheet.count(Verdict.CHANGED));
    page.answer(
        "unanswered",
        "Have no answer",
        "as in overload",
        Format.WHOLE,
        sheet.count(Verdict.NO_ANSWER));
    page.warning(
        sentences(
            sayIf("differing>0", "Some answers differ from their expected figures."),
            sayIf(
                "unanswered>0",
                "Some questions have no answer: a queue is overloaded, an input is out of range, or"
                    + " the extension is missing.")));
  }

  private static String titles(List<Exercise> topic) {
    return topic.stream()
        .map(Exercise::title)
        .collect(Collectors.joining("  \u00b7  ", "\"", "\""));
  }

  private static void chart(Book book, Report page) {
    Table table = book.table("Workstations", "The wait that one in ten exceeds");
    String fits = "work_visits/480*work_time/[Machines]<" + FULL;
    String wait = "IF(" + fits + ",QS.PERCENTILE_TW(0.9,%s),0)";
    table.compute(
        List.of(
            Column.computed("Machines", "", Format.WHOLE, 12, Table.POSITION),
            Column.hidden("One queue", wait.formatted("work_visits/480,work_time,[Machines]")),
            Column.hidden("Own queues", wait.formatted("work_visits/480/[Machines],work_time")),
            Column.hidden("Together", ifStable(fits, "[One queue]")),
            Column.hidden("Apart", ifStable(fits, "[Own queues]"))),
        MOST_WORKSTATIONS);
    table.hide();
    page.chart(
        new ComboChart(
            "A workstation that looks idle: the wait that one in ten exceeds",
            "Machines",
            "Workstations",
            List.of(
                Axis.bars(
                    "Minutes",
                    new Series("Apart", "Each in its own room"),
                    new Series("Together", "All in one room")))));
  }
}
