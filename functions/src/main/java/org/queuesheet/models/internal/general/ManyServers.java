package org.queuesheet.models.internal.general;

import java.util.function.Supplier;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;

/**
 * Two or more servers with any gaps and services, and unlimited room.
 *
 * <p>The answer is exact where nobody can wait, and for constant service with gamma gaps: the
 * servers then take customers in turn, so each is a G/D/1 queue whose gap is the sum of c gaps
 * (Iversen 1983, Decomposition of an M/D/r.k queue with FIFO into k Ek/D/r queues with FIFO).
 * Everything else is approximate: see {@link Pooling}.
 */
public final class ManyServers extends OpenQueue {
  private ManyServers(Setup setup) {
    super(setup, () -> solve(setup));
  }

  public static Queue of(Setup setup) {
    setup
        .traffic()
        .requireSteadyState((int) Domain.SERVERS.check("servers", (double) setup.servers()));
    return new ManyServers(setup);
  }

  private static Wait solve(Setup setup) {
    Traffic traffic = setup.traffic();
    double servers = (double) setup.servers();
    double utilisation = traffic.erlangs() / servers;
    double spare = traffic.spare(servers) / servers;
    Supplier<Wait> pooled =
        () -> Pooling.of(setup.gaps(), setup.service(), servers, utilisation, spare);
    // With Poisson arrivals this class also offers counts, which are never exact.
    if (setup.service().isConstant()
        && setup.gaps() instanceof GammaLaw gaps
        && !gaps.isExponential()) {
      Law turn = new GammaLaw(1, gaps.shape() * servers);
      return Lindley.either(
          () -> Lindley.solve(Step.of(turn, setup.service(), utilisation, spare)), pooled);
    }
    return pooled.get();
  }

  @Override
  public Quantity numberWaiting() {
    return setup().gaps().isExponential() ? backlog() : super.numberWaiting();
  }

  @Override
  public Quantity numberInSystem() {
    return setup().gaps().isExponential()
        ? new Present(backlog(), setup().traffic(), (double) setup().servers())
        : super.numberInSystem();
  }

  @Override
  public Quantity numberFound() {
    return setup().gaps().isExponential() ? numberInSystem() : super.numberFound();
  }

  private Backlog backlog() {
    return new Backlog((FittedWait) solved(), setup().traffic().erlangs());
  }
}
