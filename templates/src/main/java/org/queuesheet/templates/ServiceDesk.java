package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.ifStable;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Checks.Check;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.ComboChart.Axis;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** One queue against several, and the best crew and speed. Every call has a portable form. */
final class ServiceDesk implements Template {
  /** In erlangs. It leaves the search for a crew five standard deviations to spare. */
  private static final int MOST_LOAD = 100;

  private static final int CREWS_SHOWN = 12;

  @Override
  public String name() {
    return "service-desk";
  }

  @Override
  public String summary() {
    return "One shared queue against separate ones, and the servers or speed with most profit";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page = book.report("Plan", "Service desks", "The best for a shared queue", 5);
    Table desks = book.table("Desks", "Each desk with its own queue");
    Table crews = book.table("Crews", "A shared queue, by number of servers");
    page.input("service_minutes", "Mean service time", 4, "minutes", Rule.POSITIVE);
    page.input("answer_minutes", "Wait that counts as in time", 5, "minutes", Rule.NON_NEGATIVE);
    page.input("hourly_cost", "Cost of a server", 24, "an hour", Rule.POSITIVE);
    page.input("time_cost", "Cost of a customer's time", 10, "an hour", Rule.POSITIVE);
    page.input("revenue", "Revenue", 6, "a customer", Rule.NON_NEGATIVE);
    String arrivals = page.working("Arrivals", "SUM({Arrivals})");
    String servers = page.working("Servers", "SUM({Servers})");
    String places = page.working("Places", "IF(COUNT({Places})>0,SUM({Places}),\"\")");
    Checks checks =
        new Checks(
            page,
            Checks.rows(page, "Desk"),
            new Check(arrivals + "=0", "No desk has arrivals."),
            Check.atMost(servers, DeskOptima.MOST_SERVERS, "servers"),
            new Check(
                "%s*service_minutes/60>%s".formatted(arrivals, MOST_LOAD),
                "The desks have work for over %s servers, which is more than this template holds."
                    .formatted(MOST_LOAD)));
    Desk shared = new Desk(checks.passed(), arrivals, "service_minutes", servers, places);
    DeskOptima best = new DeskOptima(book, page, shared);

    page.subtitle(
        "%s&\" with \"&%s"
            .formatted(
                counted("COUNT({Arrivals})", "desk", "desks"),
                counted(servers, "server", "servers")));
    DeskPlans plans = new DeskPlans(page, checks, shared, best);
    results(page, plans);
    warning(page, checks, shared);
    page.chart(
        new ComboChart(
            "A shared queue: cost and wait",
            "Crew",
            "Servers",
            List.of(
                Axis.bars("Cost an hour", new Series("Total cost", "Cost an hour")),
                Axis.lines("Minutes", new Series("Mean wait", "Mean wait")))));
    page.notes(
        "Desks",
        "Cost is servers, customers' time in queue and service, and sales lost for want of a place."
            + " A server twice as fast costs twice as much.",
        "Customers arrive at random and never switch queues. Service is exponential, and any"
            + " server could serve any customer as fast.");

    desks.fill(deskColumns(checks), sample);
    desks.highlight(Highlight.CAUTION, "OR([Has fault]=1,[Overloaded]=1)");
    crews.compute(crewColumns(checks, shared), CREWS_SHOWN);
    crews.highlight(Highlight.STRONG, "[Crew]=best_servers");
  }

  private static void results(Report page, DeskPlans plans) {
    String waiting = "mean wait, minutes";
    Format amount = Format.HUNDREDTHS;
    page.answer(
        "separate_wait_minutes",
        "Separate queues",
        waiting,
        amount,
        plans.cell("Wait, min", "Separate"));
    page.answer(
        "shared_wait_minutes",
        "One shared queue",
        waiting,
        amount,
        plans.cell("Wait, min", "Shared"));
    page.answer(
        "best_servers",
        "Best crew",
        "servers on a shared queue",
        Format.WHOLE,
        plans.cell("Servers", "Best crew"));
    page.answer(
        "best_profit",
        "Its profit",
        "an hour, less customers' time",
        amount,
        plans.cell("Profit", "Best crew"));
    page.output(
        "best_cost", "Cost with the best crew", amount, "an hour", plans.cell("Cost", "Best crew"));
    page.output(
        "best_service_minutes",
        "Best service time, crew as is",
        amount,
        "minutes",
        plans.cell("Service, min", "Best speed"));
    page.output(
        "best_service_rate",
        "As a rate for one server",
        amount,
        "an hour",
        "IF(ISTEXT(best_service_minutes),best_service_minutes,60/best_service_minutes)");
    page.output(
        "best_speed_cost",
        "Cost at that speed",
        amount,
        "an hour",
        plans.cell("Cost", "Best speed"));
    page.output(
        "best_speed_profit",
        "Profit at that speed",
        amount,
        "an hour",
        plans.cell("Profit", "Best speed"));
  }

  private static void warning(Report page, Checks checks, Desk shared) {
    page.warning(
        checks.warning(
            sayIf(
                "SUM({Overloaded})>0",
                "Overload: the queue of row %s grows without end."
                    .formatted(
                        value(
                            "MATCH(1,{Overloaded},0)&\""
                                + " (\"&INDEX({Desk},MATCH(1,{Overloaded},0))&\")\""))),
            sayIf("NOT(" + shared.isStable() + ")", "So does the shared queue."),
            sayIf(
                "AND(%s,revenue<=(hourly_cost+time_cost)*service_minutes/60)"
                    .formatted(shared.isLimited()),
                "A customer brings no more revenue than serving costs, so the best plans turn"
                    + " customers away."),
            sayIf(
                "best_servers=" + DeskOptima.MOST_SERVERS,
                "No larger crew was tried, and one may be better.")),
        3);
  }

  private static List<Column> deskColumns(Checks checks) {
    String isSolved = "AND(%s,[Arrivals]<>\"\")".formatted(checks.passed());
    Desk desk = new Desk("[Is solved]", "[Arrivals]", "service_minutes", "[Servers]", "[Places]");
    String stable = "[Overloaded]=0";
    return Column.join(
        List.of(
            Column.input("Desk", "", Format.TEXT, 22),
            Column.input("Arrivals", "an hour", Format.GENERAL, 10).validated(Rule.NON_NEGATIVE),
            Column.input("Servers", "", Format.GENERAL, 10).validated(Rule.COUNT),
            Column.input("Places", "to wait, if limited", Format.GENERAL, 15)
                .validated(Rule.COUNT_OR_ZERO),
            result("Utilisation", "", Format.PERCENT, desk.busy("[Its lost share]")),
            result("Wait", "minutes", Format.HUNDREDTHS, ifStable(stable, "[Its mean wait]")),
            result(
                "In time",
                "of arrivals",
                Format.PERCENT,
                dashUnless("[Places]=\"\"", ifStable(stable, "[Its prompt share]"))),
            result("Turned away", "of arrivals", Format.PERCENT, "[Its lost share]"),
            Column.hidden("Is solved", isSolved),
            Column.hidden(
                "Overloaded", "IF(AND([Is solved],NOT(%s)),1,0)".formatted(desk.isStable())),
            Column.hidden("Its lost share", desk.lost()),
            Column.hidden("Its mean wait", desk.waiting()),
            Column.hidden("Its prompt share", desk.inTime()),
            Column.hidden("Served", "N([Arrivals])*(1-[Its lost share])")),
        Checks.faultColumns(
            "COUNTA([Desk]:[Places])>0",
            Check.required("Arrivals", Rule.NON_NEGATIVE),
            Check.required("Servers", Rule.COUNT),
            new Check(
                    Rule.COUNT_OR_ZERO.isBrokenBy("[Places]"),
                    "give every desk a whole number of places, 0 or more, or give none.")
                .onlyIf("COUNTA({Places})>0")));
  }

  private static Column result(String name, String unit, Format format, String formula) {
    return Column.computed(name, unit, format, 14, dashUnless("[Is solved]", formula));
  }

  private static List<Column> crewColumns(Checks checks, Desk shared) {
    Desk desk = shared.withServers("[Crew]");
    String overloaded =
        "IF(%s,0,INT(%s*service_minutes/60*(1+2E-9)))"
            .formatted(shared.isLimited(), shared.arrivals());
    return List.of(
        Column.computed(
            "Crew",
            "servers",
            Format.WHOLE,
            9,
            "MAX(%s,best_servers-%s)+%s".formatted(overloaded, CREWS_SHOWN / 2, Table.POSITION)),
        Column.computed("Busy", "of their time", Format.PERCENT, 12, desk.busy("[Lost]")),
        Column.computed(
            "Mean wait", "minutes", Format.HUNDREDTHS, 12, checks.guard(desk.waiting())),
        Column.computed("Lost", "of arrivals", Format.PERCENT, 11, checks.guard(desk.lost())),
        amount("Wages", desk.wages()),
        amount("Time cost", desk.timeCost("[Lost]", "[Mean wait]")),
        amount("Lost sales", desk.lostSales("[Lost]")),
        amount("Total cost", "[Wages]+[Time cost]+[Lost sales]"),
        amount("Profit", "revenue*%s-[Total cost]".formatted(shared.arrivals())));
  }

  private static Column amount(String name, String formula) {
    return Column.computed(name, "an hour", Format.HUNDREDTHS, 12, formula);
  }
}
