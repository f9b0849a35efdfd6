package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;

/**
 * What happened to the items of a {@link Trace}. They count from 1 in the order in which they were
 * listed, and item 0 is the whole trace.
 */
public final class Replay {
  private final double[] arrivals;
  private final double[] services;
  private final double[] waits;
  private final int servers;
  private final double span;
  private final Spread wait;
  private final Spread residence;
  private final double meanService;
  private final double meanArrival;
  private final Spread delay;

  Replay(double[] arrivals, double[] services, double[] waits, int servers, double span) {
    this.arrivals = arrivals;
    this.services = services;
    this.waits = waits;
    this.servers = servers;
    this.span = span;
    double[] residences = new double[waits.length];
    Arrays.setAll(residences, i -> waits[i] + services[i]);
    wait = Spread.of(waits);
    residence = Spread.of(residences);
    meanService = Arrays.stream(services).average().orElse(0);
    meanArrival = Arrays.stream(arrivals).average().orElse(0);
    delay =
        Spread.of(
            IntStream.range(0, waits.length)
                .filter(this::hasWaited)
                .mapToDouble(i -> waits[i])
                .toArray());
  }

  /** When an item leaves; for item 0, the mean of those times. */
  public double departure(long item) {
    double arrival = item == 0 ? meanArrival : arrivals[index(item)];
    return arrival + value(Measure.TR, item);
  }

  /**
   * {@code TW}, {@code TR} or {@code PWAIT} of any item. Item 0 also has {@code TD}, the deviations
   * of the times, and over the span from the first arrival to the last departure {@code L}, {@code
   * LQ}, {@code X} and {@code RHO}.
   */
  public double value(Measure measure, long item) {
    if (item == 0) {
      return overall(measure);
    }
    int i = index(item);
    return switch (measure) {
      case TW -> waits[i];
      case TR -> waits[i] + services[i];
      case PWAIT -> hasWaited(i) ? 1 : 0;
      default ->
          throw new NotOfferedException(
              "One item has no measure " + measure + ". Ask for TW, TR, DEPARTURE or PWAIT.");
    };
  }

  private double overall(Measure measure) {
    return switch (measure) {
      case TW -> wait.mean();
      case TR -> residence.mean();
      case TD -> delay.mean();
      case PWAIT -> (double) delay.count() / Math.max(waits.length, 1);
      case PBLOCK -> 0;
      case STDEV_TW -> wait.ownDeviation();
      case STDEV_TR -> residence.ownDeviation();
      case X -> perTime(1);
      case L -> perTime(residence.mean());
      case LQ -> perTime(wait.mean());
      case RHO -> Math.min(1, perTime(meanService) / servers);
      default -> throw new NotOfferedException("A replay has no measure " + measure + ".");
    };
  }

  private double perTime(double perItem) {
    double total = perItem * waits.length;
    if (total > 0 && span == 0) {
      throw new OutOfRangeException(
          "arrival_times and service_times span no time, so there is no throughput.");
    }
    return total == 0 ? 0 : total / span;
  }

  /** One who arrives at 0.3 has not waited for a service that ends at 0.1 + 0.2. */
  private boolean hasWaited(int i) {
    return waits[i] > 2 * Math.ulp(arrivals[i]);
  }

  private int index(long item) {
    return Readings.index("item", item, waits.length);
  }
}
