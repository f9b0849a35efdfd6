package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.numerics.Probability;

/**
 * The numbers in M/G/1, over time and as arrivals find them, under any order of service that is
 * blind to service times. Those waiting are the arrivals during one first-come wait W, so their
 * mean is &lambda; E W and their variance &lambda; E W + &lambda;<sup>2</sup> Var W (Kleinrock
 * 1975).
 */
public final class MG1Counts {
  private MG1Counts() {}

  /** The number waiting or in service. */
  public static Quantity inSystem(Setup setup) {
    return new Present(queue(setup));
  }

  /** The number waiting. */
  public static Quantity waiting(Setup setup) {
    return queue(setup);
  }

  private static Waiting queue(Setup setup) {
    Traffic traffic = setup.traffic().requireSteadyState(1);
    Law service = setup.service();
    return new Waiting(traffic, service, new Lazy<>(() -> new MG1Backlog(traffic, service)));
  }

  private record Waiting(Traffic traffic, Law service, Lazy<MG1Backlog> backlog)
      implements CountDistribution {
    @Override
    public double mean() {
      return Limits.finite("The mean queue", traffic.erlangs() * meanWait());
    }

    @Override
    public double standardDeviation() {
      // The load is kept out of the root, under which its square would underflow.
      double load = traffic.erlangs();
      double second = (1 + service.squaredCv()) / (2 * traffic.spare(1));
      double third = load * thirdMoment() / (3 * traffic.spare(1));
      return Limits.finite(
          "The deviation of the queue", load * Math.hypot(Math.sqrt(second + third), meanWait()));
    }

    @Override
    public double probabilityOf(long count) {
      return count < 0 ? 0 : backlog.get().exactly(count);
    }

    @Override
    public Probability atMostWhole(double count) {
      return backlog.get().atMost((long) Math.min(count, 1e18));
    }

    @Override
    public double invert(double p) {
      return (double) backlog.get().percentile(p, meanWait());
    }

    /** In mean service times. */
    private double meanWait() {
      return traffic.erlangs() * (1 + service.squaredCv()) / (2 * traffic.spare(1));
    }

    /** Of a service time over its mean. */
    private double thirdMoment() {
      double spread = service.squaredCv();
      if (service instanceof GammaLaw) {
        return (1 + spread) * (1 + 2 * spread);
      }
      if (service instanceof Lognormal) {
        return Math.pow(1 + spread, 3);
      }
      return service instanceof Discrete discrete
          ? discrete.values().meanOf(value -> Math.pow(value / discrete.mean(), 3))
          : Survival.withMeanOfOne(service).moment(3);
    }
  }

  private record Present(Waiting waiting) implements CountDistribution {
    @Override
    public double mean() {
      return waiting.mean() + waiting.traffic().erlangs();
    }

    @Override
    public double standardDeviation() {
      double load = waiting.traffic().erlangs();
      double inService = load * (1 + load * waiting.service().squaredCv());
      return Math.hypot(waiting.standardDeviation(), Math.sqrt(inService));
    }

    @Override
    public double probabilityOf(long count) {
      if (count == 0) {
        return waiting.traffic().spare(1);
      }
      return count == 1 ? waiting.backlog().get().servedAlone() : waiting.probabilityOf(count - 1);
    }

    @Override
    public Probability atMostWhole(double count) {
      return count == 0
          ? new Probability(waiting.traffic().spare(1), waiting.traffic().erlangs())
          : waiting.atMostWhole(count - 1);
    }

    @Override
    public double invert(double p) {
      return waiting.percentile(p) + 1;
    }
  }
}
