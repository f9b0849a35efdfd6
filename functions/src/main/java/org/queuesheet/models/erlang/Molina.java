package org.queuesheet.models.erlang;

import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Poisson;

/**
 * Molina's formula for lost calls held: P(N &ge; servers) for a Poisson N with the load as mean.
 */
public final class Molina {
  private Molina() {}

  /** The share of calls that find every server busy. */
  public static double blocking(int servers, double load) {
    Domain.SERVERS.check("servers", servers);
    if (Traffic.of(load).isNone()) {
      return servers == 0 ? 1 : 0;
    }
    return Poisson.atLeast(servers, load).value();
  }
}
