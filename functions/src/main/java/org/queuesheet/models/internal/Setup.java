package org.queuesheet.models.internal;

import org.queuesheet.models.internal.law.Law;

/**
 * One station with arrivals, checked: 1 &le; servers &le; capacity &le; population, where a
 * capacity that the population cannot exceed equals it. Its stability is not yet checked.
 *
 * @param arrivalRate over 0, and per idle source where there is a population. Near saturation this
 *     has the digits that the mean of {@code gaps} has lost
 * @param gaps the time between arrivals, or a source's idle time
 */
public record Setup(
    double arrivalRate,
    Law gaps,
    Law service,
    long servers,
    long capacity,
    long population,
    Discipline discipline) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** With unlimited room and sources, first come first served. */
  public static Setup open(Law gaps, Law service, long servers) {
    return new Setup(
        1 / gaps.mean(), gaps, service, servers, UNLIMITED, UNLIMITED, Discipline.FCFS);
  }

  /** The same with Poisson arrivals, whose rate keeps all its digits. */
  public static Setup poisson(double rate, Law service, long servers) {
    return new Setup(
        rate, Law.exponential(1 / rate), service, servers, UNLIMITED, UNLIMITED, Discipline.FCFS);
  }

  public Setup with(Discipline other) {
    return new Setup(arrivalRate, gaps, service, servers, capacity, population, other);
  }

  public boolean hasBoundedTimes() {
    return gaps.isBounded() && service.isBounded();
  }

  /** The load offered, or that of one idle source. */
  public Traffic traffic() {
    return Traffic.of(arrivalRate, service.mean());
  }
}
