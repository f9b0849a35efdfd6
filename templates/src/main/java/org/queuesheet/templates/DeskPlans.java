package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.ifStable;

import java.util.List;
import java.util.function.Function;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Comparison;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;

/** Four ways to run service-desk, side by side: apart, shared, and shared at each optimum. */
final class DeskPlans {
  private final Checks checks;
  private final List<Desk> pooled;
  private final Comparison table;

  DeskPlans(Report page, Checks checks, Desk shared, DeskOptima best) {
    this.checks = checks;
    pooled =
        List.of(shared, shared.withServers(best.servers()), shared.withMinutes(best.minutes()));
    String arrivals = shared.arrivals();
    String perArrival =
        "IF(%s,SUMPRODUCT({Arrivals},%%s)/%s,0)".formatted(checks.passed(), arrivals);
    String stable = "[Is stable]";
    table =
        page.comparison(
            "Queues",
            Format.GENERAL,
            List.of("Separate", "Shared", "Best crew", "Best speed"),
            List.of(
                Line.hidden("Exists", "TRUE", "TRUE", "TRUE", best.hasSpeed()),
                working("Is stable", "SUM({Overloaded})=0", Desk::isStable),
                working("Crew", shared.servers(), Desk::servers),
                working("Minutes", "service_minutes", Desk::minutes),
                working("Loss", perArrival.formatted("{Its lost share}"), Desk::lost),
                working(
                    "Waiting",
                    "IF(%s,SUMPRODUCT({Served},{Its mean wait})/SUM({Served}),0)"
                        .formatted(checks.passed()),
                    Desk::waiting),
                working("Prompt", perArrival.formatted("{Its prompt share}"), Desk::inTime),
                working(
                    "Total",
                    shared.cost("[Loss]", "[Waiting]"),
                    desk -> desk.cost("[Loss]", "[Waiting]")),
                shown("Servers", Format.WHOLE, "[Crew]"),
                shown("Service, min", Format.HUNDREDTHS, "[Minutes]"),
                shown("Utilisation", Format.PERCENT, arrivals + "*(1-[Loss])*[Minutes]/60/[Crew]"),
                shown("Wait, min", Format.HUNDREDTHS, ifStable(stable, "[Waiting]")),
                shown(
                    "In time",
                    Format.PERCENT,
                    dashUnless("NOT(" + shared.isLimited() + ")", ifStable(stable, "[Prompt]"))),
                shown("Turned away", Format.PERCENT, "[Loss]"),
                shown("Cost", Format.HUNDREDTHS, ifStable(stable, "[Total]")),
                shown(
                    "Profit",
                    Format.HUNDREDTHS,
                    ifStable(stable, "revenue*" + arrivals + "-[Total]"))));
    page.caption(table, "\"Four ways to run it, with the cost and profit of an hour\"");
    table.outputs("In time", "separate_service_level", "shared_service_level");
    table.outputs("Turned away", "separate_loss", "shared_loss");
    table.outputs("Cost", "separate_cost", "shared_cost");
    table.outputs("Profit", "separate_profit", "shared_profit");
  }

  /** The address of a figure, by the names of its line and its plan. */
  String cell(String line, String plan) {
    return table.cell(line, plan);
  }

  private Line working(String name, String separate, Function<Desk, String> formula) {
    return Line.hidden(
        name,
        separate,
        formula.apply(pooled.get(0)),
        formula.apply(pooled.get(1)),
        formula.apply(pooled.get(2)));
  }

  private Line shown(String name, Format format, String formula) {
    return Line.shown(name, format, checks.guard(dashUnless("[Exists]", formula)));
  }
}
