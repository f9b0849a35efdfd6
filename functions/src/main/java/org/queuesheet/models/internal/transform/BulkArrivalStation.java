package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Rounding;

/**
 * One server fed by Poisson batches, M<sup>X</sup>/G/1, with measures per item. A batch waits as
 * one customer of M/G/1 does. An item then waits for those ahead of it in its batch, who number j
 * with probability P(K &gt; j) / E K for a batch size K (Burke 1975, Delays in single-server queues
 * with batch input). An item counts those as present when it arrives.
 */
public final class BulkArrivalStation {
  public static final int LARGEST_BATCH = 100_000;

  private BulkArrivalStation() {}

  /** The rate must be over 0. */
  public static Queue of(double batchRate, Law service, Weighted sizes) {
    Weighted whole = whole(sizes);
    Traffic traffic =
        Traffic.of("batch_rate", batchRate, "service", service.mean() * whole.mean(), 1);
    if (traffic.saturates(1)) {
      throw new OutOfRangeException(
          "There is no steady state: the load, batch_rate times the mean of sizes times the mean"
              + " of service, is "
              + Decimal.format(traffic.erlangs())
              + " and must be under 1.");
    }
    Arrivals arrivals = new Arrivals(batchRate, traffic, service, service.deviation(), whole);
    return new SingleServer(
        arrivals,
        new BulkCount(arrivals, BulkCount.Kind.WAITING),
        new BulkCount(arrivals, BulkCount.Kind.PRESENT),
        new BulkCount(arrivals, BulkCount.Kind.FOUND));
  }

  private static Weighted whole(Weighted sizes) {
    double[] chances = new double[sizes.size()];
    double[] values = new double[sizes.size()];
    for (int i = 0; i < values.length; i++) {
      chances[i] = sizes.probability(i);
      values[i] = Rounding.snap(sizes.value(i));
      if (!(values[i] >= 1 && values[i] <= LARGEST_BATCH && values[i] == Math.rint(values[i]))) {
        throw new OutOfRangeException(
            "sizes must be whole numbers from 1 to 100,000, but one is "
                + Decimal.format(sizes.value(i))
                + ".");
      }
    }
    return new Weighted(chances, values);
  }
}
