package org.queuesheet.models;

/**
 * A queue in its steady state. Times are over the customers who are admitted. A measure that the
 * model does not offer throws {@link NotOfferedException}. Only this library implements it, and may
 * add methods.
 */
public interface Queue {
  /** The time from arrival to the start of service; with interruptions, all time not in service. */
  Quantity waitingTime();

  /** The wait plus the service. */
  Quantity residenceTime();

  /** The number waiting, over time. */
  Quantity numberWaiting();

  /** The number waiting or in service, over time. */
  Quantity numberInSystem();

  /** The share of arrivals turned away. */
  double blockingProbability();

  /** The rate at which customers are admitted. */
  double throughput();

  /** Starts with "exact" or "approximate", and names the method. */
  String method();

  /** The share of admitted arrivals that wait. */
  default double delayProbability() {
    throw notOffered("the share that waits");
  }

  /** The mean wait of those who wait; 0 where nobody does. */
  default double meanDelay() {
    double delayed = delayProbability();
    return delayed == 0 ? 0 : waitingTime().mean() / delayed;
  }

  /** The number in the system as an arrival finds it, whether admitted or not. */
  default Quantity numberFound() {
    throw notOffered("the number that an arrival finds");
  }

  /** The time for which a single server works without a break. */
  default Quantity busyPeriod() {
    throw notOffered("busy periods");
  }

  /** The customers served in a busy period. */
  default Quantity servedInBusyPeriod() {
    throw notOffered("the number served in a busy period");
  }

  /** The mean time for which the system stays empty. */
  default double meanIdlePeriod() {
    throw notOffered("idle periods");
  }

  private static NotOfferedException notOffered(String what) {
    return new NotOfferedException("This model does not offer " + what + ".");
  }
}
