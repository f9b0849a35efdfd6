package org.queuesheet.models;

/**
 * A random time or count in a queue. Every model gives the mean; the other methods throw {@link
 * NotOfferedException} where the model does not offer them. Only this library implements it, and
 * may add methods.
 */
public interface Quantity {
  double mean();

  default double standardDeviation() {
    throw notOffered("deviation");
  }

  /** The mean of a time raised to a power of 0 or more. */
  default double moment(int order) {
    throw notOffered("moments");
  }

  /** The probability that a count is exactly so many. */
  default double probabilityOf(long count) {
    throw notOffered("distribution");
  }

  /** The probability of at most {@code at}. */
  default double probabilityAtMost(double at) {
    throw notOffered("distribution");
  }

  /** The least value whose {@link #probabilityAtMost} reaches {@code p}. */
  default double percentile(double p) {
    throw notOffered("distribution");
  }

  private static NotOfferedException notOffered(String what) {
    return new NotOfferedException("This model does not offer the " + what + " of this quantity.");
  }
}
