package org.queuesheet.models.erlang;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Search;

/**
 * Erlang's loss formula: Poisson arrivals, any service times, and no room to wait.
 *
 * <p>B(s, a) = a<sup>s</sup> e<sup>-a</sup> / &Gamma;(s + 1, a), which for whole s is
 * (a<sup>s</sup>/s!) / &Sigma;<sub>k&le;s</sub> a<sup>k</sup>/k!.
 */
public final class ErlangB {
  private ErlangB() {}

  /** The share of calls lost. Servers may be fractional. */
  public static double blocking(double servers, double load) {
    return Traffic.of(load).lost(Domain.FRACTIONAL_SERVERS.check("servers", servers)).value();
  }

  /** The share of calls carried, 1 - B, with all its digits even in deep overload. */
  public static double carriedShare(double servers, double load) {
    return Traffic.of(load).lost(Domain.FRACTIONAL_SERVERS.check("servers", servers)).complement();
  }

  /** The fewest servers that lose at most the share {@code blocking}. */
  public static int servers(double load, double blocking) {
    Traffic traffic = Traffic.of(load);
    Targets.requireReachable("blocking", blocking, traffic);
    // A server carries under one erlang.
    double carried = load * (1 - blocking);
    return Domain.fewestServers(carried, servers -> traffic.lost(servers).isAtMost(blocking));
  }

  /** The offered load at which the share {@code blocking} is lost. */
  public static double load(int servers, double blocking) {
    Domain.SERVERS.check("servers", servers);
    return Targets.greatestLoad("blocking", blocking, load -> Traffic.of(load).lost(servers));
  }

  /** The offered load behind a measured carried load. */
  public static double offeredLoad(int servers, double carriedLoad) {
    Domain.SERVERS.check("servers", servers);
    if (Domain.NON_NEGATIVE.check("carried_load", carriedLoad) == 0) {
      return 0;
    }
    if (carriedLoad >= servers) {
      throw new OutOfRangeException(
          "carried_load must be under servers, "
              + servers
              + ", but is "
              + Decimal.format(carriedLoad)
              + ".");
    }
    // In overload the carried load barely moves, so compare the idle servers instead.
    return Search.leastDouble(
        carriedLoad,
        Double.MAX_VALUE,
        offered ->
            offered > servers
                ? Poisson.shortfall(servers, offered) <= servers - carriedLoad
                : offered * Poisson.atTop(servers, offered).value() <= offered - carriedLoad);
  }

  /**
   * Extended Erlang B: the share of attempts blocked when the share {@code retry} of blocked
   * attempts tries again. Retries count as fresh Poisson traffic, so the total load A solves A =
   * load + retry A B(servers, A).
   */
  public static double blockingWithRetries(int servers, double load, double retry) {
    Domain.SERVERS.check("servers", servers);
    Domain.SHARE.check("retry", retry);
    if (Traffic.of(load).isNone()) {
      return 0;
    }
    if (retry == 1 && load >= servers) {
      throw new OutOfRangeException(
          "There is no steady state: with a retry of 1, load must be under servers.");
    }
    // In overload nearly all of A is retries, so balance the small remainders instead.
    double excess = Math.fma(-retry, servers, load);
    double total =
        Search.leastDouble(
            load,
            Double.MAX_VALUE,
            all ->
                all > servers
                    ? (1 - retry) * all - retry * Poisson.shortfall(servers, all) >= excess
                    : all - load >= retry * all * Poisson.atTop(servers, all).value());
    return blocking(servers, total);
  }
}
