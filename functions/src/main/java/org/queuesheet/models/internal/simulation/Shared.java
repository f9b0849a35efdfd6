package org.queuesheet.models.internal.simulation;

import java.util.PriorityQueue;

/** Servers whose time is split evenly over all present, with at most a whole server for each. */
final class Shared implements Servers {
  private final long count;

  /** Jobs are due on a clock of the service that each has had. */
  private final PriorityQueue<Job> present =
      new PriorityQueue<>((a, b) -> Double.compare(a.due, b.due));

  private double served;
  private double since;

  Shared(long count) {
    this.count = count;
  }

  @Override
  public void admit(Job job, double now) {
    served = present.isEmpty() ? 0 : served + (now - since) / slowdown();
    since = now;
    job.due = served + job.size;
    present.add(job);
  }

  @Override
  public double nextDeparture() {
    return present.isEmpty()
        ? Double.POSITIVE_INFINITY
        : since + Math.max(0, present.element().due - served) * slowdown();
  }

  @Override
  public Job depart(double now) {
    Job done = present.remove();
    served = done.due;
    since = now;
    return done;
  }

  private double slowdown() {
    return Math.max(1, present.size() / (double) count);
  }
}
