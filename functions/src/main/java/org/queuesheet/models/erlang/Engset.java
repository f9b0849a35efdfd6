package org.queuesheet.models.erlang;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * Engset's call congestion: lost calls from N sources, none of which calls while it is served.
 *
 * <p>With a load x per idle source, b = C(N-1, s) x<sup>s</sup> / &Sigma;<sub>k&le;s</sub> C(N-1,
 * k) x<sup>k</sup>. As in the published tables, {@code load} is the total offered, N x / (1 + x (1
 * - b)), which makes b a fixed point. The cost grows with the square root of the servers.
 */
public final class Engset {
  private static final double NEGLIGIBLE = 1e-20;

  private Engset() {}

  /** The share of calls lost. */
  public static double blocking(int servers, double load, long sources) {
    Domain.SERVERS.check("servers", servers);
    Domain.COUNT.check("sources", (double) sources);
    if (Traffic.of(load).isNone()) {
      return 0;
    }
    requireOfferable(servers, load, sources);
    // More assumed blocking means less load per source, so the fixed point is crossed once.
    double fixedPoint =
        Search.leastDouble(0, 1, b -> congestion(servers, load, sources, b).excessOver(b) <= 0);
    return fixedPoint < Double.MIN_NORMAL ? 0 : fixedPoint;
  }

  /** The fewest servers that lose at most the share {@code blocking}. */
  public static int servers(double load, long sources, double blocking) {
    Domain.COUNT.check("sources", (double) sources);
    Domain.SHARE.check("blocking", blocking);
    if (Traffic.of(load).isNone()) {
      return 0;
    }
    // The fixed point is under the target exactly where assuming the target gives less than it.
    int servers =
        Domain.fewestServers(
            Math.min((double) sources, blocking == 0 ? Double.MAX_VALUE : load * (1 - blocking)),
            trial ->
                trial >= sources || congestion(trial, load, sources, blocking).isAtMost(blocking));
    requireOfferable(servers, load, sources);
    return servers;
  }

  private static void requireOfferable(int servers, double load, long sources) {
    if (servers >= sources && load >= sources) {
      throw new OutOfRangeException(
          "load must be under sources, "
              + sources
              + ": a source that is never blocked offers under 1 erlang.");
    }
  }

  /** The congestion at the load per idle source that an assumed blocking implies. */
  private static Probability congestion(int servers, double load, long sources, double assumed) {
    if (servers >= sources) {
      return Probability.NEVER;
    }
    double idleSources = Math.fma(load, assumed, sources - load);
    if (idleSources <= 0) {
      return Probability.ALWAYS;
    }
    // Weights of the states below the top, relative to it. They rise to one peak and then fall.
    double weight = 1;
    double belowTop = 0;
    for (long busy = servers; busy > 0 && weight > NEGLIGIBLE * belowTop; busy--) {
      weight *= busy * idleSources / (sources - busy) / load;
      belowTop += weight;
    }
    return Probability.ofOdds(1, belowTop);
  }
}
