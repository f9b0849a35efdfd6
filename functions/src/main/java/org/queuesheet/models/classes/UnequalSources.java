package org.queuesheet.models.classes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Family;
import org.queuesheet.numerics.Wide;

/**
 * Machine interference with unequal sources, G/M/r//N, after Sztrik. Each source runs for a time of
 * any distribution, then queues for one of r exponential servers. The state with the set S of n
 * sources at the facility weighs
 *
 * <pre>n! Π(rate(i) × service time, i in S) / Π(min(j, r), j = 1..n)</pre>
 *
 * <p>so n present weigh an elementary symmetric polynomial of the loads. A source that arrives
 * finds the others as they would be without it. Dividing it out of the polynomial would cancel, so
 * each polynomial is built up from the other sources, and halving shares that work: N² log N steps.
 */
public final class UnequalSources {
  private static final int MOST_SOURCES = 1000;

  private final double[] rates;
  private final double serviceTime;
  private final int servers;

  /** At n, the weight of n present beside the product of their loads. */
  private final Wide[] orders;

  private final Arrival[] arrivals;
  private final Measures whole;

  private UnequalSources(double[] rates, double serviceTime, int servers) {
    this.rates = rates;
    this.serviceTime = serviceTime;
    this.servers = servers;
    orders = new Wide[rates.length + 1];
    orders[0] = Wide.ONE;
    for (int n = 1; n < orders.length; n++) {
      orders[n] = orders[n - 1].times((double) n / Math.min(n, servers));
    }
    arrivals = new Arrival[rates.length];
    Wide[] nobody = {Wide.ONE};
    findArrivals(nobody, 0, rates.length);
    whole = ofWhole(joined(nobody, 0, rates.length));
  }

  /** Each rate is one over the mean running time of a source; one with a rate of 0 never stops. */
  public static UnequalSources of(double[] sourceRates, double serviceTime, int servers) {
    if (sourceRates.length == 0 || sourceRates.length > MOST_SOURCES) {
      throw new OutOfRangeException(
          "source_rates must list from 1 to 1,000 sources, but lists " + sourceRates.length + ".");
    }
    double[] rates =
        IntStream.range(0, sourceRates.length)
            .mapToDouble(i -> Family.time("Item " + (i + 1) + " of source_rates", sourceRates[i]))
            .toArray();
    double time = Family.time("service_time", serviceTime);
    Domain.SERVERS.check("servers", servers);
    if ((time == 0 || servers == 0) && Arrays.stream(rates).anyMatch(rate -> rate > 0)) {
      throw new OutOfRangeException(
          (time == 0 ? "service_time" : "servers")
              + " must be over 0 when any of source_rates is over 0.");
    }
    return new UnequalSources(rates, time, Math.max(1, servers));
  }

  /** A measure that needs no {@code at}, for a source counted from 1, or for 0 over all sources. */
  public double value(Measure measure, long source) {
    int i = Measures.index("source", source, rates.length) - 1;
    return i < 0
        ? whole.get(measure, servers == 1 ? "source 0" : "source 0 with several servers")
        : ofSource(i).get(measure, "a single source");
  }

  /** The share of time that a source is running; for 0, the mean over all sources. */
  public double availability(long source) {
    int i = Measures.index("source", source, rates.length) - 1;
    return i < 0
        ? IntStream.range(0, rates.length).mapToDouble(this::running).sum() / rates.length
        : running(i);
  }

  /** Starts with "exact", and names the method. */
  public String method() {
    return "exact: Sztrik's product form for unequal sources";
  }

  /** For each source in a span, given the polynomial of all those outside it. */
  private void findArrivals(Wide[] outside, int from, int to) {
    if (to - from == 1) {
      Wide[] found = new Wide[outside.length];
      Arrays.setAll(found, n -> outside[n].times(orders[n]));
      arrivals[from] = Arrival.finding(found, serviceTime, servers);
      return;
    }
    int middle = (from + to) / 2;
    findArrivals(joined(outside, middle, to), from, middle);
    findArrivals(joined(outside, from, middle), middle, to);
  }

  /** The polynomial times 1 + load x, for each source in a span. */
  private Wide[] joined(Wide[] polynomial, int from, int to) {
    Wide[] product = Arrays.copyOf(polynomial, polynomial.length + to - from);
    Arrays.fill(product, polynomial.length, product.length, Wide.ZERO);
    for (int i = from; i < to; i++) {
      Wide load = Wide.of(rates[i] * serviceTime);
      for (int n = polynomial.length + i - from; n > 0; n--) {
        product[n] = product[n].plus(product[n - 1].times(load));
      }
    }
    return product;
  }

  private double running(int i) {
    return 1 / (1 + rates[i] * arrivals[i].residence().mean());
  }

  private Measures ofSource(int i) {
    double running = running(i);
    double throughput = rates[i] * running;
    double served = throughput * serviceTime;
    double waiting = throughput * arrivals[i].waiting().mean();
    double present = Math.min(1, served + waiting);
    return arrivals[i]
        .measures(throughput)
        .with(Measure.L, present)
        .with(Measure.RHO, Math.min(1, served / servers))
        .with(Measure.STDEV_L, Math.sqrt(present * running))
        .with(Measure.STDEV_LQ, Math.sqrt(waiting * (running + served)));
  }

  private Measures ofWhole(Wide[] polynomial) {
    Wide[] weights = new Wide[polynomial.length];
    Arrays.setAll(weights, n -> polynomial[n].times(orders[n]));
    // As many arrivals find n as departures leave n.
    Wide[] found = new Wide[rates.length];
    Arrays.setAll(found, n -> weights[n + 1].times(Math.min(n + 1, servers)));
    Crowd present = new Crowd(weights, 0, weights.length);
    double busy = present.mean(n -> Math.min(n, servers));
    double totalRate = Arrays.stream(rates).sum();
    Measures measures =
        Arrival.finding(found, serviceTime, servers)
            .measures(totalRate == 0 ? 0 : busy / serviceTime)
            .with(Measure.L, Math.min(rates.length, present.mean(n -> n)))
            .with(Measure.RHO, Math.min(1, busy / servers))
            .with(Measure.STDEV_L, Math.sqrt(present.variance(n -> n)))
            .with(Measure.STDEV_LQ, Math.sqrt(present.variance(n -> Math.max(0, n - servers))))
            .with(Measure.IDLE, 1 / totalRate);
    if (servers > 1) {
      return measures;
    }
    // Each busy period has one departure that leaves nobody.
    Wide served =
        totalRate == 0 ? Wide.ONE : new Crowd(found, 0, found.length).total().over(found[0]);
    return measures
        .with(Measure.SERVED, served.toDouble())
        .with(Measure.BUSY, served.times(serviceTime).toDouble());
  }
}
