package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/** The number in an M/M/c system: Poisson while a server is free, and geometric from there. */
record MMcPresent(MMcWaiting waiting) implements CountDistribution {
  @Override
  public double mean() {
    return waiting.mean() + load();
  }

  @Override
  public double standardDeviation() {
    return Math.hypot(
        waiting.standardDeviation(), Math.sqrt(load() * (1 + waiting.allBusy().value())));
  }

  @Override
  public double probabilityOf(long count) {
    if (count >= waiting.servers()) {
      return waiting.allBusyAnd(count - waiting.servers());
    }
    double givenFreeServer =
        new PoissonCount(load()).probabilityOf(count)
            / Poisson.atLeast(waiting.servers(), load()).complement();
    return waiting.allBusy().complement() * Math.min(1, givenFreeServer);
  }

  @Override
  public Probability atMostWhole(double count) {
    if (count >= waiting.servers()) {
      return waiting.atMostWhole(count - waiting.servers());
    }
    Probability over = Poisson.atLeast(count + 1, load());
    Probability cutOff = Poisson.atLeast(waiting.servers(), load());
    Probability givenFreeServer =
        Probability.ofOdds(over.complement(), Math.max(0, over.value() - cutOff.value()));
    return waiting.allBusy().choose(Probability.NEVER, givenFreeServer);
  }

  private double load() {
    return waiting.traffic().erlangs();
  }
}
