package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.FULL;
import static org.queuesheet.templates.kit.Formulas.OVERLOAD;
import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.ifStable;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.top;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Checks.Check;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.ComboChart.Axis;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Comparison;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/**
 * Classes of traffic on one link, with priority and first come, first served.
 *
 * <p>Classes of equal priority form one level. In the hidden columns from Level rate on, row k
 * stands for level k. Those columns are in seconds.
 */
final class PriorityLink implements Template {
  private static final String IS_IN_USE = "COUNTA([Class]:[Packet sd])>0";

  @Override
  public String name() {
    return "priority-link";
  }

  @Override
  public String summary() {
    return "The delay of each class of traffic on one link, with and without priority";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page =
        book.report("Link", "One link, with and without priority", "Over the whole link", 4);
    Table table = book.table("Classes", "Classes of traffic");
    page.input("link_speed", "Link speed", 2_000_000, "bits a second", Rule.POSITIVE);
    page.input("load_factor", "Multiply all arrivals by", 1, "times", Rule.POSITIVE);
    page.input("preemptive", "May interrupt a packet", 0, "1 yes, 0 no", Rule.SWITCH);
    Checks checks =
        new Checks(
            page,
            Checks.rows(page, "Class"),
            new Check("SUM({Arrival rate})=0", "No class has an arrival_rate."));
    String levels = page.working("Levels", "MAX({Level})");
    String isStable = page.working("Stable", "utilisation<" + FULL);
    String mean = page.working("Mean sending time", "utilisation/arrival_rate");
    String wait =
        page.working(
            "Wait without priority",
            "IF(%s,QS.MG1_TW(arrival_rate,%s,%s),0)"
                .formatted(isStable, mean, deviation("SUM({Second moment})/arrival_rate", mean)));

    page.subtitle(
        "%s&\" at \"&%s"
            .formatted(
                counted("COUNT({Arrival rate})", "class", "classes"),
                counted(levels, "priority", "priorities")));
    page.answer(
        "utilisation", "Utilisation", "of the link", Format.PERCENT, checks.guard("SUM({Load})"));
    page.answer(
        "top_delay_ms", "Top priority", "mean delay, ms", Format.FINE, levelDelay(checks, "1"));
    page.answer(
        "bottom_delay_ms",
        "Bottom priority",
        "mean delay, ms",
        Format.FINE,
        levelDelay(checks, levels));
    page.answer(
        "fcfs_delay_ms",
        "Without priority",
        "mean delay of all, ms",
        Format.FINE,
        ifStable(isStable, "1000*(%s+%s)".formatted(wait, mean)));
    page.warning(
        checks.warning(
            sayIf(
                "NOT(" + isStable + ")",
                "Overload: the link is offered %s%% of its speed. Only classes that fit, with all above them, have a steady delay."
                    .formatted(value("ROUND(100*utilisation,0)")))));

    page.output(
        "arrival_rate", "Packets offered", Format.FINE, "a second", checks.guard("SUM({Rate})"));
    page.output(
        "max_load_factor",
        "Load factor that fills it",
        Format.HUNDREDTHS,
        "times",
        "load_factor/utilisation");
    page.output(
        "delay_ms",
        "Mean delay with priority",
        Format.FINE,
        "ms",
        ifStable(isStable, "SUMPRODUCT({Rate},{Delay})/arrival_rate*1000"));
    page.output(
        "fcfs_wait_ms",
        "Mean wait without priority",
        Format.FINE,
        "ms",
        ifStable(isStable, "1000*" + wait));

    compare(page, isStable, wait, levels);
    notes(page);

    table.fill(
        Column.join(
            inputColumns(),
            results(checks, isStable, wait),
            classWorkings(),
            levelWorkings(checks, levels)),
        sample);
    table.highlight(Highlight.CAUTION, "OR([Has fault]=1,[With priority]=" + OVERLOAD + ")");
    table.highlight(Highlight.QUIET, "[Rate]=0");
  }

  private static void compare(Report page, String isStable, String wait, String levels) {
    page.chart(
        new ComboChart(
            "Mean delay by class",
            "Class",
            "Class of traffic",
            List.of(
                Axis.bars(
                    "Waiting and sending, ms",
                    new Series("With priority", "With priority"),
                    new Series("Without priority", "Without priority")))));
    Comparison ends =
        page.comparison(
            "Priority",
            Format.GENERAL,
            List.of("Top", "Bottom"),
            List.of(
                Line.shown("With", Format.FINE, "top_delay_ms", "bottom_delay_ms"),
                Line.shown(
                    "Without",
                    Format.FINE,
                    fcfsDelay(isStable, wait, "1"),
                    fcfsDelay(isStable, wait, levels))));
    ends.outputs("Without", "fcfs_top_delay_ms", "fcfs_bottom_delay_ms");
    page.caption(ends, "\"Mean delay in ms of the same packets, with and without priority\"");
  }

  private static void notes(Report page) {
    page.notes(
        "Classes",
        "The lowest number has priority; with none given, the first row has. Packet sd is 0 for one"
            + " size, and blank for exponential sizes.",
        "Packets arrive at random and the buffer has no limit. A delay is the wait plus the time to"
            + " send; propagation is left out.");
  }

  private static List<Column> inputColumns() {
    return List.of(
        Column.input("Class", "", Format.TEXT, 20),
        Column.input("Priority", "1 is first", Format.GENERAL, 10).validated(Rule.NON_NEGATIVE),
        Column.input("Arrival rate", "a second", Format.GENERAL, 13).validated(Rule.NON_NEGATIVE),
        Column.input("Packet bytes", "mean", Format.GENERAL, 14).validated(Rule.POSITIVE),
        Column.input("Packet sd", "bytes", Format.GENERAL, 11).validated(Rule.NON_NEGATIVE));
  }

  private static List<Column> results(Checks checks, String isStable, String wait) {
    return List.of(
        Column.computed("Load", "of the link", Format.PERCENT, 11, "[Rate]*[Sending]"),
        Column.computed("Sending time", "ms", Format.FINE, 14, "1000*[Sending]"),
        Column.computed(
            "With priority",
            "mean delay, ms",
            Format.FINE,
            15,
            checks.guard(
                dashUnless("[Rate]>0", ifStable("INDEX({Fits},[Level])", "1000*[Delay]")))),
        Column.computed(
            "Without priority",
            "mean delay, ms",
            Format.FINE,
            17,
            dashUnless("[Rate]>0", ifStable(isStable, "1000*(%s+[Sending])".formatted(wait)))));
  }

  /**
   * A class differs from its level only by its own sending time, which higher levels stretch if
   * they may interrupt.
   */
  private static List<Column> classWorkings() {
    String stretch = "(1-preemptive*INDEX({Load above},[Level]))";
    return Column.join(
        List.of(
            Column.hidden("Position", Table.POSITION),
            Column.hidden("Rate", "N([Arrival rate])*N(load_factor)"),
            Column.hidden("Sending", "8*N([Packet bytes])/link_speed"),
            Column.hidden(
                "Second moment",
                "[Rate]*([Sending]^2+IF([Packet sd]=\"\",[Sending],8*N([Packet"
                    + " sd])/link_speed)^2)"),
            Column.hidden("Order", "IF([Rate]>0,IF([Priority]=\"\",[Position],N([Priority])),-1)"),
            Column.hidden(
                "Opens level", "IF(AND([Rate]>0,MATCH([Order],{Order},0)=[Position]),1,0)"),
            Column.hidden("Level", "SUMPRODUCT({Opens level}*({Order}<=[Order]))"),
            Column.hidden(
                "Delay",
                "IF([Rate]>0,IF(INDEX({Fits},[Level]),INDEX({Level delay},[Level])+([Sending]-INDEX({Level mean},[Level]))/%s,0),0)"
                    .formatted(stretch))),
        Checks.faultColumns(
            IS_IN_USE,
            Check.required("Arrival rate", Rule.NON_NEGATIVE),
            Check.required("Packet bytes", Rule.POSITIVE),
            Check.optional("Packet sd", Rule.NON_NEGATIVE),
            new Check(
                    Rule.NON_NEGATIVE.isBrokenBy("[Priority]"),
                    "give every class a priority of 0 or more, or give none.")
                .onlyIf("COUNTA({Priority})>0")));
  }

  private static List<Column> levelWorkings(Checks checks, String levels) {
    return List.of(
        Column.hidden("Level rate", "SUMIF({Level},[Position],{Rate})"),
        Column.hidden("Level mean", perPacket("{Load}")),
        Column.hidden("Level sd", deviation(perPacket("{Second moment}"), "[Level mean]")),
        Column.hidden("Load above", "SUMPRODUCT(({Level}<[Position])*{Load})"),
        Column.hidden("Fits", "[Load above]+[Level rate]*[Level mean]<" + FULL),
        Column.hidden(
            "Level delay",
            "IF(AND(%s,[Level rate]>0,[Fits]),QS.QUEUE_PRIORITY(\"TR\",[Position],%s,%s,%s,preemptive),0)"
                .formatted(
                    checks.passed(),
                    top("{Level rate}", levels),
                    top("{Level mean}", levels),
                    top("{Level sd}", levels))));
  }

  private static String perPacket(String column) {
    return "IF([Level rate]>0,SUMIF({Level},[Position],%s)/[Level rate],0)".formatted(column);
  }

  private static String deviation(String secondMoment, String mean) {
    return "SQRT(MAX(0,%s-%s^2))".formatted(secondMoment, mean);
  }

  private static String levelDelay(Checks checks, String level) {
    return checks.guard(
        ifStable("INDEX({Fits}," + level + ")", "1000*INDEX({Level delay}," + level + ")"));
  }

  private static String fcfsDelay(String isStable, String wait, String level) {
    return ifStable(isStable, "1000*(%s+INDEX({Level mean},%s))".formatted(wait, level));
  }
}
