package org.queuesheet.models.internal.simulation;

import java.util.Queue;
import org.queuesheet.models.NotOfferedException;

/** One server that turns to the head of the queue at every arrival. */
final class Interrupted implements Servers {
  /** The one in service is at the head. */
  private final Queue<Job> present;

  Interrupted(long count, Queue<Job> present) {
    if (count > 1) {
      throw new NotOfferedException("LCFS-PR and SRPT are offered for one server only.");
    }
    this.present = present;
  }

  @Override
  public void admit(Job job, double now) {
    if (!present.isEmpty()) {
      // Having less left keeps it at the head.
      Job current = present.element();
      current.remaining = Math.min(current.remaining, current.due - now);
    }
    present.add(job);
    resume(now);
  }

  @Override
  public double nextDeparture() {
    return present.isEmpty() ? Double.POSITIVE_INFINITY : present.element().due;
  }

  @Override
  public Job depart(double now) {
    Job done = present.remove();
    if (!present.isEmpty()) {
      resume(now);
    }
    return done;
  }

  private void resume(double now) {
    present.element().due = now + present.element().remaining;
  }
}
