package org.queuesheet.models.internal.general;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * The number present where arrivals are Poisson. While a server is free it is taken to be Poisson,
 * as in M/M/c, with the parameter that keeps the mean number in service equal to the load.
 */
final class Present implements CountDistribution {
  private final Backlog backlog;
  private final Traffic traffic;
  private final double servers;
  private final Probability allBusy;
  private final Lazy<Double> parameter = new Lazy<>(this::solveParameter);

  Present(Backlog backlog, Traffic traffic, double servers) {
    this.backlog = backlog;
    this.traffic = traffic;
    this.servers = servers;
    this.allBusy = backlog.waiting().delayed();
  }

  @Override
  public double mean() {
    return backlog.mean() + traffic.erlangs();
  }

  @Override
  public double standardDeviation() {
    Probability top = Poisson.atTop(servers - 1, parameter.get());
    double shortfall = Poisson.shortfall(servers - 1, parameter.get());
    double whileFree = Math.max(0, parameter.get() * (top.complement() - top.value() * shortfall));
    double inService =
        allBusy.complement() * (whileFree + allBusy.value() * Math.pow(1 + shortfall, 2));
    // Customers wait only while no server is idle, so the covariance is the product of the means.
    double covariance = backlog.mean() * traffic.spare(servers);
    return Math.hypot(backlog.standardDeviation(), Math.sqrt(inService + 2 * covariance));
  }

  @Override
  public double probabilityOf(long count) {
    return Backlog.ofExactly(this, count);
  }

  @Override
  public Probability atMostWhole(double count) {
    if (count >= servers) {
      return backlog.atMostWhole(count - servers);
    }
    double log =
        Poisson.logAtMost(count, parameter.get()) - Poisson.logAtMost(servers - 1, parameter.get());
    return allBusy.choose(Probability.NEVER, Exponential.ended(Math.max(0, -log)).not());
  }

  private double solveParameter() {
    double idle = traffic.spare(servers) / allBusy.complement();
    double busy = (traffic.erlangs() - servers * allBusy.value()) / allBusy.complement();
    return Search.leastDouble(
        Double.MIN_NORMAL,
        1e15,
        mean ->
            busy < idle
                ? mean * Poisson.atTop(servers - 1, mean).complement() >= busy
                : Poisson.shortfall(servers - 1, mean) + 1 <= idle);
  }
}
