package org.queuesheet.models.internal.general;

import java.util.function.Supplier;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;

/** A queue with unlimited room, known by its wait. Little's law gives the mean counts. */
abstract class OpenQueue implements Queue {
  private final Setup setup;
  private final Supplier<Wait> solved;

  /** The wait is solved when first needed, and not at all if no service outlasts so many gaps. */
  OpenQueue(Setup setup, Supplier<Wait> solver) {
    double shortestTurn = Times.least(setup.gaps()) * (double) setup.servers();
    this.setup = setup;
    this.solved =
        new Lazy<>(
            setup.service().isBounded()
                    && Times.greatest(setup.service()) * (1 - Step.TIE) <= shortestTurn
                ? () -> new NoWait(Step.withMean(setup.service(), 1), true)
                : solver);
  }

  final Setup setup() {
    return setup;
  }

  final Wait solved() {
    return solved.get();
  }

  @Override
  public Quantity waitingTime() {
    return new WaitingTime(solved, setup.service().mean());
  }

  @Override
  public Quantity residenceTime() {
    return new ResidenceTime(solved, Times.workable(setup.service()));
  }

  @Override
  public Quantity numberWaiting() {
    return () -> setup.traffic().erlangs() * solved().mean();
  }

  @Override
  public Quantity numberInSystem() {
    return () -> setup.traffic().erlangs() * (solved().mean() + 1);
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double throughput() {
    return setup.arrivalRate();
  }

  @Override
  public double delayProbability() {
    return solved().delayed().value();
  }

  @Override
  public String method() {
    return solved().method();
  }
}
