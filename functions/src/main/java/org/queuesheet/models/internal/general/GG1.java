package org.queuesheet.models.internal.general;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;

/**
 * One server, first come first served, with any gaps and services.
 *
 * <p>The wait solves W = max(0, W + service - gap) (Lindley 1952, The theory of queues with a
 * single server). With P the share that does not wait, a busy period serves 1 / P customers and the
 * mean idle period is (mean gap - mean service) / P (Marshall 1968, Some inequalities in queuing).
 * An arrival at the very moment of a departure does not wait, and ends an idle period of length 0.
 */
public final class GG1 extends OpenQueue {

  private GG1(Setup setup) {
    super(setup, () -> solve(setup));
  }

  public static Queue of(Setup setup) {
    setup.traffic().requireSteadyState(1);
    return new GG1(setup);
  }

  private static Wait solve(Setup setup) {
    Traffic traffic = setup.traffic();
    return Lindley.solve(
        Step.of(setup.gaps(), setup.service(), traffic.erlangs(), traffic.spare(1)));
  }

  @Override
  public Quantity busyPeriod() {
    return () -> setup().service().mean() * served();
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return this::served;
  }

  @Override
  public double meanIdlePeriod() {
    return setup().traffic().spare(1) / setup().arrivalRate() * served();
  }

  private double served() {
    return 1 / solved().delayed().complement();
  }
}
