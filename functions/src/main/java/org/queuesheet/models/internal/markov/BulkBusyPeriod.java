package org.queuesheet.models.internal.markov;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Geometric;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/**
 * The busy period where a service takes up to r at once and latecomers join it. The number present
 * rises by one at a time, so the ballot theorem gives both distributions (Tak&aacute;cs,
 * Combinatorial Methods in the Theory of Stochastic Processes, 1967).
 *
 * @param decay minus the logarithm of the ratio of the steady probabilities
 */
record BulkBusyPeriod(double load, double serviceTime, long limit, double decay)
    implements BusyPeriod {
  private static final double MOST_SERVICES = 1e8;

  @Override
  public double meanLength() {
    return serviceTime / -Math.expm1(-decay * (double) limit);
  }

  @Override
  public double lengthDeviation() {
    return meanLength() * variation();
  }

  @Override
  public double meanServed() {
    return 1 / -Math.expm1(-decay);
  }

  @Override
  public double servedDeviation() {
    return meanServed() * Math.exp(-decay / 2) * variation();
  }

  private double variation() {
    return Math.sqrt(2 * meanServed() / (1 + Geometric.mean((double) limit, decay)) - 1);
  }

  /** E min(A, r D) / E A, for the Poisson numbers of arrivals A and of services D in that time. */
  @Override
  public double lengthAtMost(double time) {
    double services = time / serviceTime;
    double arrivals = load * services;
    double logBound = load * Math.expm1(decay / 2) + Math.expm1(-decay / 2 * (double) limit);
    if (arrivals < 1e-17 || services * logBound < -40) {
      return Exponential.ended(services).value();
    }
    if (services > MOST_SERVICES) {
      throw new OutOfRangeException(
          "at must be under 100 million service times for a load this near to batch_limit.");
    }
    Table ends = Table.poisson(services, Table.PEAK * Math.min(1, services) * 1e-20);
    double over = 0;
    double running = ends.probabilityOf(0);
    for (long count = Math.max(1, ends.first()); count <= ends.last(); count++) {
      double places = (double) count * (double) limit;
      Probability nearlyFilled = Poisson.atLeast(places - 1, arrivals);
      double filled = places * (Poisson.atLeast(places, arrivals).value() / arrivals);
      over += ends.probabilityOf(count) * (nearlyFilled.complement() + filled);
      running += ends.probabilityOf(count) * Math.max(0, nearlyFilled.value() - filled);
    }
    return Probability.ofOdds(over, running).value();
  }

  @Override
  public double probabilityServed(long count) {
    return probabilityServed(load, limit, count);
  }

  /**
   * With k = d r + n and n from 1 to r, this is n / (k load) times the chance of d services before
   * the k-th arrival. For r = 1 it is the Catalan form of M/M/1, and holds in overload too.
   */
  static double probabilityServed(double load, long limit, long count) {
    long fullBatches = (count - 1) / limit;
    double events = (double) (count + fullBatches);
    // A binomial term as a ratio of Poisson ones, which keep their digits at any size.
    double logBinomial =
        PoissonCount.logTerm((double) count, events * (load / (1 + load)))
            + PoissonCount.logTerm((double) fullBatches, events / (1 + load))
            - PoissonCount.logTerm(events, events);
    return (double) (count - fullBatches * limit) / events * Math.exp(logBinomial - Math.log(load));
  }
}
