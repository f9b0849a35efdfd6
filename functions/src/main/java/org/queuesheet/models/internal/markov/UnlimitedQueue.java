package org.queuesheet.models.internal.markov;

import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;

/**
 * Exponential servers with Poisson arrivals and unlimited room. Gives the exact mean, deviation and
 * distribution of every quantity.
 *
 * <p>The share C of arrivals waits (Erlang C), each for an exponential time of mean serviceTime /
 * (servers - load).
 */
final class UnlimitedQueue implements Queue {
  private final double arrivalRate;
  private final Traffic traffic;
  private final double serviceTime;
  private final int servers;
  private final Probability delayed;

  private UnlimitedQueue(double arrivalRate, Traffic traffic, double serviceTime, int servers) {
    this.arrivalRate = arrivalRate;
    this.traffic = traffic;
    this.serviceTime = serviceTime;
    this.servers = servers;
    this.delayed = traffic.delayed(servers);
  }

  static Queue of(double arrivalRate, double serviceTime, int servers) {
    Domain.SERVERS.check("servers", servers);
    Traffic traffic = Traffic.of(arrivalRate, serviceTime).requireSteadyState(servers);
    // With no arrivals every number of servers gives the same answers, and 1 avoids 0/0.
    return new UnlimitedQueue(arrivalRate, traffic, serviceTime, Math.max(servers, 1));
  }

  @Override
  public Quantity waitingTime() {
    return traffic.isNone() ? Distribution.ZERO : delay();
  }

  @Override
  public Quantity residenceTime() {
    return serviceTime == 0 ? Distribution.ZERO : new MMcResidence(delay());
  }

  @Override
  public Quantity numberWaiting() {
    return traffic.isNone() ? Distribution.ZERO : backlog();
  }

  @Override
  public Quantity numberInSystem() {
    return traffic.isNone() ? Distribution.ZERO : new MMcPresent(backlog());
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double throughput() {
    return arrivalRate;
  }

  @Override
  public double delayProbability() {
    return delayed.value();
  }

  @Override
  public double meanDelay() {
    return traffic.isNone() ? 0 : serviceTime / traffic.spare(servers);
  }

  @Override
  public Quantity numberFound() {
    return numberInSystem();
  }

  @Override
  public Quantity busyPeriod() {
    return servers == 1 ? busy().length() : Queue.super.busyPeriod();
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return servers == 1 ? busy().served() : Queue.super.servedInBusyPeriod();
  }

  @Override
  public double meanIdlePeriod() {
    return MarkovStation.idlePeriod(arrivalRate);
  }

  @Override
  public String method() {
    return "exact: Erlang C";
  }

  private BusyPeriod busy() {
    return traffic.isNone()
        ? new LoneService(serviceTime)
        : new MM1BusyPeriod(traffic, serviceTime, Setup.UNLIMITED);
  }

  private MMcWait delay() {
    return new MMcWait(delayed, serviceTime, traffic.spare(servers));
  }

  private MMcWaiting backlog() {
    return new MMcWaiting(traffic, servers, delayed);
  }
}
