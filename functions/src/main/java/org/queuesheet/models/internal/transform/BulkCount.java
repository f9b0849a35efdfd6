package org.queuesheet.models.internal.transform;

import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/**
 * A number of items under batch arrivals. With A(z) the generating function of the items that
 * arrive in one service, those waiting have (1 - &rho;) (1 - z) / (A(z) - z). Those present are one
 * such A more, and an arriving item finds those ahead of it in its batch as well.
 */
record BulkCount(Arrivals arrivals, Kind kind) implements CountDistribution {
  /** In nanoseconds, for one probability. A percentile takes about twenty. */
  private static final double MOST_WORK = 1.5e8;

  enum Kind {
    WAITING,
    PRESENT,
    FOUND
  }

  /** A generating function G at z, and (1 - G) / (1 - z), which generates the tail. */
  private record Generated(Complex value, Complex tail) {
    Generated then(Complex nextValue, Complex nextTail) {
      return new Generated(value.times(nextValue), tail.plus(value.times(nextTail)));
    }
  }

  @Override
  public double mean() {
    double inService = kind == Kind.WAITING ? 0 : arrivals.load();
    return Arrivals.finite(waiting() + inService + (kind == Kind.FOUND ? arrivals.meanAhead() : 0));
  }

  @Override
  public double standardDeviation() {
    double load = arrivals.load();
    double second = 1 + arrivals.service().squaredCv();
    double triples =
        load
            * (load * (load * arrivals.serviceThird() + 3 * arrivals.falling(2) * second)
                + arrivals.falling(3));
    double variance = triples / (3 * arrivals.spare()) + waiting() * (1 + waiting());
    if (kind != Kind.WAITING) {
      variance += arrivals.offspringPairs() + load * arrivals.spare();
    }
    return Arrivals.finite(
        Math.sqrt(variance + (kind == Kind.FOUND ? arrivals.aheadVariance() : 0)));
  }

  @Override
  public double probabilityOf(long count) {
    return count < 0 ? 0 : inverted(arrivals.feed(), (double) count, false).probability();
  }

  @Override
  public Probability atMostWhole(double count) {
    Estimate beyond = inverted(arrivals.feed(), count, true);
    beyond.from(1).checked();
    return Probability.of(Math.max(0, Math.min(1, beyond.value()))).not();
  }

  @Override
  public double invert(double p) {
    Feed feed = arrivals.feed();
    // Bisection takes most of its steps near the answer, so its work is capped as a whole.
    double[] work = {0};
    return (double)
        Search.leastWhole(
                1,
                Domain.LARGEST_COUNT,
                count -> {
                  work[0] += work(feed, (double) count);
                  Estimate beyond = inverted(feed, (double) count, true);
                  if (work[0] > 12 * MOST_WORK) {
                    throw tooLarge();
                  }
                  if (!(beyond.error() <= Estimate.TOLERANCE * Math.max(1 - p, beyond.value()))) {
                    throw Estimate.refusal();
                  }
                  return beyond.value() - beyond.error() <= 1 - p;
                })
            .orElseThrow(BulkCount::tooLarge);
  }

  private double waiting() {
    return arrivals.offspringPairs() / (2 * arrivals.spare());
  }

  private static double work(Feed feed, double count) {
    return LatticeInversion.evaluations(count) * (feed.cost() + 300);
  }

  private static OutOfRangeException tooLarge() {
    return new OutOfRangeException("The count that at asks for is too large for batch arrivals.");
  }

  private Estimate inverted(Feed feed, double count, boolean tail) {
    DoubleUnaryOperator logBound =
        a -> Math.log(generated(feed, Complex.real(-a)).tail().re()) - a * count;
    double decay = count == 0 ? 0 : Saddle.of(logBound, count);
    if (decay > 0 && logBound.applyAsDouble(decay) + decay < Saddle.UNDERFLOW) {
      return Estimate.exact(0);
    }
    if (work(feed, count) > MOST_WORK) {
      throw tooLarge();
    }
    return LatticeInversion.term(
        (s, lift) -> {
          Generated generated = generated(feed, s);
          if (tail || count == 0) {
            return (tail ? generated.tail() : generated.value()).times(Math.exp(lift));
          }
          // Past 0 the function less 1 has the same terms, and in light traffic less rounding.
          return generated.tail().times(s.times(Image.ofOne(s).tail())).times(-Math.exp(lift));
        },
        (int) count,
        -decay);
  }

  /** At z = e<sup>-s</sup>; not a number where a real z is past the radius of convergence. */
  private Generated generated(Feed feed, Complex s) {
    Image step = Image.ofOne(s);
    Powers batch = Powers.mean(step.value(), feed.sizes(), 0);
    Complex items = batch.sum().times(feed.rate());
    Complex point = items.times(s).times(step.tail());
    Image one = feed.service().at(point);
    Complex excess =
        batch
            .nested()
            .times(feed.rate() * feed.service().law().mean())
            .plus(items.squared().times(one.excess()));
    Complex denominator = excess.times(s).times(step.tail()).plus(feed.spare());
    if (s.im() == 0 && !(point.re() > feed.service().abscissa() && denominator.re() > 0)) {
      return new Generated(Complex.real(Double.NaN), Complex.real(Double.NaN));
    }
    Generated count =
        new Generated(denominator.inverse().times(feed.spare()), excess.over(denominator));
    if (kind != Kind.WAITING) {
      count = count.then(one.value(), items.times(one.tail()));
    }
    double share = 1 / feed.sizes().mean();
    return kind == Kind.FOUND
        ? count.then(batch.sum().times(share), batch.nested().times(share))
        : count;
  }
}
