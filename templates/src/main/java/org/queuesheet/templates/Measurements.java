package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.counted;
import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Comparison;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Highlight;
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/** Arrival rates, service times and patience from a raw log, and whether the usual models fit. */
final class Measurements implements Template {
  /** With fewer service times, neither the limits of their variability nor a verdict is given. */
  private static final int ENOUGH_SAMPLES = 30;

  private static final String Z = "NORMSINV((1+confidence_level)/2)";

  @Override
  public String name() {
    return "measurements";
  }

  @Override
  public String summary() {
    return "Arrival rates, service times and patience from a log, and whether the usual models fit";
  }

  @Override
  public void build(Book book, List<List<String>> sample) {
    Report page = book.report("Findings", "What the log shows", "Over the whole log", 11);
    Table hours = book.table("Hours", "By hour of day");
    Table table = book.table("Log", "The log, a row for each arrival");
    CallLog log = new CallLog(page);
    page.input("confidence_level", "Confidence of limits", 0.95, "two-sided", Rule.INNER_SHARE);
    page.input("significance", "Risk of a false \"no\"", 0.01, "in each verdict", Rule.INNER_SHARE);
    Checks checks = log.checks();
    HourlyRates rates = new HourlyRates(page, checks, log);
    PoissonVerdict poisson = new PoissonVerdict(page, checks);
    String samples = page.working("Service times", "COUNT({Service})");
    String gaveUp = page.working("Gave up, with a wait", "SUM({Timed abandon})");
    String isTestable = page.working("Enough to test", samples + ">=" + ENOUGH_SAMPLES);
    String pExponential = page.working("p, exponential", exponentialFit(isTestable));

    page.subtitle(rates.period());
    answers(page, checks, samples, gaveUp);
    poisson.answer();
    page.answer(
        "is_exponential",
        "Exponential service?",
        "\"yes\": the log does not deny it",
        Format.TEXT,
        checks.guard(
            "IF(%s,IF(%s<significance,\"no\",\"yes\"),\"unknown\")"
                .formatted(isTestable, pExponential)));
    page.warning(checks.warning(log.doubts(), rates.doubts()), 4);

    page.output("calls", "Arrivals", Format.WHOLE, "calls", checks.guard("SUM({Counted})"));
    rates.outputs();
    page.output(
        "abandonment",
        "Abandonment",
        Format.PERCENT,
        "of calls",
        checks.guard("SUM({Gave up})/calls"));
    page.output(
        "mean_wait",
        "Mean wait",
        Format.TENTHS,
        "seconds",
        checks.guard(dashUnless("COUNT({Wait})>0", "AVERAGE({Wait})")));
    page.output(
        "service_sd",
        "Deviation of service",
        Format.TENTHS,
        "seconds",
        checks.guard(dashUnless(samples + ">1", "STDEV({Service})")));
    page.output(
        "service_cv",
        "Variability of service",
        Format.HUNDREDTHS,
        "1 if exponential",
        checks.guard(
            dashUnless(
                "AND(%s>1,N(service_time)>0)".formatted(samples), "service_sd/service_time")));
    poisson.outputs();
    page.output(
        "p_exponential",
        "p, exponential service",
        Format.THOUSANDTHS,
        "",
        checks.guard(dashUnless(isTestable, pExponential)));

    page.findings(poisson.inWords(), serviceInWords());
    limits(page, checks, samples, gaveUp);
    page.chart(HourlyRates.chart());
    page.notes(
        "Log",
        "Arrivals are tested within stretches of 15 minutes or less, so their rate may vary over"
            + " the day and between days.",
        "Only served calls have a service time. Patience is all waiting time over the calls that"
            + " gave up, which takes it as exponential.");

    hours.compute(rates.columns(Z), 24);
    hours.highlight(Highlight.QUIET, "[Calls]=0");
    hours.highlight(Highlight.STRONG, "[Hour]=peak_hour");
    table.fill(Column.join(log.columns(), poisson.columns(log)), sample);
    table.highlight(Highlight.CAUTION, "[Note]<>\"\"");
  }

  private static void answers(Report page, Checks checks, String samples, String gaveUp) {
    page.answer(
        "service_time",
        "Mean service",
        "seconds, of those served",
        Format.TENTHS,
        checks.guard(dashUnless(samples + ">0", "AVERAGE({Service})")));
    String patience =
        page.working(
            "Patience",
            "IF(AND(%s>0,SUM({Wait})>0),QS.ESTIMATE_PATIENCE({Wait or 0},{Timed abandon}),0)"
                .formatted(gaveUp));
    page.answer(
        "patience",
        "Mean patience",
        "seconds before giving up",
        Format.TENTHS,
        checks.guard(dashUnless(patience + ">0", patience)));
  }

  /** Times that are all the same are as far from exponential as can be. */
  private static String exponentialFit(String isTestable) {
    return "IF(AND(%s,MAX({Service})>MIN({Service})),QS.ESTIMATE(\"P_EXPONENTIAL\",{Service}),0)"
        .formatted(isTestable);
  }

  private static String serviceInWords() {
    return "IF(is_exponential=\"yes\",\"Service times are as if"
        + " exponential.\",IF(is_exponential=\"no\",\"Service times are not exponential."
        + " \"&IF(N(service_cv)>1.1,\"They vary more, so the Erlang C waits will be too"
        + " short.\",IF(N(service_cv)<0.9,\"They vary less, so the Erlang C waits will be"
        + " too long.\",\"They vary about as much, so mean waits should be near Erlang"
        + " C's.\")),"
        + "\"A verdict on service needs %s service times.\"))".formatted(ENOUGH_SAMPLES);
  }

  /**
   * Student's limits for the mean. The others are normal on a scale of logarithms: patience by the
   * number who gave up, and the variability by the delta method, which assumes no shape.
   */
  private static void limits(Report page, Checks checks, String samples, String gaveUp) {
    String varies =
        page.working(
            "Service varies",
            "AND(%s,%s>1,MAX({Service})>MIN({Service}))".formatted(checks.passed(), samples));
    String student = "IF(" + varies + ",QS.ESTIMATE(\"%s\",{Service},confidence_level),0)";
    String low = page.working("Mean service, low", student.formatted("LOW"));
    String high = page.working("Mean service, high", student.formatted("HIGH"));
    String hasShape = "AND(%s,%s>=%s)".formatted(varies, samples, ENOUGH_SAMPLES);
    String cvFactor =
        page.working(
            "Variability, factor",
            "IF(%s,EXP(%s*SQRT(MAX(0,service_cv^2-service_cv*SKEW({Service})+(KURT({Service})+2)/4)/%s)),1)"
                .formatted(hasShape, Z, samples));
    String patienceFactor = "EXP(%s/SQRT(%s))".formatted(Z, gaveUp);
    String hasPatience = "NOT(ISTEXT(patience))";
    Comparison limits =
        page.comparison(
            "Limit",
            Format.GENERAL,
            List.of("Mean service", "Variability", "Patience"),
            List.of(
                Line.shown(
                    "Low",
                    Format.HUNDREDTHS,
                    checks.guard(dashUnless(varies, "MAX(0," + low + ")")),
                    checks.guard(dashUnless(hasShape, "service_cv/" + cvFactor)),
                    checks.guard(dashUnless(hasPatience, "patience/" + patienceFactor))),
                Line.shown("Estimate", Format.HUNDREDTHS, "service_time", "service_cv", "patience"),
                Line.shown(
                    "High",
                    Format.HUNDREDTHS,
                    checks.guard(dashUnless(varies, high)),
                    checks.guard(dashUnless(hasShape, "service_cv*" + cvFactor)),
                    checks.guard(dashUnless(hasPatience, "patience*" + patienceFactor)))));
    limits.outputs("Low", "service_time_low", "service_cv_low", "patience_low");
    limits.outputs("High", "service_time_high", "service_cv_high", "patience_high");
    page.caption(
        limits,
        "\"Limits at %s%% confidence, from \"&%s&\" and \"&%s&\". Those of variability are rough\""
            .formatted(
                value("ROUND(100*confidence_level,4)"),
                counted(samples, "service time", "service times"),
                counted(gaveUp, "call that gave up", "calls that gave up")));
  }
}
