package org.queuesheet.models.internal.simulation;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** A queue that is always in random order, so that each who waits is as likely to be next. */
final class Lottery extends AbstractQueue<Job> {
  private final List<Job> jobs = new ArrayList<>();
  private final UniformRandomProvider random;

  Lottery(UniformRandomProvider random) {
    this.random = random;
  }

  @Override
  public boolean offer(Job job) {
    jobs.add(job);
    Collections.swap(jobs, jobs.size() - 1, random.nextInt(jobs.size()));
    return true;
  }

  @Override
  public @Nullable Job poll() {
    return jobs.isEmpty() ? null : jobs.remove(jobs.size() - 1);
  }

  @Override
  public @Nullable Job peek() {
    return jobs.isEmpty() ? null : jobs.get(jobs.size() - 1);
  }

  @Override
  public Iterator<Job> iterator() {
    return jobs.iterator();
  }

  @Override
  public int size() {
    return jobs.size();
  }
}
