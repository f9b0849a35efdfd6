package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.FULL;
import static org.queuesheet.templates.kit.Formulas.counted;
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
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** A pool of servers with one queue (M/M/c). Every call has a portable form. */
final class ServerCapacity implements Template {
  private static final String POOL = "arrival_rate,service_time,servers";
  private static final int CURVE_POINTS = 19;

  @Override
  public String name() {
    return "server-capacity";
  }

  @Override
  public String summary() {
    return "Response times, buffer size and room to grow of a pool of servers";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page = book.report("Capacity", "Server capacity", "At today's load", 9);
    Table curve = book.table("Curve", "Response time against utilisation");
    page.input("arrival_rate", "Requests", 100, "a second", Rule.POSITIVE);
    page.input("service_time", "Mean service time", 0.05, "seconds", Rule.POSITIVE);
    page.input("servers", "Servers or workers", 8, "on one queue", Rule.COUNT);
    page.input("target_time", "Target response time", 0.2, "seconds", Rule.POSITIVE);
    page.input("target_share", "Share to finish within it", 0.95, "of requests", Rule.INNER_SHARE);
    page.input("max_utilisation", "Utilisation to plan for", 0.85, "at most", Rule.INNER_SHARE);
    page.input("max_loss", "Loss at a full buffer", 0.001, "at most", Rule.INNER_SHARE);
    page.input("monthly_growth", "Growth of requests", 0.03, "a month", Rule.SHARE);
    Checks checks =
        new Checks(
            page,
            new Check(
                "MAX(servers,arrival_rate*service_time)>" + Headroom.MOST_SERVERS,
                "servers, and arrival_rate times service_time, may be at most %s."
                    .formatted(Headroom.MOST_SERVERS)));
    String isStable =
        page.working("Stable", "IF(%s,utilisation<%s,FALSE)".formatted(checks.passed(), FULL));
    Pool pool = new Pool(page, checks, isStable);
    Buffers buffers = new Buffers(book, page, checks, isStable);
    Headroom headroom = new Headroom(book, page, checks);

    page.subtitle(
        checks.guard(
            "%s&\", with a target of %s%% of requests within %s seconds\""
                .formatted(
                    counted("servers", "server", "servers"),
                    value("ROUND(100*target_share,4)"),
                    value("target_time"))));
    answers(page, checks, pool, headroom);
    page.warning(
        checks.warning(
            sayIf(
                "NOT(" + isStable + ")",
                "Overload: the servers get %s%% of the work that they can do, so the queue grows without end."
                    .formatted(value("ROUND(100*utilisation,0)"))),
            headroom.unreachable()));
    figures(page, pool, buffers, headroom);
    page.findings(headroom.inWords());

    page.chart(
        new ComboChart(
            "Response time against utilisation",
            "Utilisation",
            "Utilisation of the servers",
            List.of(
                Axis.lines(
                    "Response time, seconds",
                    new Series("Percentile", "At the target share"),
                    new Series("Mean", "Mean"),
                    new Series("Target", "Target")))));
    comparePercentiles(page, pool);
    compareGrowth(page, checks);
    page.notes(
        "A response is the wait plus the service. Times are for an unlimited buffer; the sheet"
            + " Buffers shows what a limit does.",
        "Requests arrive at random at a steady rate, so give that of the busy hour. Service is"
            + " exponential and first come, first served (M/M/c).");

    curve.compute(curveColumns(checks), CURVE_POINTS);
    curve.highlight(Highlight.CAUTION, "[Percentile]>target_time");
    curve.footnote("Shaded rows miss the target. Percentile is at the target share.");
  }

  /** Keeps a call in a hidden cell that always holds a number, as Calc needs to show it cached. */
  private record Pool(Report page, Checks checks, String isStable) {
    String result(String label, String call) {
      return shown(page.working(label, hidden(call)));
    }

    String hidden(String call) {
      return "IF(%s,%s,0)".formatted(isStable, call);
    }

    String shown(String cell) {
      return checks.guard(ifStable(isStable, cell));
    }
  }

  private static void answers(Report page, Checks checks, Pool pool, Headroom headroom) {
    page.answer(
        "utilisation",
        "Utilisation",
        "of the servers' time",
        Format.PERCENT,
        checks.guard("arrival_rate*service_time/servers"));
    page.answer(
        "percentile_time",
        "Response time",
        "seconds, at the target share",
        Format.FINE,
        pool.result("Percentile", "QS.PERCENTILE_TR(target_share," + POOL + ")"));
    headroom.answers();
  }

  private static void figures(Report page, Pool pool, Buffers buffers, Headroom headroom) {
    page.output(
        "response_time",
        "Mean response",
        Format.FINE,
        "seconds",
        pool.shown("waiting_time+service_time"));
    page.output(
        "waiting_time",
        "Mean wait",
        Format.FINE,
        "seconds",
        pool.result("Wait", "QS.MMN_TW(" + POOL + ")"));
    page.output(
        "within_target",
        "Within the target time",
        Format.SMALL_PERCENT,
        "of requests",
        pool.result("In time", "QS.PROB_TR(target_time," + POOL + ")"));
    page.output(
        "share_waiting",
        "Have to wait",
        Format.SMALL_PERCENT,
        "of requests",
        pool.result("Waiting", "QS.ERLANGC(servers,arrival_rate*service_time)"));
    page.output(
        "in_system",
        "Requests in the system",
        Format.FINE,
        "on average",
        pool.shown("arrival_rate*response_time"));
    buffers.output();
    headroom.outputs();
  }

  private static void comparePercentiles(Report page, Pool pool) {
    page.caption(
        page.comparison(
            "Percentile",
            Format.TYPED_PERCENT,
            List.of(0.5, 0.75, 0.9, 0.95, 0.99, 0.999, 0.9999),
            List.of(
                Line.hidden("TR", pool.hidden("QS.PERCENTILE_TR([Percentile]," + POOL + ")")),
                Line.hidden("TW", pool.hidden("QS.PERCENTILE_TW([Percentile]," + POOL + ")")),
                Line.shown("Response", Format.FINE, pool.shown("[TR]")),
                Line.shown("Wait", Format.FINE, pool.shown("[TW]")))),
        "\"Percentiles at today's load, in seconds\"");
  }

  private static void compareGrowth(Report page, Checks checks) {
    String fits = "[Busy]<" + FULL;
    String call = "IF(%s,IF(%s,%%s,0),0)".formatted(checks.passed(), fits);
    String grown = "[Requests],service_time,servers)";
    page.caption(
        page.comparison(
            "Growth",
            Format.WHOLE_PERCENT,
            List.of(0, 0.1, 0.2, 0.3, 0.5, 0.75, 1),
            List.of(
                Line.shown("Requests", Format.FINE, checks.guard("arrival_rate*(1+[Growth])")),
                Line.shown("Busy", Format.PERCENT, "utilisation*(1+[Growth])"),
                Line.hidden("TR", call.formatted("QS.PERCENTILE_TR(target_share," + grown)),
                Line.hidden("Share", call.formatted("QS.PROB_TR(target_time," + grown)),
                Line.shown("Seconds", Format.FINE, ifStable(fits, "[TR]")),
                Line.shown("In time", Format.SMALL_PERCENT, ifStable(fits, "[Share]")))),
        "\"As requests grow: the response time at the target share, and the share in time\"");
  }

  private static List<Column> curveColumns(Checks checks) {
    String pool = "[Requests],service_time,servers)";
    return List.of(
        Column.computed(
            "Utilisation",
            "",
            Format.WHOLE_PERCENT,
            13,
            "(%s)/%s".formatted(Table.POSITION, CURVE_POINTS + 1)),
        Column.computed(
            "Requests",
            "a second",
            Format.FINE,
            13,
            checks.guard("[Utilisation]*servers/service_time")),
        Column.computed("Mean", "seconds", Format.FINE, 13, "QS.MMN_TR(" + pool),
        Column.computed(
            "Percentile", "seconds", Format.FINE, 13, "QS.PERCENTILE_TR(target_share," + pool),
        Column.computed(
            "In time", "of requests", Format.SMALL_PERCENT, 13, "QS.PROB_TR(target_time," + pool),
        Column.hidden("Target", "target_time"));
  }
}
