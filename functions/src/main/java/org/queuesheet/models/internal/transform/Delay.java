package org.queuesheet.models.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.models.internal.transform.DelayRest.Group;
import org.queuesheet.numerics.Probability;

/**
 * The distribution of the work that a batch finds, plus a customer's own part Y: the services ahead
 * of it in its batch, and perhaps its own.
 *
 * <p>By Pollaczek and Khinchine the work is a sum of n residuals of jobs, with probability (1 -
 * &rho;) &rho;<sup>n</sup>. Each residual smooths the distribution by one derivative. So the terms
 * with the fewest are taken exactly from the {@link Corners}, and only the rest is inverted. That
 * rest is a positive measure too, so nothing cancels in either tail.
 */
final class Delay {
  /** Under this time, and over its reciprocal, the transforms overflow. */
  private static final double TINY = 1e-100;

  /** In nanoseconds, for all the series of one percentile. */
  private static final double MOST_WORK = 1.5e9;

  /** A probability, and the error of either side. */
  record Reading(Probability probability, double error) {}

  private final Feed feed;
  private final Service service;
  private final int own;
  private final List<Group> groups = new ArrayList<>();
  private final DelayRest rest;
  private final double restWeight;
  private final double restMean;

  /** {@code own} is 0 for the wait and 1 for the residence time. */
  Delay(Feed feed, int own) {
    this.feed = feed;
    this.service = feed.service();
    this.own = own;
    boolean batched = feed.largestBatch() > 1;
    if (service instanceof DiscreteService discrete) {
      Atoms ahead = BatchAtoms.ahead(discrete, feed.sizes(), own);
      Atoms job = BatchAtoms.job(discrete, feed.sizes());
      groups.add(new Group(1, own, batched, 2, new Corners.OfAtoms(ahead, job)));
    } else {
      int exactTerms = service.isSharp() && !batched ? 2 : 1;
      for (int count = own; count <= Math.min(2, feed.largestBatch() - 1 + own); count++) {
        groups.add(continuousGroup(count, exactTerms));
      }
    }
    rest = new DelayRest(feed, own, groups);
    restWeight = rest.weight();
    restMean = restWeight == 0 ? 0 : rest.tail(Complex.real(TINY)).re() / restWeight;
  }

  private Group continuousGroup(int count, int exactTerms) {
    Weighted sizes = feed.sizes();
    int place = count - own;
    Corners corners = new Corners.OfService(service, count == 1);
    return count < 2
        ? new Group(
            sizes.meanOf(size -> size > place ? 1 : 0) / sizes.mean(),
            count,
            false,
            exactTerms,
            corners)
        : new Group(
            sizes.meanOf(size -> Math.max(size - place, 0)) / sizes.mean(),
            count,
            true,
            0,
            corners);
  }

  /** No delay is shorter. */
  double least() {
    return own * service.least();
  }

  Atoms jumps() {
    return groups.get(0).corners().jumps();
  }

  /**
   * The distribution function, for one thread. It keeps its series for nearby times.
   *
   * @param aim the error to work for, as a share of the smaller side
   * @param smallestTail an upper tail under this needs no smaller error than this one would
   */
  DoubleFunction<Reading> reader(double aim, double smallestTail) {
    Inversion.Transform tail = (s, lift) -> rest.tail(s).times(Math.exp(lift));
    Inversions lower =
        new Inversions(
            past ->
                Inversion.rising(rest::cumulative, past, frequency(least() + past), feed.cost()));
    Inversions upper =
        new Inversions(time -> Inversion.falling(tail, time, frequency(time), feed.cost()));
    return time -> {
      if (time > 1 / TINY) {
        return new Reading(Probability.ALWAYS, 0);
      }
      if ((feed.cost() + 300) * (lower.terms() + upper.terms()) > MOST_WORK) {
        throw Computed.refusal();
      }
      double[] exact = exactSides(time);
      boolean low = time < restMean;
      double near = exact[low ? 0 : 1];
      double far = exact[low ? 1 : 0] + restWeight;
      DoubleUnaryOperator error =
          part -> aim * Math.max(Math.min(near + part, far - part), low ? 0 : smallestTail);
      Computed part = low ? restWithin(time, lower, error) : restBeyond(time, upper, error);
      if (!Double.isFinite(part.value())) {
        throw Computed.refusal();
      }
      double inverted = Math.max(0, Math.min(restWeight, part.value()));
      Probability side = Probability.ofOdds(near + inverted, far - inverted);
      return new Reading(low ? side : side.not(), part.error());
    };
  }

  /** The weight of the exact terms up to a time, and after it. */
  private double[] exactSides(double time) {
    double[] sides = new double[2];
    for (Group group : groups) {
      double weight = group.share() * feed.spare();
      for (int n = 0; n < group.exactTerms(); n++) {
        Probability term =
            n == 0 ? group.corners().alone(time) : group.corners().afterResidual(time);
        sides[0] += weight * term.value();
        sides[1] += weight * term.complement();
        weight *= feed.load();
      }
    }
    return sides;
  }

  private Computed restWithin(double time, Inversions kept, DoubleUnaryOperator error) {
    double past = time - least();
    if (past < TINY) {
      boolean reachesZero = past > 0 && groups.get(groups.size() - 1).exactTerms() == 0;
      return new Computed(
          0, reachesZero ? rest.cumulative(Complex.real(1 / TINY), 1).re() / TINY : 0);
    }
    return kept.at(past, error);
  }

  private Computed restBeyond(double time, Inversions kept, DoubleUnaryOperator error) {
    return restWeight == 0 ? Computed.exact(0) : kept.at(time, error);
  }

  /** Up to where a row of evenly spaced corners could hide from the test of convergence. */
  private double frequency(double time) {
    double jobs = time / (feed.largestBatch() * service.lastCorner());
    if (jobs > 16 || !(service.isSharp() || service.rippleFrequency(1, 1) > 0)) {
      return 0;
    }
    // After n jobs a corner is in the nth derivative, and its ripple falls as that power.
    double corners = 2 / feed.meanJob() * Math.pow(2e4, 1 / Math.max(2, Math.ceil(jobs)));
    double frequency = Math.min(corners, 1000 / time);
    if (!service.isSharp()) {
      frequency = Math.min(frequency, service.rippleFrequency(1, 1));
    }
    double services = Math.min(time / service.law().mean(), feed.largestBatch());
    boolean peaked = feed.largestBatch() > 1 && jobs < 3;
    return peaked ? Math.max(frequency, batchRipple(services, jobs)) : frequency;
  }

  /** The peaks of Y itself, and their echoes in the next few jobs. */
  private double batchRipple(double services, double jobs) {
    double first = 8 / service.law().mean();
    double ripple = service.rippleFrequency(services, 1);
    if (service instanceof DiscreteService) {
      return feed.largestBatch() < 100 ? first : 0;
    }
    return jobs < 1.2 ? ripple : Math.min(ripple, 4 * first);
  }
}
