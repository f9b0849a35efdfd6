package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.sayIf;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.ComboChart.Axis;
import org.queuesheet.templates.kit.ComboChart.Series;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** The trunks that each route needs, and a traffic table. Every call has a portable form. */
final class TrunkSizing implements Template {
  private static final int TRAFFIC_ROWS = 40;

  /** The traffic table's grades of service, in percent. */
  private static final List<String> GRADES = List.of("0.1", "0.5", "1", "2", "5");

  @Override
  public String name() {
    return "trunk-sizing";
  }

  @Override
  public String summary() {
    return "Trunks for each route by Erlang B, with retries or by Engset, and a traffic table";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page = book.report("Plan", "Trunk sizing", "Over all routes", 7);
    Table routes = book.table("Routes", "Routes in their busy hour");
    Table traffic = book.table("Traffic", "Erlang B traffic table");
    page.input("target_blocking", "Target for blocking", 0.01, "of attempts", Rule.INNER_SHARE);
    page.input("retry", "Blocked calls that try again", 0, "of attempts", Rule.SHARE_UNDER_ONE);
    page.input("load_factor", "Multiply all traffic by", 1, "times", Rule.POSITIVE);
    page.input("group_size", "Trunks come in groups of", 1, "trunks", Rule.COUNT);
    page.input("trunk_cost", "Cost of a trunk", 15, "a month", Rule.NON_NEGATIVE);
    page.input("table_start", "Traffic table starts at", 1, "trunks", Rule.COUNT);
    page.input("table_step", "Traffic table steps by", 1, "trunks", Rule.COUNT);
    Checks checks = TrunkRoutes.checks(page);

    page.subtitle(counted("SUM({In use})", "route", "routes"));
    String attempts = page.working("Attempts on installed trunks", "SUM({Attempts})");
    answers(page, checks, attempts);
    figures(page, checks, attempts);
    page.chart(
        new ComboChart(
            "Trunks by route",
            "Route",
            "Route",
            List.of(
                Axis.bars(
                    "Trunks", new Series("Trunks", "Installed"), new Series("Needed", "Needed")))));
    page.notes(
        "Routes",
        "Give a route its busy-hour calls and holding time, or its load. That is offered traffic:"
            + " first attempts, the blocked ones too.",
        "Calls arrive at random and none waits (Erlang B). A retry counts as a new random call."
            + " A route with sources is by Engset, without retries.");

    routes.fill(TrunkRoutes.columns(checks), sample);
    routes.highlight(Highlight.CAUTION, "OR([Has fault]=1,[Over]=1)");
    traffic.compute(trafficColumns(checks), TRAFFIC_ROWS);
    traffic.footnote("The most erlangs that may be offered, at each share of calls blocked.");
  }

  private static void answers(Report page, Checks checks, String attempts) {
    page.answer(
        "trunks_needed",
        "Trunks needed",
        "to meet every target",
        Format.WHOLE,
        checks.guard("SUM({Needed})"));
    page.answer(
        "trunks_to_add",
        "Trunks to add",
        "on routes that are short",
        Format.WHOLE,
        checks.guard("SUM({Short})"));
    page.answer(
        "routes_over_target",
        "Routes over target",
        "with the installed trunks",
        Format.WHOLE,
        checks.guard("SUM({Over})"));
    page.answer(
        "blocking",
        "Blocking",
        "of traffic on installed trunks",
        Format.SMALL_PERCENT,
        checks.guard(dashUnless(attempts + ">0", "SUMPRODUCT({Attempts},{Lost})/" + attempts)));
    page.warning(
        checks.warning(
            sayIf(
                "AND(retry>0,COUNT({Sources})>0)",
                "retry is left out on routes with sources, since Engset has no retries.")));
  }

  private static void figures(Report page, Checks checks, String attempts) {
    page.output(
        "offered_load",
        "Traffic offered",
        Format.HUNDREDTHS,
        "erlangs",
        checks.guard("SUM({Offered})"));
    page.output(
        "trunks_installed", "Trunks installed", Format.WHOLE, "", checks.guard("SUM({Trunks})"));
    page.output(
        "trunks_spare",
        "Trunks to spare",
        Format.WHOLE,
        "",
        "trunks_installed+trunks_to_add-trunks_needed");
    page.output(
        "worst_blocking",
        "Highest blocking",
        Format.SMALL_PERCENT,
        "of attempts",
        checks.guard(dashUnless(attempts + ">0", "MAX({Lost})")));
    page.nameOutput(
        "worst_route",
        "On the route",
        checks.guard(
            dashUnless("MAX({Lost})>0", "INDEX({Route},MATCH(MAX({Lost}),{Lost},0))&\"\"")));
    page.output(
        "cost", "Cost of the needed trunks", Format.WHOLE, "a month", "trunks_needed*trunk_cost");
  }

  private static List<Column> trafficColumns(Checks checks) {
    String lines = "table_start+table_step*(%s-1)".formatted(Table.POSITION);
    return Column.join(
        List.of(Column.computed("Group", "trunks", Format.WHOLE, 10, checks.guard(lines))),
        GRADES.stream().map(grade -> loadColumn(grade + "%", grade + "/100")).toList(),
        List.of(loadColumn("Your target", "target_blocking")));
  }

  private static Column loadColumn(String name, String blocking) {
    return Column.computed(
        name, "erlangs", Format.THOUSANDTHS, 13, "QS.ERLANGB_LOAD([Group]," + blocking + ")");
  }
}
