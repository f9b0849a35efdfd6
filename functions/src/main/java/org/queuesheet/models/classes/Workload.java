package org.queuesheet.models.classes;

import org.apache.commons.numbers.core.DD;

/**
 * What a group of classes asks of the server.
 *
 * @param exactLoad to 30 digits, as near saturation its last digits decide every wait
 * @param residual the mean of what is left of the group's service in progress, 0 if there is none
 * @param squaredResidual the mean of its square
 */
record Workload(double rate, DD exactLoad, double residual, double squaredResidual) {
  static final Workload NONE = new Workload(0, DD.ZERO, 0, 0);

  /** Spare capacity under this is rounding, as in (1/49) * 49, and means saturation. */
  private static final double SATURATION_NOISE = 1e-15;

  static Workload of(PriorityClass customers) {
    return of(customers, DD.ofProduct(customers.rate(), customers.serviceTime()));
  }

  /** Of a class that holds the server for this share of the time. */
  static Workload of(PriorityClass customers, DD load) {
    double share = load.doubleValue();
    return new Workload(
        customers.rate(), load, share * customers.residual(), share * customers.squaredResidual());
  }

  Workload plus(Workload other) {
    return new Workload(
        rate + other.rate,
        exactLoad.add(other.exactLoad),
        residual + other.residual,
        squaredResidual + other.squaredResidual);
  }

  double load() {
    return exactLoad.doubleValue();
  }

  double spare() {
    return DD.ONE.subtract(exactLoad).doubleValue();
  }

  boolean saturates() {
    return spare() <= SATURATION_NOISE;
  }

  /** The group's unfinished work if it had the server to itself, by Pollaczek and Khinchine. */
  Time backlog() {
    double mean = residual / spare();
    return new Time(mean, mean * mean + squaredResidual / spare());
  }

  /** What is added to that backlog by lower classes whose service cannot be interrupted. */
  Time heldUpBy(Workload lower) {
    double mean = lower.residual / spare();
    // The mean square is at least 4/3 of the squared mean, so the difference keeps its digits.
    return new Time(mean, Math.max(0, lower.squaredResidual / spare() - mean * mean));
  }

  /** The time to clear some work, when all of this group that arrive meanwhile go first. */
  Time stretch(Time work) {
    return scaled(work, 1);
  }

  /** The part of {@link #stretch} that goes to this group. */
  Time interruptions(Time work) {
    return scaled(work, load());
  }

  private Time scaled(Time work, double factor) {
    double spare = spare();
    return new Time(
        work.mean() * factor / spare,
        (work.variance() * factor * factor + 2 * work.mean() * residual / spare) / (spare * spare));
  }
}
