package org.queuesheet.batch;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Servers with one queue, summed state by state. It shares nothing with the product, so it can
 * judge the templates.
 */
record Pool(double rate, double time, int servers, int places) {
  /** As good as no limit, up to a utilisation of 98%. */
  static final int UNLIMITED = 2000;

  Pool(double rate, double time, int servers) {
    this(rate, time, servers, UNLIMITED);
  }

  double lost() {
    return present()[servers + places];
  }

  double served() {
    return rate * (1 - lost());
  }

  double inSystem() {
    double[] present = present();
    return IntStream.range(0, present.length).mapToDouble(n -> n * present[n]).sum();
  }

  double waiting() {
    double[] present = present();
    return IntStream.range(servers, present.length)
            .mapToDouble(n -> (n - servers) * present[n])
            .sum()
        / served();
  }

  double waitsAtMost(double limit) {
    return within(limit, false);
  }

  double leavesWithin(double limit) {
    return within(limit, true);
  }

  /** Follows an arrival through the ticks of a Poisson clock as fast as all servers together. */
  private double within(double limit, boolean untilServed) {
    double[] present = present();
    double meanTicks = limit * servers / time;
    double chanceOfTicks = Math.exp(-meanTicks);
    double started = Arrays.stream(present, 0, servers).sum();
    double finished = 0;
    double share = 0;
    for (int ticks = 0; ticks < places; ticks++) {
      share += chanceOfTicks * (untilServed ? finished : started);
      chanceOfTicks *= meanTicks / (ticks + 1);
      finished += (started - finished) / servers;
      started += present[servers + ticks];
    }
    return share;
  }

  private double[] present() {
    double[] weights = new double[servers + places + 1];
    weights[0] = 1;
    for (int n = 1; n < weights.length; n++) {
      weights[n] = weights[n - 1] * rate * time / Math.min(n, servers);
    }
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
