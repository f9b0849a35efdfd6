package org.queuesheet.models.internal.simulation;

import java.util.PriorityQueue;
import java.util.Queue;

/** Servers that finish what they start. */
final class Uninterrupted implements Servers {
  private final long count;
  private final Queue<Job> waiting;
  private final Queue<Job> served = new PriorityQueue<>((a, b) -> Double.compare(a.due, b.due));

  Uninterrupted(long count, Queue<Job> waiting) {
    this.count = count;
    this.waiting = waiting;
  }

  @Override
  public void admit(Job job, double now) {
    if (served.size() < count) {
      begin(job, now);
    } else {
      waiting.add(job);
    }
  }

  @Override
  public double nextDeparture() {
    return served.isEmpty() ? Double.POSITIVE_INFINITY : served.element().due;
  }

  @Override
  public Job depart(double now) {
    Job done = served.remove();
    if (!waiting.isEmpty()) {
      begin(waiting.remove(), now);
    }
    return done;
  }

  @Override
  public double waitOf(Job job, double now) {
    return job.start - job.arrival;
  }

  private void begin(Job job, double now) {
    job.start = now;
    job.due = now + job.size;
    served.add(job);
  }
}
