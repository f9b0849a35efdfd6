package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Computed;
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
  /** Inversion with more than this relative error gives way to a slower method. */
  private static final double CLOSE = 1e-7;

  /** From this count on, the probabilities are first tried as a smooth function. */
  private static final int SMOOTH_FROM = 500;

  enum Kind {
    WAITING,
    PRESENT,
    FOUND
  }

  private enum Term {
    EXACTLY,
    AT_MOST,
    BEYOND
  }

  /** The work of one call, in nanoseconds. */
  private static final class Effort {
    private double left = 1.5e9;

    void spend(double work) {
      left -= work;
      if (left < 0) {
        throw new OutOfRangeException("at asks for a count that is too large with these sizes.");
      }
    }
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
    if (count < 0) {
      return 0;
    }
    Feed feed = arrivals.feed();
    Computed chance = inverted(feed, (double) count, Term.EXACTLY);
    return chance.error() > CLOSE * chance.value() && BulkRecursion.applies(feed, count)
        ? BulkRecursion.probabilityOf(feed, kind, (int) count)
        : chance.probability();
  }

  @Override
  public Probability atMostWhole(double count) {
    Term side = count < mean() ? Term.AT_MOST : Term.BEYOND;
    Computed chance = inverted(arrivals.feed(), count, side);
    if (side == Term.AT_MOST) {
      return Probability.of(chance.probability());
    }
    chance.from(1).checked();
    return Probability.of(Math.max(0, Math.min(1, chance.value()))).not();
  }

  @Override
  public double percentile(double p) {
    return Domain.SHARE.check("p", p) < 1 ? invert(p) : CountDistribution.super.percentile(p);
  }

  @Override
  public double invert(double p) {
    Feed feed = arrivals.feed();
    Effort effort = new Effort();
    return (double)
        Search.leastWhole(
                0, Domain.LARGEST_COUNT, count -> reaches(feed, (double) count, p, effort))
            .orElseThrow(
                () -> new OutOfRangeException("The percentile is past the limit of 1e15."));
  }

  private boolean reaches(Feed feed, double count, double p, Effort effort) {
    Term side = p < 0.5 ? Term.AT_MOST : Term.BEYOND;
    double target = Math.min(p, 1 - p);
    Computed chance = smooth(feed, count, side);
    if (!decides(chance, target)) {
      chance = onLattice(feed, count, side, effort);
      if (!decides(chance, target)) {
        throw Computed.refusal();
      }
    }
    // A tie that rounding broke still counts.
    return (side == Term.AT_MOST ? chance.value() - target : target - chance.value())
        >= -1e-10 * target;
  }

  private static boolean decides(Computed chance, double target) {
    return Math.abs(chance.value() - target) > chance.error() || chance.isAccurate();
  }

  private double waiting() {
    return arrivals.offspringPairs() / (2 * arrivals.spare());
  }

  private Computed inverted(Feed feed, double count, Term term) {
    Computed smooth = smooth(feed, count, term);
    if (smooth.error()
        <= CLOSE * (term == Term.BEYOND ? 1 - smooth.value() : smooth.value()) + 1e-290) {
      return smooth;
    }
    return onLattice(feed, count, term, new Effort());
  }

  private Computed onLattice(Feed feed, double count, Term term, Effort effort) {
    effort.spend(LatticeInversion.evaluations(count) * (feed.cost() + 300));
    return LatticeInversion.term(
        transform(feed, term, count), (int) count, -decay(feed, count, term));
  }

  /**
   * Far out the terms lie on a smooth curve, which takes only the low frequencies. But one long
   * service leaves steps as wide as a batch, and those count as error.
   */
  private Computed smooth(Feed feed, double count, Term term) {
    if (count < Math.max(SMOOTH_FROM, 30.0 * feed.largestBatch())) {
      return new Computed(0, Double.POSITIVE_INFINITY);
    }
    // A cost this high stops the series before the frequency at which its terms repeat.
    double cost = Math.max(30 * feed.cost(), Inversion.MOST_WORK / count);
    Computed curve =
        new Inversion(transform(feed, term, count), count, -decay(feed, count, term), 0, cost)
            .at(count, value -> 1e-10 * value);
    double fall =
        (feed.largestBatch() - 1)
            / count
            * (2 - Math.log(Math.max(curve.value(), Double.MIN_NORMAL)));
    return curve.doubted(Math.abs(curve.value()) * (term == Term.EXACTLY ? fall : fall * fall / 8));
  }

  private double decay(Feed feed, double count, Term term) {
    return count == 0 || term == Term.AT_MOST
        ? 0
        : Saddle.of(
            a -> Math.log(generated(feed, Complex.real(-a)).tail().re()) - a * count, count);
  }

  private Inversion.Transform transform(Feed feed, Term term, double count) {
    return (s, lift) -> {
      Generated generated = generated(feed, s);
      Complex gap = s.times(Image.ofOne(s).tail());
      // Past 0 the function less 1 has the same terms, and in light traffic less rounding.
      Complex value =
          switch (term) {
            case EXACTLY ->
                count == 0 || feed.load() > 0.5
                    ? generated.value()
                    : generated.tail().times(gap).from(0);
            case AT_MOST -> generated.value().over(gap);
            case BEYOND -> generated.tail();
          };
      return value.times(Math.exp(lift));
    };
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
