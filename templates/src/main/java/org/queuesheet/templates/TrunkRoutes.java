package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.dashUnless;

import java.util.List;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Checks.Check;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;

/**
 * The table of routes in trunk-sizing.
 *
 * <p>Where the share r of blocked attempts tries again, a load a that just meets the blocking b
 * makes attempts of a / (1 - r b). So the plain Erlang B solvers serve for retries too.
 */
final class TrunkRoutes {
  private static final String IS_ENGSET = "[Sources]<>\"\"";
  private static final String FIRST_ATTEMPTS = "(1-[Again]*[Goal])";

  private TrunkRoutes() {}

  static Checks checks(Report page) {
    return new Checks(
        page, Checks.rows(page, "Route"), new Check("SUM({In use})=0", "No routes are given."));
  }

  static List<Column> columns(Checks checks) {
    return Column.join(inputs(), results(checks), faults(), workings(checks));
  }

  private static List<Column> inputs() {
    return List.of(
        Column.input("Route", "", Format.TEXT, 20),
        Column.input("Calls", "an hour", Format.GENERAL, 9).validated(Rule.NON_NEGATIVE),
        Column.input("Holding time", "seconds", Format.GENERAL, 13).validated(Rule.NON_NEGATIVE),
        Column.input("Load", "or erlangs", Format.GENERAL, 10).validated(Rule.NON_NEGATIVE),
        Column.input("Trunks", "installed", Format.GENERAL, 9).validated(Rule.COUNT_OR_ZERO),
        Column.input("Sources", "if few", Format.GENERAL, 10).validated(Rule.COUNT),
        Column.input("Route retry", "if its own", Format.TYPED_PERCENT, 12)
            .validated(Rule.SHARE_UNDER_ONE),
        Column.input("Route target", "if its own", Format.TYPED_PERCENT, 13)
            .validated(Rule.INNER_SHARE));
  }

  private static List<Column> results(Checks checks) {
    String model = "IF(%s,\"Engset\",IF([Again]>0,\"Retries\",\"Erlang B\"))".formatted(IS_ENGSET);
    return List.of(
        result(checks, "Model", "", Format.TEXT, model),
        result(checks, "Offered", "erlangs", Format.HUNDREDTHS, "[Erlangs]"),
        result(checks, "Erlang B", "trunks", Format.WHOLE, "[Plain]"),
        result(
            checks, "Needed", "trunks", Format.WHOLE, "group_size*ROUNDUP([Fewest]/group_size,0)"),
        result(checks, "Change", "trunks", Format.SIGNED, "[Needed]-N([Trunks])"),
        result(
            checks,
            "Blocking",
            "as installed",
            Format.SMALL_PERCENT,
            dashUnless("[Trunks]<>\"\"", "[Lost]")),
        result(
            checks,
            "Most load",
            "as installed",
            Format.HUNDREDTHS,
            dashUnless("AND(N([Trunks])>0,[Sources]=\"\")", "[Limit]")));
  }

  private static Column result(
      Checks checks, String name, String unit, Format format, String formula) {
    return Column.computed(
        name, unit, format, 11, "IF([In use]=1,%s,\"\")".formatted(checks.guard(formula)));
  }

  private static List<Column> faults() {
    return Checks.faultColumns(
        "[In use]=1",
        new Check(
            "([Load]=\"\")=([Calls]=\"\")", "give either calls with a holding_time, or a load."),
        Check.optional("Calls", Rule.NON_NEGATIVE),
        Check.required("Holding time", Rule.POSITIVE).onlyIf("N([Calls])>0"),
        Check.optional("Load", Rule.NON_NEGATIVE),
        Check.optional("Trunks", Rule.COUNT_OR_ZERO),
        Check.optional("Sources", Rule.COUNT),
        Check.optional("Route retry", Rule.SHARE_UNDER_ONE),
        Check.optional("Route target", Rule.INNER_SHARE),
        new Check("N([Route retry])>0", "give sources or a route_retry: Engset has no retries.")
            .onlyIf(IS_ENGSET),
        new Check("[Erlangs]>=[Sources]", "the load must be under 1 erlang for each source.")
            .onlyIf(IS_ENGSET));
  }

  private static List<Column> workings(Checks checks) {
    String isInstalled = "AND([Is sized]=1,[Trunks]<>\"\")";
    return List.of(
        Column.hidden("In use", "IF(COUNTA([Route]:[Route target])>0,1,0)"),
        Column.hidden("Erlangs", "N(load_factor)*(N([Load])+N([Calls])*N([Holding time])/3600)"),
        Column.hidden("Is sized", "IF(AND(%s,[Erlangs]>0),1,0)".formatted(checks.passed())),
        Column.hidden("Goal", "IF([Route target]=\"\",target_blocking,[Route target])"),
        Column.hidden(
            "Again", "IF(%s,0,IF([Route retry]=\"\",retry,[Route retry]))".formatted(IS_ENGSET)),
        Column.hidden("Plain", "IF([Is sized]=1,QS.ERLANGB_SERVERS([Erlangs],[Goal]),0)"),
        Column.hidden(
            "Fewest",
            "IF([Is sized]=1,IF(%s,QS.ENGSET_SERVERS([Erlangs],[Sources],[Goal]),QS.ERLANGB_SERVERS([Erlangs]/%s,[Goal])),0)"
                .formatted(IS_ENGSET, FIRST_ATTEMPTS)),
        Column.hidden(
            "Lost",
            "IF(%s,IF(%s,QS.ENGSET([Trunks],[Erlangs],[Sources]),QS.ERLANGB_RETRY([Trunks],[Erlangs],[Again])),0)"
                .formatted(isInstalled, IS_ENGSET)),
        Column.hidden("Attempts", "IF(%s,[Erlangs]/(1-[Again]*[Lost]),0)".formatted(isInstalled)),
        Column.hidden("Short", "IF([In use]=1,MAX(0,[Change]),0)"),
        Column.hidden("Over", "IF(%s,IF([Trunks]<[Fewest],1,0),0)".formatted(isInstalled)),
        Column.hidden(
            "Limit",
            "IF(AND(%s,N([Trunks])>0,[Sources]=\"\"),QS.ERLANGB_LOAD([Trunks],[Goal])*%s,0)"
                .formatted(checks.passed(), FIRST_ATTEMPTS)));
  }
}
