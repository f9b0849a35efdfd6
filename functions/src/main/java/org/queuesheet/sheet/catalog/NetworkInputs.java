package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.catalog.NetworkRanges.arrays;
import static org.queuesheet.sheet.catalog.NetworkRanges.list;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.network.ClosedNetwork;
import org.queuesheet.models.network.MixedNetwork;
import org.queuesheet.models.network.Network;
import org.queuesheet.models.network.OpenNetwork;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;

/** The ranges that describe a network, and the solved network that they give. */
final class NetworkInputs {
  static final Parameter EXTERNAL_RATES =
      Parameter.list(
          "external_rates", Domain.NON_NEGATIVE, "The arrival rate from outside at each node.");
  static final Parameter ROUTING =
      Parameter.range(
          "routing",
          Domain.NON_NEGATIVE,
          "A square range: row i has the share that node i sends to each node, and the rest"
              + " leaves. A blank is 0.");
  static final Parameter CLOSED_ROUTING =
      Parameter.range(
          ROUTING.name(),
          Domain.NON_NEGATIVE,
          "A square range: row i has the share that node i sends to each node, and sums to 1. Or a"
              + " row or column with each node's visits in a cycle.");
  static final Parameter SERVICE_TIMES =
      Parameter.list(
          "service_times", Domain.NON_NEGATIVE, "The mean service time of a visit to each node.");
  static final Parameter SERVERS =
      Parameter.range(
              "servers",
              Domain.SERVERS,
              "A row or column with the servers of each node, or inf for a delay; one each if left"
                  + " out.")
          .optional();
  static final Parameter POPULATIONS =
      Parameter.list(
          "populations", Domain.COUNT, "The customers in each closed class; 0 for an open class.");
  static final Parameter ARRIVAL_RATES =
      Parameter.list(
          "arrival_rates",
          Domain.NON_NEGATIVE,
          "The arrival rate of each open class; 0 for a closed class.");
  static final Parameter DEMANDS =
      Parameter.range(
          "demands",
          Domain.NON_NEGATIVE,
          "A row for each class and a column for each node: the whole service time there in one"
              + " job or cycle.");
  static final Parameter PROCESSORS =
      Parameter.range(
              SERVERS.name(),
              Domain.SERVERS,
              "A row or column with 1 for each shared processor and inf for each delay; all 1 if"
                  + " left out.")
          .optional();

  private static final SameRanges<Network> OPEN =
      kept(Open::read, EXTERNAL_RATES, ROUTING, SERVICE_TIMES, SERVERS);
  private static final SameRanges<ClosedNetwork> CLOSED =
      kept(Closed::read, CLOSED_ROUTING, SERVICE_TIMES, SERVERS);
  private static final SameRanges<MixedNetwork> MIXED =
      kept(Mixed::read, POPULATIONS, ARRIVAL_RATES, DEMANDS, PROCESSORS);

  /** A curve asks one network about many populations, column after column. */
  private static final Recent<Populated, Network> POPULATED =
      new Recent<>(256, each -> each.network.holding(each.population));

  private NetworkInputs() {}

  static Network open(Arguments in) {
    return OPEN.get(in);
  }

  static Network closed(Arguments in, long population) {
    return POPULATED.get(new Populated(CLOSED.get(in), population));
  }

  static MixedNetwork mixed(Arguments in) {
    return MIXED.get(in);
  }

  /** Cells with equal ranges share one solve. The reader's value compares by content. */
  static <V> SameRanges<V> kept(Function<Arguments, Supplier<V>> reader, Parameter... ranges) {
    Recent<Supplier<V>, V> byContent = new Recent<>(16, Supplier::get);
    return new SameRanges<>(reader.andThen(byContent::get), ranges);
  }

  private record Populated(ClosedNetwork network, long population) {}

  private record Open(
      DoubleBuffer rates, DoubleBuffer times, DoubleBuffer servers, List<DoubleBuffer> routing)
      implements Supplier<Network> {
    static Open read(Arguments in) {
      DoubleBuffer rates = list(in, EXTERNAL_RATES);
      DoubleBuffer times = list(in, SERVICE_TIMES);
      return new Open(
          rates,
          times,
          NetworkRanges.servers(in, SERVERS, times.limit()),
          NetworkRanges.routing(in, ROUTING, times.limit()));
    }

    @Override
    public Network get() {
      return OpenNetwork.of(rates.array(), arrays(routing), times.array(), servers.array());
    }
  }

  /** One row of routing is a list of visits. */
  private record Closed(DoubleBuffer times, DoubleBuffer servers, List<DoubleBuffer> routing)
      implements Supplier<ClosedNetwork> {
    static Closed read(Arguments in) {
      DoubleBuffer times = list(in, SERVICE_TIMES);
      Grid grid = in.grid(CLOSED_ROUTING);
      return new Closed(
          times,
          NetworkRanges.servers(in, SERVERS, times.limit()),
          grid.rows() == 1 || grid.columns() == 1
              ? List.of(list(in, CLOSED_ROUTING))
              : NetworkRanges.routing(in, CLOSED_ROUTING, times.limit()));
    }

    @Override
    public ClosedNetwork get() {
      return routing.size() == 1
          ? ClosedNetwork.ofVisits(routing.get(0).array(), times.array(), servers.array())
          : ClosedNetwork.ofRouting(arrays(routing), times.array(), servers.array());
    }
  }

  private record Mixed(
      DoubleBuffer populations,
      DoubleBuffer rates,
      List<DoubleBuffer> demands,
      DoubleBuffer servers)
      implements Supplier<MixedNetwork> {
    static Mixed read(Arguments in) {
      List<DoubleBuffer> demands = NetworkRanges.table(in, DEMANDS);
      return new Mixed(
          list(in, POPULATIONS),
          list(in, ARRIVAL_RATES),
          demands,
          NetworkRanges.servers(in, PROCESSORS, demands.get(0).limit()));
    }

    @Override
    public MixedNetwork get() {
      return MixedNetwork.of(populations.array(), rates.array(), arrays(demands), servers.array());
    }
  }
}
