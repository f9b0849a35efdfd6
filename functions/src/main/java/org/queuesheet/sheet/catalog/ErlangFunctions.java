package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.SheetFunction.declare;

import java.util.List;
import java.util.stream.Stream;
import org.queuesheet.models.erlang.Engset;
import org.queuesheet.models.erlang.ErlangB;
import org.queuesheet.models.erlang.ErlangC;
import org.queuesheet.models.erlang.Molina;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.portable.ErlangForms;

/** The teletraffic formulas and their inverses. */
final class ErlangFunctions {
  private static final Parameter ANY_SERVERS =
      number("servers", Domain.FRACTIONAL_SERVERS, "Lines or agents; may be fractional.");
  private static final Parameter SERVERS = number("servers", Domain.SERVERS, "Lines or agents.");
  private static final Parameter LOAD =
      number(
          "load",
          Domain.NON_NEGATIVE,
          "Offered load in erlangs: call rate times mean call length.");
  private static final Parameter CARRIED_LOAD =
      number(
          "carried_load",
          Domain.NON_NEGATIVE,
          "Measured mean number of busy servers; under servers.");
  private static final Parameter BLOCKING =
      number("blocking", Domain.SHARE, "Greatest share of calls that may be lost.");
  private static final Parameter BLOCKING_MET =
      number("blocking", Domain.SHARE_UNDER_ONE, BLOCKING.meaning());
  private static final Parameter P_WAIT =
      number("p_wait", Domain.SHARE, "Greatest share of calls that may have to wait.");
  private static final Parameter P_WAIT_MET =
      number("p_wait", Domain.SHARE_UNDER_ONE, P_WAIT.meaning());
  private static final Parameter RETRY =
      number("retry", Domain.SHARE, "Share of blocked attempts that try again.");
  private static final Parameter SOURCES =
      number("sources", Domain.COUNT, "Number of callers who share the servers.");

  private ErlangFunctions() {}

  static List<SheetFunction> all() {
    return Stream.concat(erlang().stream(), otherLossFormulas().stream()).toList();
  }

  private static List<SheetFunction> erlang() {
    return List.of(
        declare(
                "ERLANGB",
                "Share of calls lost, where a call that finds all servers busy goes away (Erlang"
                    + " B).")
            .takes(ANY_SERVERS, LOAD)
            .example(0.121661064252952, 10, 8)
            .portable(ErlangForms::blocking)
            .computes(in -> ErlangB.blocking(in.number(ANY_SERVERS), in.number(LOAD))),
        declare(
                "ERLANGC",
                "Share of calls that wait, where everyone waits until served (Erlang C). It is 1"
                    + " once the load reaches the servers.")
            .takes(ANY_SERVERS, LOAD)
            .example(0.409180150796444, 10, 8)
            .portable(ErlangForms::delay)
            .computes(in -> ErlangC.waitProbability(in.number(ANY_SERVERS), in.number(LOAD))),
        declare(
                "ERLANGB_SERVERS",
                "Fewest servers that keep Erlang B blocking at or under a target.")
            .takes(LOAD, BLOCKING)
            .example(15, 8, 0.01)
            .portable(ErlangForms::serversForBlocking)
            .computes(in -> ErlangB.servers(in.number(LOAD), in.number(BLOCKING))),
        declare(
                "ERLANGC_SERVERS",
                "Fewest servers that keep the share of calls that wait at or under a target.")
            .takes(LOAD, P_WAIT)
            .example(12, 8, 0.2)
            .portable(ErlangForms::serversForDelay)
            .computes(in -> ErlangC.servers(in.number(LOAD), in.number(P_WAIT))),
        declare(
                "ERLANGB_LOAD",
                "Offered load in erlangs at which Erlang B blocking just meets a target.")
            .takes(SERVERS, BLOCKING_MET)
            .example(4.46117685757769, 10, 0.01)
            .portable(ErlangForms::loadForBlocking)
            .computes(in -> ErlangB.load((int) in.number(SERVERS), in.number(BLOCKING_MET))),
        declare(
                "ERLANGC_LOAD",
                "Offered load in erlangs at which the share of calls that wait just meets a"
                    + " target.")
            .takes(SERVERS, P_WAIT_MET)
            .example(6.852773999123, 10, 0.2)
            .portable(ErlangForms::loadForDelay)
            .computes(in -> ErlangC.load((int) in.number(SERVERS), in.number(P_WAIT_MET))),
        declare(
                "ERLANGB_OFFERED",
                "Offered load in erlangs behind a measured carried load, by Erlang B.")
            .takes(SERVERS, CARRIED_LOAD)
            .example(7.94859382916674, 10, 7)
            .computes(in -> ErlangB.offeredLoad((int) in.number(SERVERS), in.number(CARRIED_LOAD))),
        declare(
                "ERLANGB_RETRY",
                "Share of attempts blocked where some blocked attempts try again (extended Erlang"
                    + " B). The load counts first attempts; retries count as fresh random calls.")
            .takes(SERVERS, LOAD, RETRY)
            .example(0.151952133871054, 10, 8, 0.5)
            .portable(ErlangForms::blockingWithRetries)
            .computes(
                in ->
                    ErlangB.blockingWithRetries(
                        (int) in.number(SERVERS), in.number(LOAD), in.number(RETRY))));
  }

  private static List<SheetFunction> otherLossFormulas() {
    return List.of(
        declare(
                "ENGSET",
                "Share of calls lost where there are few callers (Engset call congestion). The load"
                    + " is the total offered, as in the published tables.")
            .takes(SERVERS, LOAD, SOURCES)
            .example(0.103072749570973, 10, 8, 30)
            .portable(ErlangForms::engset)
            .computes(
                in ->
                    Engset.blocking(
                        (int) in.number(SERVERS), in.number(LOAD), (long) in.number(SOURCES))),
        declare("ENGSET_SERVERS", "Fewest servers that keep Engset blocking at or under a target.")
            .takes(LOAD, SOURCES, BLOCKING)
            .example(14, 8, 30, 0.01)
            .portable(ErlangForms::engsetServers)
            .computes(
                in ->
                    Engset.servers(
                        in.number(LOAD), (long) in.number(SOURCES), in.number(BLOCKING))),
        declare(
                "MOLINA",
                "Share of calls blocked where lost calls are held (Molina): the chance that a"
                    + " Poisson count with the load as its mean is at least the servers.")
            .takes(SERVERS, LOAD)
            .example(0.283375741272989, 10, 8)
            .portable(ErlangForms::molina)
            .computes(in -> Molina.blocking((int) in.number(SERVERS), in.number(LOAD))),
        declare(
                "POISSON_RATIO",
                "The Poisson ratio K, which is 1 minus Erlang B: the share of calls carried, with"
                    + " all its digits even in deep overload.")
            .takes(ANY_SERVERS, LOAD)
            .example(0.878338935747048, 10, 8)
            .portable(ErlangForms::carriedShare)
            .computes(in -> ErlangB.carriedShare(in.number(ANY_SERVERS), in.number(LOAD))));
  }
}
