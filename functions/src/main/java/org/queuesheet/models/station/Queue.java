package org.queuesheet.models.station;

/** A queue in its steady state. Times are over the customers who are admitted. */
public sealed interface Queue permits MMc, MeanQueue {
  /** The time from arrival to the start of service. */
  Quantity waitingTime();

  /** The wait plus the service. */
  Quantity residenceTime();

  /** The number waiting, over time. */
  Quantity numberWaiting();

  /** The number waiting or in service, over time. */
  Quantity numberInSystem();

  /** The share of arrivals turned away. */
  double blockingProbability();
}
