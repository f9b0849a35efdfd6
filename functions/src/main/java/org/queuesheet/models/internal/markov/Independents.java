package org.queuesheet.models.internal.markov;

import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Rounding;

/**
 * The number present where nobody ever waits, so that customers do not meet: a binomial count of
 * those who were there at the start, plus a Poisson or binomial count of the others.
 */
final class Independents implements Quantity {
  /** With this many at the start, a table of the others is quicker than their formula. */
  private static final int MANY = 1000;

  private final double mean;
  private final Lazy<Table> old;
  private final Lazy<CountDistribution> fresh;

  Independents(Journey journey) {
    long initial = journey.initial();
    if (journey.population() == Setup.UNLIMITED) {
      Probability stays = Exponential.ended(journey.services()).not();
      double arrived = journey.arrivals() * Exponential.meanRunning(journey.services());
      mean = (double) initial * stays.value() + arrived;
      old = new Lazy<>(() -> binomial(initial, stays));
      fresh =
          new Lazy<>(
              () ->
                  arrived == 0 || initial >= MANY
                      ? Table.poisson(arrived, Table.FAINTEST)
                      : new PoissonCount(arrived));
    } else {
      // A source forgets its start at the sum of its two rates, and is then as in the steady state.
      Probability forgot = Exponential.ended(journey.arrivals() + journey.services());
      Probability steady =
          journey.arrivals() == 0
              ? Probability.NEVER
              : Probability.ofOdds(journey.arrivals(), journey.services());
      Probability stays = forgot.choose(steady, Probability.ALWAYS);
      Probability comes = forgot.choose(steady, Probability.NEVER);
      long idle = journey.population() - initial;
      mean = (double) initial * stays.value() + (double) idle * comes.value();
      old = new Lazy<>(() -> binomial(initial, stays));
      fresh = new Lazy<>(() -> binomial(idle, comes));
    }
  }

  private static Table binomial(long trials, Probability success) {
    double odds = success.value() / success.complement();
    return Table.ofRatios(trials, n -> (double) (trials - n) / (double) (n + 1) * odds);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double probabilityOf(long count) {
    return Math.min(1, overOld(stayed -> fresh.get().probabilityOf(count - stayed)));
  }

  @Override
  public double probabilityAtMost(double at) {
    double count = Math.floor(Rounding.snap(Domain.NON_NEGATIVE.check("at", at)));
    LongFunction<Probability> given =
        stayed ->
            count < (double) stayed
                ? Probability.NEVER
                : fresh.get().atMostWhole(count - (double) stayed);
    double atMost = overOld(stayed -> given.apply(stayed).value());
    return atMost <= 0.5 ? atMost : 1 - overOld(stayed -> given.apply(stayed).complement());
  }

  private double overOld(LongToDoubleFunction chance) {
    Table stayed = old.get();
    return LongStream.rangeClosed(stayed.first(), stayed.last())
        .mapToDouble(n -> stayed.probabilityOf(n) * chance.applyAsDouble(n))
        .sum();
  }
}
