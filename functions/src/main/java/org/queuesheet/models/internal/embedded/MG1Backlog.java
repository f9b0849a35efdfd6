package org.queuesheet.models.internal.embedded;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.numerics.Probability;

/**
 * The distribution of the number waiting in M/G/1. Short queues come from {@link Ladder}: under a
 * capacity K the chances keep their proportions, and a full system weighs 1 - &rho; times what K
 * and more would (Tijms 2003). Long ones come from {@link MG1Tail}, or from the ladder again where
 * that doubts its digits.
 */
final class MG1Backlog {
  private static final int FEWEST_LISTED = 32;
  private static final int INVERTED_FROM = 512;
  private static final int MOST_LISTED = 32_768;
  private static final double ACCURACY = 1e-7;

  /** A distribution function within this of 1 needs no more digits than at this distance. */
  private static final double CLOSE_TO_ONE = 1e-4;

  private final Traffic traffic;
  private final Law service;
  private final int invertedFrom;
  private final Map<Integer, CountTable> heads = new ConcurrentHashMap<>();
  private final Lazy<MG1Tail> tail;

  MG1Backlog(Traffic traffic, Law law) {
    this.traffic = traffic;
    Limits.listed("service", law, 1);
    this.service = Survival.inUnitsOfMean("service", law);
    // Each value of a lognormal transform is an integral, so there listing pays for longer.
    this.invertedFrom = service instanceof Lognormal ? 4 * INVERTED_FROM : INVERTED_FROM;
    this.tail = new Lazy<>(() -> new MG1Tail(traffic, service));
  }

  /** The chance that one is in service and nobody waits. */
  double servedAlone() {
    return traffic.spare(1) * Math.expm1(-new Transform(service).log(traffic.erlangs()));
  }

  double exactly(long count) {
    if (count >= invertedFrom) {
      Computed chance = tail.get().exactly(count);
      if (chance.error() <= ACCURACY * chance.value() + Events.UNDERFLOW) {
        return chance.value();
      }
    }
    return head(count).probabilityOf(count);
  }

  Probability atMost(long count) {
    return atMost(count, CLOSE_TO_ONE);
  }

  /** With the tail accurate relative to itself or to {@code thinnest}, whichever is greater. */
  private Probability atMost(long count, double thinnest) {
    if (count >= invertedFrom) {
      Computed over = tail.get().over(count);
      if (over.value() > 0.99) {
        Computed atMost = tail.get().atMost(count);
        if (atMost.error() <= ACCURACY * atMost.value()) {
          return Probability.of(atMost.value());
        }
      } else if (over.error() <= ACCURACY * Math.max(over.value(), thinnest)) {
        return Probability.of(over.value()).not();
      }
    }
    return head(count).atMostWhole((double) count);
  }

  /**
   * For a {@code p} under 1 that 0 does not reach. Far out each probe is dear, so the search
   * interpolates in the logarithm of the tail, by the Illinois rule.
   *
   * @param scale about the mean of the queues that are not empty
   */
  long percentile(double p, double scale) {
    double target = Math.log1p(-p);
    Probe low = new Probe(0, false, Math.log(traffic.erlangs()) - target);
    Probe high = probe((long) Math.min(scale * low.excess(), Domain.LARGEST_COUNT) + 1, p);
    while (!high.reached() && high.count() <= Domain.LARGEST_COUNT) {
      low = high;
      high = probe(Math.max(2 * low.count(), FEWEST_LISTED - 1), p);
    }
    boolean reachedBefore = true;
    for (int step = 0; high.reached() && high.count() - low.count() > 1; step++) {
      double share = low.excess() / (low.excess() - high.excess());
      long width = high.count() - low.count();
      long offset = share > 0 && share <= 1 && step < 20 ? (long) (share * width) + 1 : width / 2;
      Probe next = probe(low.count() + Math.min(offset, width - 1), p);
      Probe kept = next.reached() ? low : high;
      kept = step > 0 && next.reached() == reachedBefore ? kept.halved() : kept;
      low = next.reached() ? kept : next;
      high = next.reached() ? next : kept;
      reachedBefore = next.reached();
    }
    if (high.count() > Domain.LARGEST_COUNT) {
      throw new OutOfRangeException("The percentile is past the limit of 1e15.");
    }
    return high.count();
  }

  /** Whether a count reaches the percentile, and by what logarithm its tail is too heavy. */
  private record Probe(long count, boolean reached, double excess) {
    Probe halved() {
      return new Probe(count, reached, excess / 2);
    }
  }

  private Probe probe(long count, double p) {
    // Six digits of the tail give six of the percentile.
    Probability atMost = atMost(count, 10 * (1 - p));
    return new Probe(count, atMost.isAtLeast(p), atMost.not().log() - Math.log1p(-p));
  }

  /** A table that lists a count. Its size depends on that alone, not on earlier calls. */
  private CountTable head(long count) {
    if (count >= MOST_LISTED) {
      throw new OutOfRangeException(
          "at, or the percentile, lies too far in the tail of this service time for six digits:"
              + " the count must be under "
              + MOST_LISTED
              + ", or likelier.");
    }
    int size = FEWEST_LISTED;
    while (size <= count) {
      size *= size < invertedFrom ? 4 : 2;
    }
    return heads.computeIfAbsent(size, this::solveHead);
  }

  private CountTable solveHead(int size) {
    double[] time = new double[size + 2];
    time[0] = 1 / traffic.erlangs();
    Ladder.climb(time, 1, Events.stream(traffic.erlangs()), service);
    double[] waiting = Arrays.copyOfRange(time, 1, size + 1);
    waiting[0] += time[0];
    // Nothing past the list is asked for, so its decay is of no account.
    return new CountTable(waiting, time[size + 1] / traffic.spare(1), 1);
  }
}
