package org.queuesheet.batch.builtin;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The distributions of counts, from Commons Statistics. */
final class DiscreteDistributions {
  private DiscreteDistributions() {}

  static void declare() {
    Library.number("POISSON POISSON.DIST", "VVv", DiscreteDistributions::poisson);
    Library.number("BINOMDIST BINOM.DIST", "VVVV", DiscreteDistributions::binomial);
    Library.number("B", "VVVv", DiscreteDistributions::binomialRange);
    Library.number("CRITBINOM BINOM.INV", "VVV", DiscreteDistributions::binomialInverse);
    Library.number("NEGBINOMDIST", "VVV", DiscreteDistributions::negativeBinomial);
    Library.number("NEGBINOM.DIST", "VVVV", DiscreteDistributions::negativeBinomial);
    Library.number("HYPGEOMDIST HYPGEOM.DIST", "VVVVv", DiscreteDistributions::hypergeometric);
  }

  private static int count(Call call, int place) {
    Failure.require(call.floor(place) >= 0);
    return call.whole(place);
  }

  private static double at(DiscreteDistribution distribution, int count, boolean isCumulative) {
    return isCumulative
        ? distribution.cumulativeProbability(count)
        : distribution.probability(count);
  }

  private static double poisson(Call call) {
    Failure.require(call.number(1) > 0);
    return at(PoissonDistribution.of(call.number(1)), count(call, 0), call.number(2, 1) != 0);
  }

  /** The trials stand in the given place, and the chance in the next. */
  private static DiscreteDistribution trials(Call call, int place) {
    return BinomialDistribution.of(
        count(call, place), ContinuousDistributions.share(call, place + 1));
  }

  private static double binomial(Call call) {
    Failure.require(count(call, 0) <= count(call, 1));
    return at(trials(call, 1), count(call, 0), call.truth(3));
  }

  private static double binomialRange(Call call) {
    int least = count(call, 2);
    int most = call.size() > 3 ? count(call, 3) : least;
    Failure.require(least <= most && most <= count(call, 0));
    return trials(call, 0).probability(least - 1, most);
  }

  private static double binomialInverse(Call call) {
    double share = ContinuousDistributions.share(call, 2);
    DiscreteDistribution trials = trials(call, 0);
    return share == 0 ? 0 : trials.inverseCumulativeProbability(share);
  }

  private static double negativeBinomial(Call call) {
    double chance = ContinuousDistributions.share(call, 2);
    int failures = count(call, 0);
    Failure.require(count(call, 1) >= 1);
    return chance == 0
        ? 0
        : at(PascalDistribution.of(count(call, 1), chance), failures, call.truth(3));
  }

  private static double hypergeometric(Call call) {
    int hits = count(call, 0);
    int drawn = count(call, 1);
    int marked = count(call, 2);
    int population = count(call, 3);
    Failure.require(hits <= drawn && population >= Math.max(1, Math.max(drawn, marked)));
    return at(HypergeometricDistribution.of(population, marked, drawn), hits, call.truth(4));
  }
}
