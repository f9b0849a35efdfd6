package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.Distribution;

/** A wait, then an independent exponential service. */
interface Residence extends Distribution {
  Wait waiting();

  @Override
  default double mean() {
    return waiting().mean() + waiting().serviceTime();
  }

  @Override
  default double standardDeviation() {
    return Math.hypot(waiting().standardDeviation(), waiting().serviceTime());
  }

  @Override
  default double moment(int order) {
    return Moments.ofResidence(order, waiting());
  }
}
