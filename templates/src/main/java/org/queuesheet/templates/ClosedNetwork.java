package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.top;

import java.util.List;
import org.queuesheet.templates.kit.Bisection;
import org.queuesheet.templates.kit.Bisection.Problem;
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

/** Throughput and response against the number of users, who think between their requests. */
final class ClosedNetwork implements Template {
  private static final int POINTS = 20;

  /** The search for the most users halves its range so many times. */
  private static final int HALVINGS = 17;

  private static final int MOST_USERS = 100_000;

  @Override
  public String name() {
    return "closed-network";
  }

  @Override
  public String summary() {
    return "Throughput and response time against the number of users of a system";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page =
        book.report("System", "Closed network: users and response", "Over the whole system", 5);
    Table table = book.table("Nodes", "Nodes and their service demands");
    Table curve = book.table("Curve", "By number of users");
    Table stations = book.table("Stations", "The nodes, after one for thinking");
    Table search = book.table("Search", "The most users within the target");
    page.input("users", "Users", 200, "logged on", Rule.COUNT);
    page.input("think_time", "Mean think time", 10, "seconds", Rule.NON_NEGATIVE);
    page.input("target_time", "Target for mean response", 1, "seconds", Rule.POSITIVE);
    page.input("chart_users", "End of the chart, 0 to choose", 0, "users", Rule.COUNT_OR_ZERO);
    String rows = page.working("Rows", "MAX(1,MAX({Last used}))");
    Checks checks =
        new Checks(
            page,
            Nodes.atMost(rows),
            Checks.rows(page, "Node"),
            new Check("SUM({Service demand})=0", "No node has a service_demand."),
            new Check(
                "MAX(users,chart_users)>" + MOST_USERS,
                "users and chart_users may be at most %s.".formatted(MOST_USERS)));
    Solver solver = new Solver(checks.passed(), rows + "+1");
    String throughput = page.working("Throughput", solver.solve("X", "0", "users"));
    // Networks of thousands of servers pass the function's limit of work sooner.
    String reach =
        page.working(
            "Most users to try",
            "MAX(users,10000,MIN(%s,ROUND(1E8/MAX(1,SUM({Server count})),-3)))"
                .formatted(MOST_USERS));
    String slowest = page.working("Greatest demand on one server", "MAX({Per server})");

    page.subtitle(
        "%s&\" on \"&%s"
            .formatted(
                counted("users", "user", "users"),
                counted("COUNT({Service demand})", "node", "nodes")));
    answers(page, checks, throughput, reach, mostUsers(search, solver, slowest, reach));
    figures(page, checks, slowest);
    String step =
        page.working(
            "Users between points",
            "MAX(1,ROUNDUP(IF(chart_users>0,chart_users,MAX(users,MIN(%s,2*N(saturation_users))))/%s,0))"
                .formatted(reach, POINTS));

    page.chart(
        new ComboChart(
            "Throughput and response time",
            "Number of users",
            "Users",
            List.of(
                Axis.lines("Requests a second", new Series("Throughput", "Throughput")),
                Axis.lines("Seconds", new Series("Response time", "Response time")))));
    notes(page);

    table.fill(nodeColumns(solver), sample);
    table.highlight(Highlight.CAUTION, "[Has fault]=1");
    table.highlight(Highlight.STRONG, "[Note]=\"Bottleneck\"");
    curve.compute(curveColumns(solver, step, slowest), POINTS);
    curve.highlight(Highlight.CAUTION, "[Response time]>target_time");
    stations.compute(stationColumns(rows), Nodes.MOST + 1);
    stations.hide();
  }

  private static void answers(
      Report page, Checks checks, String throughput, String reach, String found) {
    page.answer(
        "response_time",
        "Response time",
        "seconds, on average",
        Format.FINE,
        checks.guard("SUM({Residence})"));
    page.answer(
        "throughput", "Throughput", "requests a second", Format.FINE, checks.guard(throughput));
    page.nameAnswer(
        "bottleneck",
        "Bottleneck",
        "the busiest node",
        checks.guard(Nodes.busiest("{Per server}")));
    page.answer(
        "max_users",
        "Most users",
        "within the target",
        Format.WHOLE,
        checks.guard("IF(%1$s>=%2$s,%2$s&\"+\",%1$s)".formatted(found, reach)));
    page.warning(checks.warning(sayIf("max_users=0", "Even one user alone misses the target.")));
  }

  private static void figures(Report page, Checks checks, String slowest) {
    page.output(
        "utilisation",
        "Utilisation of the bottleneck",
        Format.PERCENT,
        "",
        "throughput*" + slowest);
    page.output(
        "max_throughput",
        "Most it can take",
        Format.FINE,
        "a second",
        checks.guard("IF(%1$s>0,1/%1$s,\"no limit\")".formatted(slowest)));
    page.output(
        "min_response_time",
        "Response with no waiting",
        Format.FINE,
        "seconds",
        checks.guard("SUM({Service demand})"));
    page.output(
        "saturation_users",
        "Knee of the curves",
        Format.TENTHS,
        "users",
        "IF(ISTEXT(max_throughput),max_throughput,(min_response_time+think_time)*max_throughput)");
    page.output(
        "in_system",
        "Requests in the system",
        Format.FINE,
        "on average",
        "throughput*response_time");
  }

  private static void notes(Report page) {
    page.notes(
        "Nodes",
        "A service demand is the seconds of work that one request brings a node, over all its"
            + " visits. Servers inf makes a pure delay.",
        "Each user thinks, sends one request and waits for it. Service is exponential, or the node"
            + " shares its time among requests.");
  }

  /** Calls NETWORK_CLOSED on the first so many stations, or gives 1 where the input is refused. */
  private record Solver(String isUsable, String stations) {
    String solve(String measure, String node, String users) {
      return "IF(%s,QS.NETWORK_CLOSED(\"%s\",%s,%s,%s,%s,%s),1)"
          .formatted(
              isUsable,
              measure,
              node,
              users,
              top("{Visits}", stations),
              top("{Time}", stations),
              top("{Places}", stations));
    }
  }

  private static List<Column> nodeColumns(Solver solver) {
    String works = "[Demand]>0";
    return Column.join(
        List.of(
            Nodes.nameColumn(),
            Column.input("Service demand", "seconds", Format.GENERAL, 17)
                .validated(Rule.NON_NEGATIVE),
            Nodes.serversColumn(),
            Column.computed(
                "Utilisation",
                "",
                Format.PERCENT,
                12,
                dashUnless("[Per server]>0", "throughput*[Per server]")),
            Column.computed(
                "Residence", "seconds a request", Format.FINE, 17, "[Present]/throughput"),
            Column.computed(
                "Present",
                "on average",
                Format.FINE,
                12,
                "IF(%s,%s,0)".formatted(works, solver.solve("L", Table.POSITION + "+1", "users"))),
            Column.computed(
                "Note",
                "",
                Format.TEXT,
                13,
                "IF(AND([Per server]>0,[Per server]=MAX({Per server})),\"Bottleneck\",\"\")"),
            Column.hidden("Demand", "N([Service demand])"),
            Column.hidden(
                "Per server",
                "IF(AND(%s,[Has fault]=0,NOT(%s)),[Service demand]/%s,0)"
                    .formatted(works, Nodes.IS_DELAY, Nodes.SERVERS)),
            Column.hidden("Server count", "IF([Per server]>0,%s,\"inf\")".formatted(Nodes.SERVERS)),
            Column.hidden(
                "Last used", "IF(COUNTA([Node]:[Servers])>0,%s,0)".formatted(Table.POSITION))),
        Checks.faultColumns(
            "[Last used]>0",
            new Check("TRIM([Node])=\"\"", "every row needs the name of its node."),
            Check.required("Service demand", Rule.NON_NEGATIVE),
            Check.optional("Servers", Rule.SERVERS)));
  }

  private static List<Column> curveColumns(Solver solver, String step, String slowest) {
    return List.of(
        Column.computed(
            "Number of users", "", Format.WHOLE, 17, "(%s)*%s".formatted(Table.POSITION, step)),
        Column.computed(
            "Throughput",
            "requests a second",
            Format.FINE,
            18,
            solver.solve("X", "0", "[Number of users]")),
        Column.computed(
            "Response time",
            "seconds",
            Format.FINE,
            16,
            "[Number of users]/[Throughput]-think_time"),
        Column.computed(
            "Bottleneck", "utilisation", Format.PERCENT, 13, "[Throughput]*" + slowest));
  }

  /** Station 1 is the thinking. One that has no work gets no visits. */
  private static List<Column> stationColumns(String rows) {
    return List.of(
        Column.hidden("Node row", Table.POSITION + "-1"),
        Column.hidden(
            "Work",
            "IF([Node row]=0,think_time,IF([Node row]>%s,0,INDEX({Demand},[Node row])))"
                .formatted(rows)),
        Column.hidden("Visits", "IF([Work]>0,1,0)"),
        Column.hidden("Time", "IF([Work]>0,[Work],1)"),
        Column.hidden(
            "Places", "IF(OR([Node row]=0,[Visits]=0),\"inf\",INDEX({Server count},[Node row]))"));
  }

  /**
   * Bisection, since the response time grows with the users. It starts from the bound that no more
   * users meet the target than the bottleneck can serve in a think time and a response.
   */
  private static String mostUsers(Table search, Solver solver, String slowest, String reach) {
    String bound =
        "IF(%1$s>0,MIN(%2$s,INT((target_time+think_time)/%1$s)+1),%2$s)+1"
            .formatted(slowest, reach);
    String cycle = "[Tried]/" + solver.solve("X", "0", "[Tried]");
    String isOnTarget = "[Measure]<=(target_time+think_time)*(1+1E-12)";
    return Bisection.whole(search, HALVINGS, new Problem("0", bound, cycle, isOnTarget)).low();
  }
}
