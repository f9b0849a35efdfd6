package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.FULL;
import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.ifStable;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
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

/** Jackson's network: the load on each node, the time from end to end, and the most it can take. */
final class OpenNetwork implements Template {
  private static final int CHARTED = 10;

  /** Utilisations of the bottleneck, in percent, at which to show the time from end to end. */
  private static final List<Integer> FILLINGS = List.of(25, 50, 70, 80, 90, 95, 99);

  @Override
  public String name() {
    return "open-network";
  }

  @Override
  public String summary() {
    return "Utilisation, bottleneck, end-to-end time and greatest load of a network of queues";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page = book.report("Network", "Open network of queues", "Over the whole network", 6);
    Table table = book.table("Nodes", "Nodes, with a row for each route");
    Table ranking = book.table("Ranking", "The busiest nodes");
    page.input("load_factor", "Multiply all arrivals by", 1, "times", Rule.POSITIVE);
    page.input("max_utilisation", "Utilisation to plan for", 0.8, "at most", Rule.INNER_SHARE);
    Routes routes = new Routes(page);
    Checks checks = routes.checks();
    String isStable = page.working("Stable", "utilisation<" + FULL);
    String inService = page.working("In service", "SUM({Work})");

    page.subtitle(counted(routes.nodes(), "node", "nodes"));
    answers(page, checks, isStable);

    page.output(
        "arrival_rate",
        "Arrivals from outside",
        Format.FINE,
        "a second",
        checks.guard("SUM({External})"));
    page.output(
        "max_load_factor",
        "Load factor that fills it",
        Format.HUNDREDTHS,
        "times",
        ifLimited("load_factor/utilisation"));
    page.output(
        "planned_throughput",
        "Arrivals at planned utilisation",
        Format.FINE,
        "a second",
        ifLimited("max_utilisation*max_throughput"));
    page.output(
        "in_system",
        "Customers in the network",
        Format.FINE,
        "on average",
        ifStable(isStable, inService + "+SUM({Queue})"));
    page.output(
        "waiting_time",
        "Time spent waiting",
        Format.FINE,
        "seconds",
        ifStable(isStable, "SUM({Queue})/arrival_rate"));
    String serving =
        page.figure("Time spent in service", Format.FINE, "seconds", inService + "/arrival_rate");

    page.chart(
        new ComboChart(
            "The busiest nodes",
            "Name",
            "Node",
            List.of(Axis.bars("Utilisation", new Series("Its utilisation", "Utilisation")))));
    compareLoads(page, serving);
    notes(page);

    table.fill(
        Column.join(
            Routes.inputColumns(),
            results(isStable),
            workings(routes, checks, isStable),
            routes.hiddenColumns()),
        sample);
    table.highlight(Highlight.CAUTION, "OR([Has fault]=1,[Note]=\"Overload\")");
    table.highlight(Highlight.STRONG, "[Note]=\"Bottleneck\"");
    ranking.compute(
        List.of(
            Column.hidden("Its row", "IFERROR(MATCH(%s,{Rank},0),0)".formatted(Table.POSITION)),
            Column.computed(
                "Name",
                "",
                Format.TEXT,
                22,
                "IF([Its row]=0,\"\",LEFT(INDEX({Node},[Its row]),24))"),
            Column.computed(
                "Its utilisation",
                "",
                Format.PERCENT,
                15,
                "IF([Its row]=0,0,INDEX({Busy},[Its row]))")),
        CHARTED);
    ranking.hide();
  }

  private static void answers(Report page, Checks checks, String isStable) {
    page.answer(
        "response_time",
        "End-to-end time",
        "seconds, on average",
        Format.FINE,
        ifStable(isStable, "in_system/arrival_rate"));
    page.nameAnswer(
        "bottleneck", "Bottleneck", "the busiest node", checks.guard(Nodes.busiest("{Busy}")));
    page.answer(
        "utilisation",
        "Its utilisation",
        "of its servers' time",
        Format.PERCENT,
        checks.guard("MAX({Busy})"));
    page.answer(
        "max_throughput",
        "Most it can take",
        "arrivals a second",
        Format.FINE,
        ifLimited("arrival_rate/utilisation"));
    // Only #NUM!, since a missing extension gives an error too.
    String isTrap = page.working("Some cannot leave", "IFERROR(ERROR.TYPE(SUM({Flow}))=6,FALSE)");
    page.warning(
        "IF(AND(%s,%s),\"The routes cannot be solved. Check for a loop that nobody can leave.\",%s)"
            .formatted(
                checks.passed(),
                isTrap,
                checks.warning(
                    sayIf(
                        "NOT(" + isStable + ")",
                        "Overload: %s gets %s%% of the work that it can do, so its queue grows without end."
                            .formatted(value("bottleneck"), value("ROUND(100*utilisation,0)"))),
                    sayIf(
                        "COUNTIF({Note},\"Unvisited\")>0",
                        "Nobody reaches %s."
                            .formatted(value("INDEX({Node},MATCH(\"Unvisited\",{Note},0))"))))));
  }

  private static void notes(Report page) {
    page.notes(
        "Nodes",
        "Give a node a further row for each further route. The share that no route takes leaves the"
            + " network.",
        "Arrivals are at random, service is exponential, queues have no limit, and each route is"
            + " taken by chance (Jackson).");
  }

  private static void compareLoads(Report page, String serving) {
    String hasQueue = "utilisation>0";
    String[] times =
        FILLINGS.stream()
            .map(
                percent ->
                    dashUnless(
                        hasQueue,
                        "%s+SUM({Queue at %s})/[Arrival rate]".formatted(serving, percent)))
            .toArray(String[]::new);
    Comparison loads =
        page.comparison(
            "Utilisation",
            Format.WHOLE_PERCENT,
            FILLINGS.stream().map(percent -> percent / 100.0).toList(),
            List.of(
                Line.shown(
                    "Load factor",
                    Format.HUNDREDTHS,
                    dashUnless(hasQueue, "[Utilisation]*max_load_factor")),
                Line.shown(
                    "Arrival rate",
                    Format.FINE,
                    dashUnless(hasQueue, "[Utilisation]*max_throughput")),
                Line.shown("End to end", Format.FINE, times)));
    page.caption(
        loads, "\"Arrivals a second, and seconds from end to end, as the bottleneck fills\"");
  }

  private static List<Column> results(String isStable) {
    return List.of(
        atHome("Visits", "a customer", Format.HUNDREDTHS, 11, "[Flow]/arrival_rate"),
        atHome("Throughput", "a second", Format.FINE, 13, "[Flow]"),
        atHome(
            "Utilisation",
            "",
            Format.PERCENT,
            12,
            dashUnless("NOT(" + Nodes.IS_DELAY + ")", "[Busy]")),
        atHome(
            "Wait",
            "seconds a visit",
            Format.FINE,
            14,
            dashUnless("AND(%s,[Flow]>0)".formatted(isStable), "[Queue]/[Flow]")),
        atHome(
            "Residence",
            "seconds in all",
            Format.FINE,
            13,
            dashUnless(isStable, "[Present]/arrival_rate")),
        atHome("Present", "on average", Format.FINE, 11, dashUnless(isStable, "[Queue]+[Work]")),
        atHome(
            "Note",
            "",
            Format.TEXT,
            13,
            "IF([Busy]>=%s,\"Overload\",IF([Flow]=0,\"Unvisited\",IF(AND([Busy]>0,[Busy]=utilisation),\"Bottleneck\",\"\")))"
                .formatted(FULL)));
  }

  /** By Jackson's theorem, each node is an M/M/c queue that is fed its flow. */
  private static List<Column> workings(Routes routes, Checks checks, String isStable) {
    return Column.join(
        List.of(
            Column.hidden(
                "Flow", "IF(AND(%s,[Is home]=1),%s,0)".formatted(checks.passed(), routes.flow())),
            Column.hidden("Work", "[Flow]*N([Service time])"),
            Column.hidden(
                "Busy",
                "IF(AND([Flow]>0,NOT(%s)),[Work]/%s,0)".formatted(Nodes.IS_DELAY, Nodes.SERVERS)),
            Column.hidden("Queue", "IF(%s,%s,0)".formatted(isStable, queue("[Flow]"))),
            Column.hidden(
                "Rank",
                "IF([Busy]>0,SUMPRODUCT(({Busy}>[Busy])+({Busy}=[Busy])*({Position}<=[Position])),0)")),
        FILLINGS.stream()
            .map(
                percent ->
                    Column.hidden(
                        "Queue at " + percent, queue("[Flow]*" + percent + "/100/utilisation")))
            .toList());
  }

  private static String queue(String flow) {
    return "IF([Busy]>0,QS.MMN_LQ(%s,[Service time],%s),0)".formatted(flow, Nodes.SERVERS);
  }

  private static Column atHome(String name, String unit, Format format, int width, String formula) {
    return Column.computed(name, unit, format, width, "IF([Is home]=1," + formula + ",\"\")");
  }

  private static String ifLimited(String formula) {
    return "IF(utilisation>0,%s,\"no limit\")".formatted(formula);
  }
}
