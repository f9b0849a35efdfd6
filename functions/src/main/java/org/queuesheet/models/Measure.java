package org.queuesheet.models;

import java.util.stream.Stream;

/**
 * What can be asked of a queue, by the names that a sheet uses. Times and {@link #PWAIT} are over
 * admitted customers. Later releases may add constants.
 */
public enum Measure {
  /** The mean number in the system. */
  L,
  /** The mean number waiting. */
  LQ,
  /** The mean residence time: wait plus service. */
  TR,
  /** The mean wait. */
  TW,
  /** The mean wait of those who wait. */
  TD,
  /** The share of time that a server is busy. */
  RHO,
  /** The throughput. */
  X,
  /** The share of admitted arrivals that wait. */
  PWAIT,
  /** The share of arrivals turned away. */
  PBLOCK,
  STDEV_L,
  STDEV_LQ,
  STDEV_TR,
  STDEV_TW,
  /** The share of time with exactly {@code at} in the system. */
  PN,
  /** The share of all arrivals that find exactly {@code at} in the system. */
  PN_ARRIVAL,
  PROB_L,
  PROB_TW,
  PROB_TR,
  PERCENTILE_L,
  PERCENTILE_TW,
  PERCENTILE_TR,
  MOMENT_TW,
  MOMENT_TR,
  /** The mean busy period. */
  BUSY,
  STDEV_BUSY,
  PROB_BUSY,
  /** The mean idle period. */
  IDLE,
  /** The mean number served in a busy period. */
  SERVED,
  STDEV_SERVED,
  PN_SERVED,
  /** The mean service time that is left to a customer in service at a random moment. */
  RESIDUAL,
  /** Kingman's upper bound on the mean wait with one server. */
  TW_BOUND;

  /** Whether the measure takes a count, a time, a probability or an order. */
  public boolean needsAt() {
    return Stream.of("PN", "PROB_", "PERCENTILE_", "MOMENT_").anyMatch(name()::startsWith);
  }
}
