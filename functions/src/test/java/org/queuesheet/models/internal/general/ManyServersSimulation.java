package org.queuesheet.models.internal.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;

/**
 * Prints many-servers.tsv, in a few minutes: waits simulated by Kiefer and Wolfowitz's recursion,
 * in mean service times, with standard errors from batches. It uses nothing of the library.
 */
final class ManyServersSimulation {
  private static final double[] UTILISATIONS = {0.5, 0.7, 0.8, 0.9, 0.95};
  private static final int[] SERVERS = {2, 5, 15, 50};
  private static final double[] CVS = {0, 0.5, 1, 2};
  private static final int BATCHES = 20;
  private static final int BLOCK = 10_000;

  /** A bin of the histogram is a double's exponent and first six bits. */
  private static final int BIN_SHIFT = 46;

  private static final long FIRST_BIN = Double.doubleToLongBits(0x1p-20) >> BIN_SHIFT;
  private static final int BINS = 64 * 40;

  private final double utilisation;

  /** When each server is next free, as a heap. */
  private final double[] free;

  private final double[] sums = new double[BATCHES + 1];
  private final double[] squares = new double[BATCHES + 1];
  private final long[][] waits = new long[BATCHES + 1][BINS];
  private final long[] customers = new long[BATCHES + 1];

  private ManyServersSimulation(double utilisation, int servers) {
    this.utilisation = utilisation;
    this.free = new double[servers];
  }

  public static void main(String[] arguments) {
    System.out.println("# Made by ManyServersSimulation. Times are in mean service times.");
    System.out.println(
        "# gaps\tcv\tservice\tcv\tservers\tutilisation\tmean\terror\tp90\terror\tp_wait"
            + "\tdeviation");
    for (double gapCv : CVS) {
      for (double serviceCv : CVS) {
        if (gapCv + serviceCv > 0) {
          run("gamma", gapCv, "gamma", serviceCv);
        }
      }
    }
    run("gamma", 1, "gamma", 1.5);
    run("gamma", 1.5, "gamma", 0.75);
    run("gamma", 0.75, "gamma", 1.5);
    run("gamma", 1, "lognormal", 0.5);
    run("gamma", 1, "lognormal", 1);
    run("gamma", 1, "lognormal", 2);
    run("gamma", 0.5, "lognormal", 1.5);
    run("lognormal", 1.5, "lognormal", 0.75);
  }

  private static void run(String gaps, double gapCv, String service, double serviceCv) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1956L);
    List<ManyServersSimulation> stations = new ArrayList<>();
    for (int servers : SERVERS) {
      for (double utilisation : UTILISATIONS) {
        stations.add(new ManyServersSimulation(utilisation, servers));
      }
    }
    int blocks = (int) (60 * (1 + gapCv * gapCv + serviceCv * serviceCv));
    for (int block = 0; block < blocks * (BATCHES + 1); block++) {
      double[] gapTimes = draw(gaps, gapCv, random);
      double[] serviceTimes = draw(service, serviceCv, random);
      for (ManyServersSimulation station : stations) {
        // Far from saturation a quarter of the customers give as small an error.
        if (station.utilisation > 0.85 || block % 4 == 0) {
          station.serve(gapTimes, serviceTimes, block / blocks);
        }
      }
    }
    for (ManyServersSimulation station : stations) {
      System.out.println(
          String.join("\t", gaps, "" + gapCv, service, "" + serviceCv, station.summary()));
    }
  }

  private static double[] draw(String family, double cv, UniformRandomProvider random) {
    if (cv == 0) {
      double[] ones = new double[BLOCK];
      Arrays.fill(ones, 1);
      return ones;
    }
    double logVariance = Math.log1p(cv * cv);
    ContinuousDistribution law =
        family.equals("gamma")
            ? GammaDistribution.of(1 / (cv * cv), cv * cv)
            : LogNormalDistribution.of(-logVariance / 2, Math.sqrt(logVariance));
    return law.createSampler(random).samples(BLOCK).toArray();
  }

  /** Batch 0 is the warm-up. */
  private void serve(double[] gaps, double[] services, int batch) {
    double meanGap = 1 / (utilisation * free.length);
    double now = 0;
    for (int i = 0; i < BLOCK; i++) {
      now += gaps[i] * meanGap;
      double wait = Math.max(0, free[0] - now);
      occupy(now + wait + services[i]);
      if (wait > 0) {
        sums[batch] += wait;
        squares[batch] += wait * wait;
        long bin = (Double.doubleToRawLongBits(wait) >> BIN_SHIFT) - FIRST_BIN;
        waits[batch][(int) Math.max(0, bin)]++;
      }
    }
    customers[batch] += BLOCK;
    for (int server = 0; server < free.length; server++) {
      free[server] -= now;
    }
  }

  private void occupy(double until) {
    int place = 0;
    for (int child = 1; child < free.length; child = 2 * place + 1) {
      int sooner = child + 1 < free.length && free[child + 1] < free[child] ? child + 1 : child;
      if (free[sooner] >= until) {
        break;
      }
      free[place] = free[sooner];
      place = sooner;
    }
    free[place] = until;
  }

  private String summary() {
    double[] means = new double[BATCHES];
    double[] percentiles = new double[BATCHES];
    long[] all = new long[BINS];
    for (int batch = 1; batch <= BATCHES; batch++) {
      long[] counts = waits[batch];
      means[batch - 1] = sums[batch] / (double) customers[batch];
      percentiles[batch - 1] = ninetieth(counts, (double) customers[batch]);
      Arrays.setAll(all, bin -> all[bin] + counts[bin]);
    }
    double total = (double) Arrays.stream(customers).skip(1).sum();
    double mean = Arrays.stream(sums).skip(1).sum() / total;
    return String.format(
        Locale.ROOT,
        "%d\t%s\t%.5g\t%.2g\t%.5g\t%.2g\t%.5g\t%.5g",
        free.length,
        utilisation,
        mean,
        standardError(means),
        ninetieth(all, total),
        standardError(percentiles),
        (double) Arrays.stream(all).sum() / total,
        Math.sqrt(Arrays.stream(squares).skip(1).sum() / total - mean * mean));
  }

  private static double ninetieth(long[] counts, double total) {
    double left = total / 10;
    for (int bin = BINS - 1; bin >= 0; bin--) {
      double count = (double) counts[bin];
      if (count >= left) {
        return edge(bin + 1) - (edge(bin + 1) - edge(bin)) * left / count;
      }
      left -= count;
    }
    return 0;
  }

  private static double edge(int bin) {
    return Double.longBitsToDouble((FIRST_BIN + bin) << BIN_SHIFT);
  }

  private static double standardError(double[] values) {
    double mean = Arrays.stream(values).sum() / BATCHES;
    double squared = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squared / (BATCHES - 1) / BATCHES);
  }
}
