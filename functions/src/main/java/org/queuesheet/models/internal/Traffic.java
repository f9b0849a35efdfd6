package org.queuesheet.models.internal;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/**
 * An offered load in erlangs.
 *
 * @param erlangs the load, rounded to a double
 * @param residue what that rounding lost; near saturation it decides the digits of every wait
 */
public record Traffic(double erlangs, double residue) {
  /** Spare capacity under this share is rounding, as in (1/49) * 49, and means saturation. */
  private static final double SATURATION_NOISE = 1e-15;

  /** From a load given as such. */
  public static Traffic of(double load) {
    return new Traffic(Domain.NON_NEGATIVE.check("load", load), 0);
  }

  /** From an arrival rate and a mean service time. */
  public static Traffic of(double arrivalRate, double serviceTime) {
    return of("arrival_rate", arrivalRate, "service_time", serviceTime, 1);
  }

  /** From the arrivals in a period of positive length, and a mean service time. */
  public static Traffic of(
      String arrivalsName, double arrivals, String timeName, double time, double period) {
    Domain.NON_NEGATIVE.check(arrivalsName, arrivals);
    Domain.NON_NEGATIVE.check(timeName, time);
    if (arrivals == 0) {
      return new Traffic(0, 0);
    }
    if (time == 0) {
      throw new OutOfRangeException(
          timeName + " must be over 0 when " + arrivalsName + " is over 0.");
    }
    double work = arrivals * time;
    double load = work / period;
    if (load < Double.MIN_NORMAL || load > Double.MAX_VALUE) {
      throw new OutOfRangeException(
          arrivalsName + " times " + timeName + " is a load too extreme for a number to hold.");
    }
    double lost = Math.fma(-load, period, work) + Math.fma(arrivals, time, -work);
    return new Traffic(load, lost / period);
  }

  public boolean isNone() {
    return erlangs == 0;
  }

  /** Servers minus load. */
  public double spare(double servers) {
    return servers - erlangs - residue;
  }

  /** ln(load / servers), to full relative accuracy near 0 too. */
  public double logUtilization(double servers) {
    return erlangs > servers / 2
        ? Math.log1p(-spare(servers) / servers)
        : Math.log(erlangs) - Math.log(servers);
  }

  /** Whether a queue with unlimited room would grow without end. */
  public boolean saturates(double servers) {
    return !isNone() && spare(servers) <= SATURATION_NOISE * servers;
  }

  /** Returns this, or throws where a queue with unlimited room has no steady state. */
  public Traffic requireSteadyState(int servers) {
    if (saturates(servers)) {
      throw new OutOfRangeException(
          "There is no steady state: the load, arrival_rate times service_time, is "
              + Decimal.format(erlangs)
              + " and must be under the number of servers, "
              + servers
              + ".");
    }
    return this;
  }

  /** Erlang B: the share of arrivals that find all servers busy, where those then leave. */
  public Probability lost(double servers) {
    return isNone() ? Probability.NEVER : Poisson.atTop(servers, erlangs);
  }

  /** Erlang C: the share of arrivals that find all servers busy, where those then wait. */
  public Probability delayed(double servers) {
    if (isNone()) {
      return Probability.NEVER;
    }
    if (saturates(servers)) {
      return Probability.ALWAYS;
    }
    Probability lost = lost(servers);
    return Probability.ofOdds(lost.value(), spare(servers) / servers * lost.complement());
  }
}
