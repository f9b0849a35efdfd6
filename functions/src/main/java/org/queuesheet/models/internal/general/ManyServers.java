package org.queuesheet.models.internal.general;

import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;

/** Two or more servers with any gaps and services, and unlimited room. */
public final class ManyServers {
  private ManyServers() {}

  public static Queue of(Setup setup) {
    int servers = (int) Domain.SERVERS.check("servers", (double) setup.servers());
    setup.traffic().requireSteadyState(servers);
    double wait =
        setup.traffic().delayed(servers).value()
            / setup.traffic().spare(servers)
            * setup.service().mean();
    return new org.queuesheet.models.internal.MeanQueue(
        setup.arrivalRate(),
        setup.service().mean(),
        wait * (setup.gaps().squaredCv() + setup.service().squaredCv()) / 2,
        0,
        "approximate: Allen-Cunneen");
  }
}
