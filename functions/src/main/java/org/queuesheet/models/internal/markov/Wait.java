package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.Distribution;
import org.queuesheet.numerics.Probability;

/** A wait for an exponential server: none, or for the share delayed a time with a density. */
interface Wait extends Distribution {
  Probability delayed();

  double serviceTime();

  /** The logarithm of the mean for those delayed. */
  double logMeanDelay();

  /** For k from 0 to the order, their k-th moment over k! times the k-th power of that mean. */
  double[] scaledMoments(int order);

  @Override
  default double moment(int order) {
    return Moments.ofWait(order, delayed().value(), scaledMoments(order), logMeanDelay());
  }
}
