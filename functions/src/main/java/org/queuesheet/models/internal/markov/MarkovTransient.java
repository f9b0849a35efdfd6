package org.queuesheet.models.internal.markov;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Rounding;

/**
 * An M/M queue at a time after a known start, at any load: the solution p(t) = p(0) e<sup>Qt</sup>
 * of the forward equations (Kleinrock, Queueing Systems, volume 1, section 2.5). Both counts give
 * their mean and their probabilities.
 */
public final class MarkovTransient {
  /** Every queue that has a steady state is in it after so many events. */
  private static final double LONGEST = 1e40;

  private final Setup setup;
  private final Journey journey;
  private final TransientMeans means;
  private final @Nullable Queue steady;

  private MarkovTransient(Setup setup, Journey journey, @Nullable Queue steady) {
    this.setup = setup;
    this.journey = journey;
    this.steady = steady;
    means = new TransientMeans(journey);
  }

  /** The arrival rate may be 0. Reads only the mean of the service, and ignores the discipline. */
  public static MarkovTransient of(Setup setup, double time, long initial) {
    double span = Domain.NON_NEGATIVE.check("time", time);
    Domain.COUNT.check("initial", (double) initial);
    long capacity = Math.min(setup.capacity(), setup.population());
    if (initial > capacity) {
      throw new OutOfRangeException(
          "initial must be at most the capacity and the population, "
              + capacity
              + ", but is "
              + initial
              + ".");
    }
    long servers = Math.min(setup.servers(), capacity);
    Traffic traffic = setup.traffic();
    double load = traffic.erlangs();
    boolean grows =
        capacity == Setup.UNLIMITED && servers != capacity && traffic.saturates((double) servers);
    double arrivals = setup.arrivalRate() * span;
    double services = span / setup.service().mean();
    if (grows && arrivals > (double) Domain.LARGEST_COUNT) {
      throw new OutOfRangeException(
          "time is too long for an overloaded queue: the limit is 1e15 arrivals.");
    }
    if (Math.max(arrivals, services) > LONGEST) {
      services = LONGEST / Math.max(1, load);
      arrivals = LONGEST * Math.min(1, load);
    }
    return new MarkovTransient(
        setup,
        new Journey(arrivals, services, servers, capacity, setup.population(), initial),
        grows ? null : steadyState(setup));
  }

  private static Queue steadyState(Setup setup) {
    return setup.arrivalRate() == 0 ? MarkovStation.unlimited(0, 0, 0) : MarkovStation.of(setup);
  }

  /** The number waiting or in service. */
  public Quantity numberInSystem() {
    boolean nobodyMeets =
        journey.servers() == setup.population() || journey.range(1).high() < journey.servers();
    return nobodyMeets ? new Independents(journey) : new Excess(0, Queue::numberInSystem);
  }

  /** The number waiting. */
  public Quantity numberWaiting() {
    return journey.servers() == journey.capacity()
        ? Distribution.ZERO
        : new Excess(journey.servers(), Queue::numberWaiting);
  }

  /** Starts with "exact", and names the method. */
  public String method() {
    return "exact: time-dependent birth-death chain, by uniformization or transform inversion";
  }

  /** The number present beyond a threshold. */
  private final class Excess implements Quantity {
    private final long threshold;
    private final Function<Queue, Quantity> inSteadyState;

    Excess(long threshold, Function<Queue, Quantity> inSteadyState) {
      this.threshold = threshold;
      this.inSteadyState = inSteadyState;
    }

    @Override
    public double mean() {
      double mean = meanOf(Payoff.excessOver(threshold), Quantity::mean);
      return Math.min(mean, (double) (journey.capacity() - threshold));
    }

    @Override
    public double probabilityOf(long count) {
      if (count <= 0) {
        return count == 0 ? probabilityAtMost(0) : 0;
      }
      long state = threshold + Math.min(count, 1L << 62);
      return Math.min(1, meanOf(Payoff.within(state, state), q -> q.probabilityOf(count)));
    }

    @Override
    public double probabilityAtMost(double at) {
      double count = Math.floor(Rounding.snap(Domain.NON_NEGATIVE.check("at", at)));
      long state = threshold + (long) Math.min(count, 0x1p62);
      if (state >= journey.range(1).high()) {
        return 1;
      }
      return Math.min(1, meanOf(Payoff.within(0, state), q -> q.probabilityAtMost(count)));
    }

    private double meanOf(Payoff payoff, ToDoubleFunction<Quantity> measure) {
      Queue settled = steady;
      return means.of(
          payoff,
          settled == null ? null : () -> measure.applyAsDouble(inSteadyState.apply(settled)));
    }
  }
}
