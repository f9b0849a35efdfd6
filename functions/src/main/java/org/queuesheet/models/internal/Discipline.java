package org.queuesheet.models.internal;

/** The order of service. */
public enum Discipline {
  /** First come, first served. */
  FCFS,
  /** Last come, first served, without interruption. */
  LCFS,
  /** Service in random order. */
  SIRO,
  /** Last come, first served; a newcomer interrupts, and the other resumes later. */
  LCFS_PR,
  /** Processor sharing, the limit of round robin with a small quantum. */
  PS,
  /** Shortest processing time first, without interruption. */
  SPT,
  /** Shortest remaining processing time first. */
  SRPT;

  /** Whether the order ignores service times and never interrupts, so that counts are as FCFS. */
  public boolean isBlind() {
    return this == FCFS || this == LCFS || this == SIRO;
  }
}
