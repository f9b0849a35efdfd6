package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.top;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Comparison;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Formulas;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** Agents, headcount and cost for each interval, where an agent holds several chats at once. */
final class ChatCentre implements Template {
  /** Invented handle times, for one chat open, two, and so on. */
  private static final List<Integer> DEFAULT_AHTS = List.of(360, 450, 570, 720, 890, 1080);

  private static final int MOST_OPEN = DEFAULT_AHTS.size();

  @Override
  public String name() {
    return "chat-centre";
  }

  @Override
  public String summary() {
    return "Agents, headcount and cost for each interval of chats, several to an agent";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report plan =
        book.report("Plan", "Chat centre staffing plan", "Over the whole plan", 7 + MOST_OPEN);
    Table intervals = book.table("Intervals", "Staffing by interval");
    Timeline timeline = new Timeline(plan, "Chats");
    Staffing staffing = new Staffing(plan, "Chats");

    staffing.planAnswers();
    staffing.serviceInputs(30);
    staffing.payInputs();
    plan.input("concurrency", "Most chats to an agent", 3, "at once", Rule.COUNT);
    String ahts = handleTimeInputs(plan);

    // INDEX would cut a fraction off and read 0 as all, and a blank would shorten the list.
    String isUsable =
        plan.working(
            "Concurrency is usable",
            "IF(OR(concurrency<1,concurrency>%s,concurrency<>INT(concurrency)),FALSE,%s)"
                .formatted(MOST_OPEN, areGiven(ahts, "concurrency")));
    String concurrency =
        plan.working("Concurrency, if usable", "IF(" + isUsable + ",concurrency,NA())");
    plan.warning(
        Formulas.sentences(
            staffing.nothingOffered(),
            timeline.wrongInterval(),
            timeline.repeatedStarts(),
            sayIf(
                "NOT(" + isUsable + ")",
                "concurrency must be a whole number from 1 to %s, with a handle time for each number up to it."
                    .formatted(MOST_OPEN)),
            fallingHandleTimes()));

    staffing.cost();
    plan.figure("Chats offered", Format.WHOLE, "chats", "SUM({Chats})");
    String peakChats =
        plan.figure("In the busiest interval", Format.WHOLE, "chats", "MAX({Chats})");

    plan.chart(
        Timeline.chart(
            "Chats and agents",
            new Series("Chats", "Chats offered"),
            "Agents needed",
            new Series("Agents", "Agents needed")));
    compareConcurrencies(plan, ahts, peakChats);

    plan.notes(
        "Intervals",
        "A handle time runs from the start of one chat to its end, while its agent has that many"
            + " open. Replace the invented ones.",
        "Chats arrive at random, and no queue carries over. Open chats are taken as evenly spread"
            + " over the agents: an approximation.");

    intervals.fill(
        Column.join(
            Timeline.inputColumns(), columns(top(ahts, concurrency)), timeline.hiddenColumns()),
        Timeline.firstDay(sample));
    intervals.highlight(Highlight.QUIET, "[Chats]=0");
    intervals.highlight(Highlight.STRONG, "[Note]=\"Peak\"");
  }

  /** Returns the range that they fill. */
  private static String handleTimeInputs(Report plan) {
    List<String> cells =
        IntStream.rangeClosed(1, MOST_OPEN)
            .mapToObj(
                open ->
                    plan.input(
                        "aht_" + open,
                        "Handle time with " + open + " open",
                        DEFAULT_AHTS.get(open - 1),
                        "seconds",
                        Rule.NON_NEGATIVE))
            .toList();
    String last = cells.get(MOST_OPEN - 1);
    return cells.get(0) + ":" + last.substring(last.indexOf('!') + 1);
  }

  /** The usual cause is a handle time divided by the chats open, which would count them twice. */
  private static String fallingHandleTimes() {
    List<String> falls =
        IntStream.rangeClosed(2, MOST_OPEN)
            .mapToObj(
                open ->
                    "AND(concurrency>=%1$s,aht_%1$s>0,aht_%1$s<aht_%2$s)".formatted(open, open - 1))
            .toList();
    return sayIf(
        "OR(" + String.join(",", falls) + ")",
        "Check the handle times: a chat gets shorter as more are open.");
  }

  private static void compareConcurrencies(Report plan, String ahts, String chats) {
    String list = top(ahts, "[At once]");
    Comparison comparison =
        plan.comparison(
            "At once",
            Format.WHOLE,
            IntStream.rangeClosed(1, MOST_OPEN).boxed().toList(),
            List.of(
                Line.hidden("Given", areGiven(ahts, "[At once]")),
                // Without the extension, a cell that calls our function and stores text is #NAME?.
                Line.hidden(
                    "Needed",
                    "IF([Given],QS.STAFF_CHAT_AGENTS(target,answer_time,%s,interval,%s,patience),0)"
                        .formatted(chats, list)),
                Line.hidden("People", "QS.STAFF_HEADCOUNT([Needed],shrinkage)"),
                ifGiven("Agents", Format.WHOLE, "[Needed]"),
                ifGiven("Headcount", Format.WHOLE, "[People]"),
                ifGiven("Cost an hour", Format.WHOLE, "[People]*hourly_cost"),
                ifGiven(
                    "Chats an hour",
                    Format.TENTHS,
                    "3600*[At once]/INDEX(" + ahts + ",[At once])")));
    plan.caption(
        comparison,
        "\"The peak of %s chats at each concurrency, and what one fully loaded agent ends\""
            .formatted(value("ROUND(" + chats + ",0)")));
  }

  private static Line ifGiven(String name, Format format, String formula) {
    return Line.shown(name, format, dashUnless("[Given]", formula));
  }

  private static String areGiven(String ahts, String open) {
    return "COUNTIF(%s,\">0\")=%s".formatted(top(ahts, open), open);
  }

  private static List<Column> columns(String ahts) {
    String traffic = "[Chats],interval," + ahts;
    return List.of(
        Column.input("Chats", "offered", Format.WHOLE, 9).validated(Rule.NON_NEGATIVE),
        Column.computed(
            "Agents",
            "on chats",
            Format.WHOLE,
            9,
            "QS.STAFF_CHAT_AGENTS(target,answer_time," + traffic + ",patience)"),
        Staffing.headcountColumn(),
        Column.computed(
            "Service level",
            "in time",
            Format.PERCENT,
            14,
            "QS.STAFF_CHAT_SL([Agents]," + traffic + ",answer_time,patience)"),
        Column.computed(
            "Note", "", Format.TEXT, 10, "IF(AND([Chats]>0,[Agents]=peak_agents),\"Peak\",\"\")"));
  }
}
