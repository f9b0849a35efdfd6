package org.queuesheet.models.internal;

import java.util.Optional;
import java.util.Set;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.law.Law;

/** A station with no arrivals. Its times are those of a customer who would find it empty. */
public record Unvisited(Quantity residenceTime) implements Queue {
  /** The measures that depend on the shape of the service time. */
  public static final Set<Measure> SHAPED =
      MeasureSets.union(
          MeasureSets.RESIDENCES, Set.of(Measure.STDEV_BUSY, Measure.PROB_BUSY, Measure.RESIDUAL));

  public static Queue of(Optional<Law> service) {
    return new Unvisited(service.<Quantity>map(LawTime::new).orElse(Distribution.ZERO));
  }

  public static Answers answers(Optional<Law> service) {
    return Answers.of(of(service))
        .with(Measure.RHO, () -> 0)
        .with(Measure.TW_BOUND, () -> 0)
        .with(Measure.RESIDUAL, () -> service.map(Law::meanResidual).orElse(0.0))
        .with(Measure.SERVED, () -> 1)
        .with(Measure.STDEV_SERVED, () -> 0)
        .with(Measure.PN_SERVED, count -> count == 1 ? 1 : 0);
  }

  @Override
  public Quantity waitingTime() {
    return Distribution.ZERO;
  }

  @Override
  public Quantity numberWaiting() {
    return Distribution.ZERO;
  }

  @Override
  public Quantity numberInSystem() {
    return Distribution.ZERO;
  }

  @Override
  public Quantity numberFound() {
    return Distribution.ZERO;
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double throughput() {
    return 0;
  }

  @Override
  public String method() {
    return "exact: no arrivals";
  }

  @Override
  public double delayProbability() {
    return 0;
  }

  @Override
  public Quantity busyPeriod() {
    return residenceTime;
  }

  @Override
  public double meanIdlePeriod() {
    throw new OutOfRangeException("With no arrivals the idle period never ends.");
  }
}
