package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;

/**
 * The items served in a busy period. They are n in b + 1 batches with probability P(b batches
 * arrive in n services) P(b + 1 batches hold n items) / (b + 1), by the ballot theorem
 * (Tak&aacute;cs 1967, Combinatorial Methods in the Theory of Stochastic Processes).
 */
record Served(Arrivals arrivals) implements Quantity {
  private static final int MOST_SERVED = 20_000;

  @Override
  public double mean() {
    return arrivals.sizes().mean() / arrivals.spare();
  }

  /** Each item of the first batch founds a family, whose children arrive during its service. */
  @Override
  public double standardDeviation() {
    double size = arrivals.sizes().mean();
    double spare = arrivals.spare();
    double spread = arrivals.itemRate() * arrivals.deviation();
    double children = arrivals.load() * (1 + arrivals.falling(2)) + spread * spread;
    double variance = size * children / spare + size * size * arrivals.sizes().squaredCv();
    return Arrivals.finite(Math.sqrt(variance) / spare);
  }

  @Override
  public double probabilityOf(long count) {
    if (count < 1 || arrivals.rate() == 0) {
      return count == 1 ? 1 : 0;
    }
    Feed feed = arrivals.feed();
    ArrivalCounts counts = new ArrivalCounts(feed.rate(), feed.service().law());
    if (feed.sizes().size() == 1 && counts.hasClosedForm()) {
      long batches = count / feed.smallestBatch();
      return count % feed.smallestBatch() == 0
          ? counts.closedForm((double) count, (double) (batches - 1)) / (double) batches
          : 0;
    }
    if (count > MOST_SERVED) {
      throw new OutOfRangeException("at must be at most 20,000 for the number served.");
    }
    return summed(feed, counts.during((int) count, (int) count / feed.smallestBatch()), count);
  }

  private static double summed(Feed feed, double[] later, long count) {
    Sums items = new Sums(Atoms.of(feed.sizes()), (double) count, 2 * Sums.MOST_WORK);
    double sum = 0;
    for (int b = 0; b < later.length && items.row().size() > 0; b++) {
      if (!items.advance()) {
        throw new OutOfRangeException("at is too large for the number served with these sizes.");
      }
      int last = items.row().size() - 1;
      if (last >= 0 && items.row().time(last) == (double) count) {
        sum += later[b] * items.row().weight(last) / (b + 1);
      }
    }
    return Math.min(sum, 1);
  }
}
