package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;

/**
 * The network of Baskett, Chandy, Muntz and Palacios, with open and closed classes, and nodes that
 * share one processor or are delays. Service times may have any shape.
 *
 * <p>Where the open classes keep a node busy for the share U, a customer of any class spends demand
 * (1 + found) / (1 - U) there, where it finds so many of the closed classes. Mean value analysis
 * gives that number while the lattice of populations is small enough, and {@link #method} names the
 * approximation that does past it.
 */
public final class MixedNetwork {
  private final List<Workload> classes;
  private final double[] servers;
  private final double[] throughputs;

  /** For each class at each node, the time in a job or a cycle beyond its demand. */
  private final double[][] waits;

  private final String method;

  private MixedNetwork(List<Workload> classes, double[] servers) {
    this.classes = classes;
    this.servers = servers;
    throughputs = classes.stream().mapToDouble(Workload::arrivalRate).toArray();
    waits = new double[classes.size()][servers.length];
    int[] closed =
        IntStream.range(0, classes.size()).filter(c -> classes.get(c).isClosed()).toArray();
    int[] shared = IntStream.range(0, servers.length).filter(k -> servers[k] == 1).toArray();
    double[] spares = Arrays.stream(shared).mapToDouble(this::spare).toArray();
    double[] openLoads =
        Arrays.stream(shared).mapToDouble(k -> total(Measure.RHO, -1, k)).toArray();

    ClosedClasses.Found found = closedClasses(closed, shared, spares).solve();
    method = found.method();
    double[] queues = new double[shared.length];
    for (int i = 0; i < closed.length; i++) {
      int c = closed[i];
      setWaits(c, shared, found.counts()[i], openLoads, spares);
      throughputs[c] = classes.get(c).population() / total(Measure.TR, c, -1);
      Arrays.setAll(queues, j -> queues[j] + total(Measure.L, c, shared[j]));
    }
    IntStream.range(0, classes.size())
        .filter(c -> !classes.get(c).isClosed())
        .forEach(c -> setWaits(c, shared, queues, openLoads, spares));
  }

  /**
   * A class with a population over 0 is closed, and any other is open.
   *
   * @param demands for each class, its whole service time at each node in one job or cycle
   * @param servers for each node 1, or infinity for a delay
   */
  public static MixedNetwork of(
      double[] populations, double[] arrivalRates, double[][] demands, double[] servers) {
    List<Workload> classes = Workload.of(populations, arrivalRates, demands);
    Checks.sameLength("servers", servers.length, "a row of demands", demands[0].length);
    double[] counts = Checks.servers(servers);
    for (int k = 0; k < counts.length; k++) {
      if (counts[k] != 1 && counts[k] != Double.POSITIVE_INFINITY) {
        throw new OutOfRangeException(
            "%s must be 1 for a shared processor or inf for a delay, but is %s."
                .formatted(Checks.item(k, "servers"), Checks.rounded(counts[k])));
      }
    }
    return new MixedNetwork(classes, counts);
  }

  /** Class 0 and node 0 are all together. Times are for a whole job or cycle, not for a visit. */
  public double measure(Measure measure, long customerClass, long node) {
    int c = Checks.index("class", customerClass, classes.size());
    int k = Checks.index("node", node, servers.length);
    if (measure == Measure.RHO && k < 0) {
      throw Checks.notOfTheWhole(measure);
    }
    return Checks.finite(
        switch (measure) {
          case L, LQ -> total(measure, c, k);
          case RHO -> Math.min(1, total(measure, c, k));
          case X -> flow(c, k);
          case TR -> c < 0 ? perCustomer(Measure.L, k) : total(measure, c, k);
          case TW -> c < 0 ? perCustomer(Measure.LQ, k) : total(measure, c, k);
          case PBLOCK -> 0;
          default -> throw Checks.notOffered(measure);
        });
  }

  /** Starts with "exact" or "approximate", and names the method. */
  public String method() {
    return method;
  }

  /** The share of a processor that the open classes leave. */
  private double spare(int k) {
    Sum spare = Sum.of(1);
    classes.forEach(each -> spare.addProduct(-each.arrivalRate(), each.demands()[k]));
    if (spare.getAsDouble() <= Checks.SATURATION_NOISE) {
      throw new OutOfRangeException(
          "There is no steady state: node %s is overloaded. Its open load, the sum of arrival_rates times demands, is %s and must be under 1."
              .formatted(k + 1, Checks.rounded(1 - spare.getAsDouble())));
    }
    return spare.getAsDouble();
  }

  /** To the closed classes the open ones are a slower processor. */
  private ClosedClasses closedClasses(int[] closed, int[] shared, double[] spares) {
    double[] populations = new double[closed.length];
    double[][] slowed = new double[closed.length][shared.length];
    double[] delays = new double[closed.length];
    for (int i = 0; i < closed.length; i++) {
      double[] demands = classes.get(closed[i]).demands();
      populations[i] = classes.get(closed[i]).population();
      Arrays.setAll(slowed[i], j -> demands[shared[j]] / spares[j]);
      delays[i] = sum(-1, servers.length, k -> servers[k] == 1 ? 0 : demands[k]);
    }
    return new ClosedClasses(populations, slowed, delays);
  }

  private void setWaits(int c, int[] shared, double[] found, double[] openLoads, double[] spares) {
    for (int j = 0; j < shared.length; j++) {
      waits[c][shared[j]] =
          classes.get(c).demands()[shared[j]] * ((found[j] + openLoads[j]) / spares[j]);
    }
  }

  private double total(Measure measure, int oneClass, int node) {
    return sum(oneClass, classes.size(), c -> sum(node, servers.length, k -> part(measure, c, k)));
  }

  private double part(Measure measure, int c, int k) {
    double demand = classes.get(c).demands()[k];
    return switch (measure) {
      case TR -> demand + waits[c][k];
      case TW -> waits[c][k];
      case L -> throughputs[c] * (demand + waits[c][k]);
      case LQ -> throughputs[c] * waits[c][k];
      default -> servers[k] == 1 ? throughputs[c] * demand : 0;
    };
  }

  /** A class with no demand at a node does not pass through it. */
  private double flow(int oneClass, int k) {
    return sum(
        oneClass,
        classes.size(),
        c -> k < 0 || classes.get(c).demands()[k] > 0 ? throughputs[c] : 0);
  }

  private double perCustomer(Measure count, int k) {
    double flow = Checks.finite(flow(-1, k));
    return flow == 0 ? 0 : total(count, -1, k) / flow;
  }

  /** One term, or with a negative index the sum of all. */
  private static double sum(int index, int count, IntToDoubleFunction term) {
    return index < 0
        ? IntStream.range(0, count).mapToDouble(term).sum()
        : term.applyAsDouble(index);
  }
}
