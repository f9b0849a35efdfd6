package org.queuesheet.models.internal.transform;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.numerics.Work;

/**
 * The probability that a busy period ends by one time.
 *
 * <p>With discrete service it is a sum over atoms (Tak&aacute;cs 1962, Introduction to the Theory
 * of Queues): n jobs that total x form a busy period with probability e<sup>-&lambda;x</sup>
 * (&lambda;x)<sup>n-1</sup> / n!. Otherwise Kendall's transform is inverted.
 */
record BusyTime(Feed feed, double time) {
  /** A sum this short is quicker than any inversion. */
  private static final double SHORT_SUM = 1e5;

  /** In nanoseconds. */
  private static final double MOST_LATTICE_WORK = 1e9;

  /** What a Poisson probability costs, in merges of an atom. */
  private static final int TERM_COST = 6;

  private static final double TINY = 1e-100;

  Computed probability() {
    if (time > 1 / TINY) {
      return Computed.exact(1);
    }
    if (feed.service() instanceof DiscreteService discrete) {
      return discrete(discrete);
    }
    if (time <= least()) {
      return Computed.exact(0);
    }
    if (feed.largestBatch() == 1 && time * feed.rate() < 1e-14) {
      return Computed.exact(feed.service().atMost(time).value());
    }
    if (time < TINY) {
      return new Computed(0, cumulative(0).at(Complex.real(1 / TINY), 1).re() / TINY);
    }
    if (feed.service() instanceof UniformService uniform && time < 2 * uniform.lastCorner()) {
      return withoutKinks(uniform);
    }
    return resolved(this::ripple);
  }

  private double least() {
    return feed.smallestBatch() * feed.service().least();
  }

  /** The peak of n services holds at most about one nth of the tail, or a batch's worth. */
  private double ripple(double tail) {
    double services = time / feed.service().law().mean();
    double height = tail * Math.min(1, 4 * feed.largestBatch() / services);
    return services < 1.5 ? 0 : feed.service().rippleFrequency(services, height);
  }

  private Computed discrete(DiscreteService service) {
    Optional<Atoms> job = BatchAtoms.jobIfFew(service, feed.sizes());
    double span = service.atoms().span(1e7).orElse(0);
    double steps = Math.floor(time / span * (1 + Atoms.NOISE));
    return job.flatMap(atoms -> summed(atoms, SHORT_SUM))
        .or(() -> onLattice(span, steps))
        .or(() -> job.flatMap(atoms -> summed(atoms, Sums.MOST_WORK)))
        .orElseGet(() -> new BusyTime(feed, span == 0 ? time : (steps + 0.5) * span).smoothed());
  }

  private Optional<Computed> summed(Atoms job, double budget) {
    Sums sums = new Sums(job, time, budget);
    double most = PoissonTerms.most(feed.rate() * time) + 1;
    double sum = 0;
    for (int n = 1; n <= most && sums.row().size() > 0; n++) {
      if (!sums.advance() || !sums.affords((double) TERM_COST * sums.row().size())) {
        return Optional.empty();
      }
      Atoms row = sums.row();
      for (int i = 0; i < row.size(); i++) {
        sum += row.weight(i) * PoissonTerms.of(n - 1, feed.rate() * row.time(i)) / n;
      }
    }
    return Optional.of(Computed.exact(sum));
  }

  /** Where all values are multiples of one span, so is the busy period. */
  private Optional<Computed> onLattice(double span, double steps) {
    if (span == 0
        || LatticeInversion.evaluations(steps) * KendallRoot.cost(feed) > MOST_LATTICE_WORK) {
      return Optional.empty();
    }
    Work.count(LatticeInversion.evaluations(steps) * KendallRoot.cost(feed));
    KendallRoot roots = new KendallRoot(feed);
    Inversion.Transform tails =
        (s, lift) -> {
          KendallRoot.Root root = roots.at(s.times(1 / span));
          Complex gap = s.times(Image.ofOne(s).tail());
          return root.at().times(root.job().tail()).over(gap).times(Math.exp(lift));
        };
    return Optional.of(LatticeInversion.term(tails, (int) steps, 0).from(1))
        .filter(Computed::isAccurate);
  }

  /**
   * For atoms too many to list. Those that a series does not resolve weigh no more than the
   * probability within its resolution, so the frequency that they need falls with the tail.
   */
  private Computed smoothed() {
    if (time <= least()) {
      return Computed.exact(0);
    }
    double most = Inversion.mostFrequency(time, KendallRoot.cost(feed)) / 2;
    return resolved(tail -> Math.min(3e6 * tail / time, most));
  }

  /** A first series gives the tail, and that gives the frequency which the answer needs. */
  private Computed resolved(DoubleUnaryOperator frequencyForTail) {
    Computed smooth = inverted(0);
    double frequency =
        frequencyForTail.applyAsDouble(Math.min(1, 1 - smooth.value() + smooth.error()));
    return Filter.termsFor(frequency, Inversion.PERIOD * time) > 64 ? inverted(frequency) : smooth;
  }

  private Computed inverted(double frequency) {
    double cost = KendallRoot.cost(feed);
    if (time < feed.meanJob() / feed.spare()) {
      double past = time - least();
      return Inversion.rising(cumulative(least()), past, frequency, cost)
          .at(past, value -> Computed.AIM * value);
    }
    KendallRoot roots = new KendallRoot(feed);
    Inversion.Transform tail =
        (s, lift) -> {
          KendallRoot.Root root = roots.at(s);
          return root.at().over(s).times(root.job().tail()).times(Math.exp(lift));
        };
    return new Inversion(tail, time, 0, frequency, cost).at(time, value -> Computed.AIM).from(1);
  }

  /** The busy periods of one service hold the kinks of a uniform law, and have a closed form. */
  private Computed withoutKinks(UniformService uniform) {
    if (feed.smallestBatch() > 1) {
      return resolved(this::ripple);
    }
    double single = feed.sizes().probability(0);
    double exact = single * uniform.endsUndisturbed(time, feed.rate());
    if (time <= 2 * least()) {
      return Computed.exact(exact);
    }
    Inversion.Transform all = cumulative(0);
    Inversion.Transform rest =
        (s, lift) -> {
          Complex alone = uniform.at(s.plus(feed.rate())).value().times(single * Math.exp(lift));
          return all.at(s, lift).minus(alone.over(s));
        };
    return new Inversion(rest, time, 0, ripple(1), KendallRoot.cost(feed))
        .at(time, value -> Computed.AIM * (exact + value))
        .plus(exact);
  }

  /** The transform of the distribution function, with time counted from {@code origin}. */
  private Inversion.Transform cumulative(double origin) {
    KendallRoot roots = new KendallRoot(feed);
    int fewest = feed.smallestBatch();
    return (s, lift) -> {
      KendallRoot.Root root = roots.at(s);
      // The root less s, without subtracting them: both are huge just after the least time.
      Complex arrivals = root.job().value().from(1).times(feed.rate());
      Complex log = feed.service().logPastLeast(root.at()).times(fewest);
      Complex delay = arrivals.times(least()).plus(s.times(least() - origin));
      Complex more = Powers.mean(root.service().value(), feed.sizes(), -fewest).power();
      return log.minus(delay).plus(lift).exp().times(more).over(s);
    };
  }
}
