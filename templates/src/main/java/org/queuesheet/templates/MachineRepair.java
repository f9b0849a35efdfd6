package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.top;

import java.util.Collections;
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

/** Machines that fail at unequal rates: availability and cost by the number of repairers. */
final class MachineRepair implements Template {
  private static final int MOST_MACHINES = 500;
  private static final int CREWS_SHOWN = 12;
  private static final int CREWS_COMPARED = 7;

  @Override
  public String name() {
    return "machine-repair";
  }

  @Override
  public String summary() {
    return "Availability and cost of unequal machines, by the number of repairers";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page =
        book.report("Workshop", "Machines and repairers", "With the planned repairers", 7);
    Table table = book.table("Machines", "Each machine, with the planned repairers");
    Table crews = book.table("Crews", "By number of repairers");
    Table search = book.table("Search", "The cheapest number of repairers");
    page.input("repairers", "Repairers planned", 2, "on duty", Rule.COUNT);
    page.input("repair_time", "Mean repair time", 4, "hours", Rule.POSITIVE);
    page.input("hourly_cost", "Cost of a repairer", 40, "an hour", Rule.NON_NEGATIVE);
    page.input(
        "default_downtime_cost", "Downtime cost, if blank", 100, "an hour", Rule.NON_NEGATIVE);
    String machines = page.working("Machines", "COUNT({MTBF})");
    Checks checks =
        new Checks(
            page,
            Checks.rows(page, "Machine"),
            new Check(machines + "=0", "No machines are given."),
            Check.atMost(machines, MOST_MACHINES, "machines"));
    Solver solver = new Solver(checks.passed(), machines);
    String floor =
        page.working(
            "Downtime cost with no waiting",
            "SUMPRODUCT({Listed cost}*{Listed rate}*repair_time/(1+{Listed rate}*repair_time))");

    page.subtitle(
        "%s&\" and \"&%s"
            .formatted(
                counted(machines, "machine", "machines"),
                counted("repairers", "repairer", "repairers")));
    page.answer(
        "availability",
        "Availability",
        "with the planned repairers",
        Format.PERCENT,
        checks.guard("1-machines_down/" + machines));
    page.answer(
        "cost",
        "Cost an hour",
        "of repairers and downtime",
        Format.HUNDREDTHS,
        checks.guard("repairers*hourly_cost+SUM({Loss})"));
    page.answer(
        "best_repairers",
        "Cheapest crew",
        "repairers",
        Format.WHOLE,
        checks.guard("MATCH(MIN({Total}),{Total},0)"));
    page.answer(
        "best_cost",
        "Its cost an hour",
        "of repairers and downtime",
        Format.HUNDREDTHS,
        checks.guard("MIN({Total})"));
    page.warning(
        checks.warning(sayIf("repairers>" + machines, "There are more repairers than machines.")));

    figures(page, checks, solver);
    page.chart(
        new ComboChart(
            "Cost and availability",
            "Repairers",
            "Repairers",
            List.of(
                Axis.bars("Cost an hour", new Series("Total cost", "Cost an hour")),
                Axis.lines("Availability", new Series("Mean availability", "Availability")))));
    compareCrews(page);
    notes(page);

    table.fill(machineColumns(solver), sample);
    table.highlight(Highlight.CAUTION, "[Has fault]=1");
    crews.compute(crewColumns(solver), CREWS_SHOWN);
    crews.highlight(Highlight.STRONG, "[Repairers]=best_repairers");
    search.compute(searchColumns(solver, floor), MOST_MACHINES);
    search.hide();
  }

  private static void figures(Report page, Checks checks, Solver solver) {
    page.output(
        "machines_down",
        "Machines down",
        Format.HUNDREDTHS,
        "on average",
        checks.guard("SUM({Down})"));
    page.output(
        "throughput",
        "Repairs",
        Format.FINE,
        "an hour",
        checks.guard(page.working("Repairs", solver.solve("X", "0", "repairers"))));
    page.output(
        "utilisation",
        "Utilisation of repairers",
        Format.PERCENT,
        "",
        "throughput*repair_time/repairers");
    page.output(
        "waiting_time",
        "Wait for a repairer",
        Format.FINE,
        "hours",
        checks.guard(page.working("Wait", solver.solve("TW", "0", "repairers"))));
    page.output(
        "min_availability",
        "Lowest availability",
        Format.PERCENT,
        "of a machine",
        checks.guard("1-MAX({Down})"));
    page.figure("Cost of repairers", Format.HUNDREDTHS, "an hour", "repairers*hourly_cost");
    page.figure("Cost of downtime", Format.HUNDREDTHS, "an hour", "SUM({Loss})");
  }

  private static void notes(Report page) {
    page.notes(
        "Machines",
        "MTBF is a machine's mean running time between failures. It cannot fail while it waits or"
            + " is in repair.",
        "Repairs are exponential with one mean for all machines, take one repairer each, and are"
            + " first come, first served.");
  }

  /** Calls QUEUE_SOURCES on the machines, or gives 0 where the input is refused. */
  private record Solver(String isUsable, String machines) {
    String solve(String measure, String source, String repairers) {
      return "IF(%s,%s,0)".formatted(isUsable, call(measure, source, repairers));
    }

    String downtimeCost(String repairers) {
      return "IF(%s,SUMPRODUCT(%s,%s),0)"
          .formatted(
              isUsable,
              call("L", top("{Place}", machines), repairers),
              top("{Listed cost}", machines));
    }

    private String call(String measure, String source, String repairers) {
      return "QS.QUEUE_SOURCES(\"%s\",%s,%s,repair_time,MIN(%s,%s))"
          .formatted(measure, source, top("{Listed rate}", machines), repairers, machines);
    }
  }

  private static void compareCrews(Report page) {
    String row =
        "MAX(0,best_repairers-INDEX({Repairers},1)-%s)+COLUMN()-1".formatted(CREWS_COMPARED / 2);
    Comparison crews =
        page.comparison(
            "Repairers",
            Format.WHOLE,
            Collections.nCopies(CREWS_COMPARED, "=INDEX({Repairers}," + row + ")"),
            List.of(
                Line.shown(
                    "Availability", Format.PERCENT, "INDEX({Mean availability}," + row + ")"),
                Line.shown("Wait, hours", Format.THOUSANDTHS, "INDEX({Wait}," + row + ")"),
                Line.shown("Cost an hour", Format.HUNDREDTHS, "INDEX({Total cost}," + row + ")")));
    page.caption(crews, "\"Crews near the cheapest\"");
  }

  /**
   * In the hidden columns from Place on, row k stands for the k-th machine, past any cleared rows.
   */
  private static List<Column> machineColumns(Solver solver) {
    String isMachine = "[Number]>0";
    return Column.join(
        List.of(
            Column.input("Machine", "", Format.TEXT, 22),
            Column.input("MTBF", "hours", Format.GENERAL, 10).validated(Rule.POSITIVE),
            Column.input("Downtime cost", "an hour down", Format.GENERAL, 16)
                .validated(Rule.NON_NEGATIVE),
            Column.computed(
                "Availability", "running", Format.PERCENT, 13, dashUnless(isMachine, "1-[Down]")),
            Column.computed(
                "Time down",
                "hours a failure",
                Format.FINE,
                15,
                dashUnless(isMachine, "[MTBF]*[Down]/(1-[Down])")),
            Column.computed("Loss", "an hour", Format.HUNDREDTHS, 12, "[Down]*[Cost used]"),
            Column.hidden("Number", "IF(ISNUMBER([MTBF]),COUNT(INDEX({MTBF},1):[MTBF]),0)"),
            Column.hidden(
                "Cost used", "IF([Downtime cost]=\"\",default_downtime_cost,[Downtime cost])"),
            Column.hidden(
                "Down",
                "IF(%s,%s,0)".formatted(isMachine, solver.solve("L", "[Number]", "repairers"))),
            Column.hidden("Place", Table.POSITION),
            Column.hidden("Listed rate", listed(solver, "1/INDEX({MTBF},%s)")),
            Column.hidden("Listed cost", listed(solver, "INDEX({Cost used},%s)"))),
        Checks.faultColumns(
            "COUNTA([Machine]:[Downtime cost])>0",
            Check.required("MTBF", Rule.POSITIVE),
            Check.optional("Downtime cost", Rule.NON_NEGATIVE)));
  }

  private static String listed(Solver solver, String atRow) {
    return "IF(AND(%s,[Place]<=%s),%s,0)"
        .formatted(
            solver.isUsable(), solver.machines(), atRow.formatted("MATCH([Place],{Number},0)"));
  }

  private static List<Column> crewColumns(Solver solver) {
    return List.of(
        Column.computed(
            "Repairers",
            "",
            Format.WHOLE,
            11,
            "MAX(0,best_repairers-%s)+%s".formatted(CREWS_SHOWN / 2, Table.POSITION)),
        Column.computed(
            "Mean availability",
            "",
            Format.PERCENT,
            18,
            "1-%s/%s".formatted(solver.solve("L", "0", "[Repairers]"), solver.machines())),
        Column.computed(
            "Utilisation",
            "of repairers",
            Format.PERCENT,
            12,
            solver.solve("X", "0", "[Repairers]") + "*repair_time/[Repairers]"),
        Column.computed(
            "Wait", "hours", Format.THOUSANDTHS, 11, solver.solve("TW", "0", "[Repairers]")),
        Column.computed("Wages", "an hour", Format.HUNDREDTHS, 12, "[Repairers]*hourly_cost"),
        Column.computed(
            "Downtime", "cost an hour", Format.HUNDREDTHS, 13, solver.downtimeCost("[Repairers]")),
        Column.computed("Total cost", "an hour", Format.HUNDREDTHS, 13, "[Wages]+[Downtime]"));
  }

  /**
   * Tries one repairer more at a time, until their wages and the downtime that no crew can avoid
   * come to the best total so far.
   */
  private static List<Column> searchColumns(Solver solver, String floor) {
    return List.of(
        Column.hidden("Crew", Table.POSITION),
        Column.hidden(
            "May gain",
            "IF([Crew]=1,TRUE,AND([Crew]<=%s,[Crew]*hourly_cost+%s<[^Best]*(1-1E-9)))"
                .formatted(solver.machines(), floor)),
        Column.hidden(
            "Its downtime", "IF([May gain],%s,0)".formatted(solver.downtimeCost("[Crew]"))),
        Column.hidden("Total", "IF([May gain],[Crew]*hourly_cost+[Its downtime],\"\")"),
        Column.hidden("Best", "MIN([Total],[^Best])"));
  }
}
