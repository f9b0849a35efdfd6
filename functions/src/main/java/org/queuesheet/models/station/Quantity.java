package org.queuesheet.models.station;

import org.queuesheet.models.NotOfferedException;

/**
 * A random time or count in a queue. Every model gives the mean; the other methods throw {@link
 * NotOfferedException} unless the model's own page promises them.
 */
public interface Quantity {
  double mean();

  default double standardDeviation() {
    throw notOffered();
  }

  /** The probability of at most {@code at}. */
  default double probabilityAtMost(double at) {
    throw notOffered();
  }

  /** The least value whose {@link #probabilityAtMost} reaches {@code p}. */
  default double percentile(double p) {
    throw notOffered();
  }

  private static NotOfferedException notOffered() {
    return new NotOfferedException("This model offers only the mean of this quantity.");
  }
}
