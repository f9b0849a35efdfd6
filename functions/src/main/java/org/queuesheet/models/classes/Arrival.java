package org.queuesheet.models.classes;

import org.queuesheet.models.Measure;
import org.queuesheet.numerics.Wide;

/**
 * What an arrival meets at exponential servers that take customers in order.
 *
 * @param delayed the probability that all servers are busy
 * @param meanDelay the mean wait if they are
 */
record Arrival(double delayed, double meanDelay, Time waiting, Time service) {
  /** From the weight of each number that it may find present. */
  static Arrival finding(Wide[] found, double serviceTime, int servers) {
    int full = Math.min(servers, found.length);
    Wide free = new Crowd(found, 0, full).total();
    Crowd queue = new Crowd(found, full, found.length);
    Time service = new Time(serviceTime, serviceTime * serviceTime);
    if (queue.total().isZero()) {
      return new Arrival(0, 0, Time.ZERO, service);
    }
    Wide total = free.plus(queue.total());
    double delayed = queue.total().over(total).toDouble();
    // It waits for one departure more than there are others waiting.
    double departures = queue.mean(waiting -> waiting + 1);
    double gap = serviceTime / servers;
    double spread =
        departures
            + queue.variance(waiting -> waiting)
            + free.over(total).toDouble() * departures * departures;
    Time waiting = new Time(delayed * departures * gap, delayed * spread * gap * gap);
    return new Arrival(delayed, departures * gap, waiting, service);
  }

  Time residence() {
    return waiting.plus(service);
  }

  Measures measures(double throughput) {
    return Measures.ofFlow(throughput, waiting, residence())
        .with(Measure.PWAIT, delayed)
        .with(Measure.TD, meanDelay)
        .with(Measure.RESIDUAL, service.mean());
  }
}
