package org.queuesheet.models.internal.simulation;

/** One customer in the system. */
final class Job {
  final double arrival;
  final double size;
  double remaining;

  /** When its service began, where that is never interrupted. */
  double start;

  /** When it ends if nothing intervenes, on the clock of its {@link Servers}. */
  double due;

  Job(double arrival, double size) {
    this.arrival = arrival;
    this.size = size;
    this.remaining = size;
  }
}
