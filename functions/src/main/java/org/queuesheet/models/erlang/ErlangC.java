package org.queuesheet.models.erlang;

import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;

/**
 * Erlang's delay formula: Poisson arrivals, exponential service, and everyone waits.
 *
 * <p>C(s, a) = s B / (s - a (1 - B)), where B is {@link ErlangB}.
 */
public final class ErlangC {
  private ErlangC() {}

  /**
   * The share of calls that wait; 1 where the load reaches the servers, which may be fractional.
   */
  public static double waitProbability(double servers, double load) {
    return Traffic.of(load).delayed(Domain.FRACTIONAL_SERVERS.check("servers", servers)).value();
  }

  /** The fewest servers with which at most the share {@code waitProbability} waits. */
  public static int servers(double load, double waitProbability) {
    Traffic traffic = Traffic.of(load);
    Targets.requireReachable("p_wait", waitProbability, traffic);
    return Domain.fewestServers(
        waitProbability < 1 ? load : 0,
        servers -> traffic.delayed(servers).isAtMost(waitProbability));
  }

  /** The offered load at which the share {@code waitProbability} waits. */
  public static double load(int servers, double waitProbability) {
    Domain.SERVERS.check("servers", servers);
    return Targets.greatestLoad(
        "p_wait", waitProbability, load -> Traffic.of(load).delayed(servers));
  }
}
