package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Geometric;

/**
 * The busy period of M/M/1, with unlimited room or with a capacity K.
 *
 * <p>With G(n) = 1 + &rho; + ... + &rho;<sup>n-1</sup> and S(n) = &Sigma; &rho;<sup>n-k</sup>
 * G(k)<sup>2</sup> over k from 1 to n, G(K) are served on average, with the variance &rho; (1 +
 * &rho;) S(K - 1). The length has the second moment 2 S(K), in services.
 */
record MM1BusyPeriod(Traffic traffic, double serviceTime, long capacity) implements BusyPeriod {
  @Override
  public double meanLength() {
    return grown(serviceTime * runOf(capacity), capacity);
  }

  @Override
  public double lengthDeviation() {
    double mean = runOf(capacity);
    return grown(serviceTime * Math.sqrt(2 * sumOfSquares(capacity) - mean * mean), capacity);
  }

  @Override
  public double meanServed() {
    return grown(runOf(capacity), capacity);
  }

  @Override
  public double servedDeviation() {
    double load = traffic.erlangs();
    double ofLoad = Math.sqrt(load) * Math.sqrt(1 + load);
    return capacity == 1 ? 0 : grown(ofLoad * Math.sqrt(sumOfSquares(capacity - 1)), capacity - 1);
  }

  /** In overload the sums are kept over their greatest term. This puts it back. */
  private double grown(double value, long terms) {
    double growth = traffic.logUtilization(1) * (double) (terms - 1);
    return growth > 0 ? Math.exp(growth + Math.log(value)) : value;
  }

  private double runOf(long terms) {
    return Geometric.sum((double) terms, Math.abs(traffic.logUtilization(1)));
  }

  /** S(n), which is (G(2n + 1) - (2n + 1) &rho;<sup>n</sup>) / (1 - &rho;)<sup>2</sup>. */
  private double sumOfSquares(long terms) {
    double decay = Math.abs(traffic.logUtilization(1));
    double length = 2 * (double) terms + 1;
    double middle = Math.exp(-decay * (double) terms);
    double half = decay / 2;
    if (length * half > 2) {
      double gap = Math.expm1(-decay);
      return (Geometric.sum(length, decay) - length * middle) / (gap * gap);
    }
    // Near a load of 1 that cancels, but is a difference of sinh functions with a safe series.
    double excess = GeometricLine.sinhExcess(half);
    double difference = length * length * GeometricLine.sinhExcess(length * half) - excess;
    return middle
        * Math.exp(decay)
        * length
        * difference
        / 4
        / Math.pow(1 + half * half * excess, 3);
  }

  @Override
  public double lengthAtMost(double time) {
    if (capacity != Setup.UNLIMITED) {
      return Excursion.endsBy(chain(), time / serviceTime, runOf(capacity) * grown(1, capacity));
    }
    return Excursion.ofOpenQueueEndsBy(traffic, time / serviceTime);
  }

  @Override
  public double probabilityServed(long count) {
    // A busy period of n customers has no weight at heights past 40 times the root of n.
    boolean neverFull =
        (double) capacity > Math.min((double) count, 40 * Math.sqrt((double) count));
    return neverFull
        ? BulkBusyPeriod.probabilityServed(traffic.erlangs(), 1, count)
        : Excursion.serves(chain(), count);
  }

  private Chain chain() {
    return new Chain(present -> traffic.erlangs(), present -> 1, capacity);
  }
}
