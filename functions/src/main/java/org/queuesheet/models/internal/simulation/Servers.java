package org.queuesheet.models.internal.simulation;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Setup;

/** The servers and their queue, under one discipline. */
interface Servers {
  /** A wait under this share of the clock is the rounding of a job that was never held up. */
  double CLOCK_NOISE = 1e-14;

  static Servers of(Setup setup, UniformRandomProvider random) {
    long count = setup.servers();
    Discipline discipline = count == setup.capacity() ? Discipline.FCFS : setup.discipline();
    return switch (discipline) {
      case FCFS -> new Uninterrupted(count, new ArrayDeque<>());
      case LCFS -> new Uninterrupted(count, Collections.asLifoQueue(new ArrayDeque<>()));
      case SIRO -> new Uninterrupted(count, new Lottery(random));
      case SPT -> new Uninterrupted(count, shortestFirst());
      case LCFS_PR -> new Interrupted(count, Collections.asLifoQueue(new ArrayDeque<>()));
      case SRPT -> new Interrupted(count, shortestFirst());
      case PS -> new Shared(count);
    };
  }

  private static PriorityQueue<Job> shortestFirst() {
    return new PriorityQueue<>(
        Comparator.<Job>comparingDouble(job -> job.remaining)
            .thenComparingDouble(job -> job.arrival));
  }

  void admit(Job job, double now);

  /** Infinite where nobody is present. */
  double nextDeparture();

  /** Ends the service that is due next. */
  Job depart(double now);

  /** The time that a job which leaves now has spent in the system beyond its service. */
  default double waitOf(Job job, double now) {
    double wait = now - job.arrival - job.size;
    return wait > CLOCK_NOISE * now ? wait : 0;
  }
}
