package org.queuesheet.models.internal;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;

/** A queue known by its mean wait. Little's law gives the other means. */
public record MeanQueue(
    double throughput,
    double serviceTime,
    double meanWait,
    double blockingProbability,
    String method)
    implements Queue {

  @Override
  public Quantity waitingTime() {
    return () -> meanWait;
  }

  @Override
  public Quantity residenceTime() {
    return () -> meanWait + serviceTime;
  }

  @Override
  public Quantity numberWaiting() {
    return () -> throughput * meanWait;
  }

  @Override
  public Quantity numberInSystem() {
    return () -> throughput * (meanWait + serviceTime);
  }
}
