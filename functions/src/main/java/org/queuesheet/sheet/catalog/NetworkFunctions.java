package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.NetworkInputs.ARRIVAL_RATES;
import static org.queuesheet.sheet.catalog.NetworkInputs.CLOSED_ROUTING;
import static org.queuesheet.sheet.catalog.NetworkInputs.DEMANDS;
import static org.queuesheet.sheet.catalog.NetworkInputs.EXTERNAL_RATES;
import static org.queuesheet.sheet.catalog.NetworkInputs.POPULATIONS;
import static org.queuesheet.sheet.catalog.NetworkInputs.PROCESSORS;
import static org.queuesheet.sheet.catalog.NetworkInputs.ROUTING;
import static org.queuesheet.sheet.catalog.NetworkInputs.SERVERS;
import static org.queuesheet.sheet.catalog.NetworkInputs.SERVICE_TIMES;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.network.MixedNetwork;
import org.queuesheet.models.network.Network;
import org.queuesheet.models.network.PacketNetwork;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** Networks of queues. */
final class NetworkFunctions {

  private static final Parameter MEASURE =
      Parameter.word(
          "measure",
          "Such as L, LQ, TR, TW, RHO, X, PWAIT, STDEV_L or VISITS. METHOD says how it is found,"
              + " and ALL gives a table.");
  private static final Parameter MIXED_MEASURE =
      Parameter.word(
          MEASURE.name(),
          "L, LQ, TR, TW, RHO or X. METHOD says whether it is exact, and ALL gives a table.");
  private static final Parameter NODE =
      Parameter.number(
          "node", Domain.COUNT, "Which node, counted from 1; 0 for the whole network.");
  private static final Parameter CLASS =
      Parameter.number("class", Domain.COUNT, "Which class, counted from 1; 0 for all together.");
  private static final Parameter POPULATION =
      Parameter.number("population", Domain.COUNT, "The customers that go round, up to 1 million.");
  private static final Parameter STATE =
      Parameter.list("state", Domain.COUNT, "The number of customers at each node.");
  private static final Parameter OFFERED_RATE =
      Parameter.number(
          "offered_rate", Domain.NON_NEGATIVE, "Packets that enter the network per unit of time.");
  private static final Parameter LINK_RATES =
      Parameter.list("link_rates", Domain.NON_NEGATIVE, "Packets per unit of time on each link.");
  private static final Parameter LINK_SPEEDS =
      Parameter.list("link_speeds", Domain.NON_NEGATIVE, "Bits per unit of time of each link.");
  private static final Parameter PACKET_BITS =
      Parameter.number("packet_bits", Domain.NON_NEGATIVE, "The mean length of a packet in bits.");

  private static final double[][] TANDEM = {{0, 1}, {0, 0}};
  private static final double[][] RING = {{0, 1}, {1, 0}};

  /** Visits come last, so that the other rows stand where those of QUEUE do. */
  private static final MeasureMenu<Place> MEASURES =
      MeasureMenu.<Place>ofQueue((place, measure) -> place.value.applyAsDouble(measure))
          .text("METHOD", place -> place.method.get())
          .number("VISITS", place -> place.visits.getAsDouble());

  /** A node of a solved network, or the whole. */
  private record Place(
      ToDoubleFunction<Measure> value, Supplier<String> method, DoubleSupplier visits) {}

  private NetworkFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "NETWORK_OPEN",
                "A measure of a Jackson network, which customers enter and leave. A node's times"
                    + " are for one visit, and node 0's from end to end.")
            .takes(MEASURE, NODE, EXTERNAL_RATES, ROUTING, SERVICE_TIMES, SERVERS)
            .example(1.33333333333333, "TR", 0, row(1, 0), TANDEM, row(0.5, 0.25))
            .computesGrid(in -> oneClass(in, () -> NetworkInputs.open(in))),
        declare(
                "NETWORK_CLOSED",
                "A measure of a Gordon-Newell network, in which a fixed population goes round. For"
                    + " node 0, X is cycles per unit of time and TR the cycle time.")
            .takes(MEASURE, NODE, POPULATION, CLOSED_ROUTING, SERVICE_TIMES, SERVERS)
            .example(0.789473684210526, "X", 0, 3, row(1, 1), row(1, 2), new Object[] {1, "inf"})
            .computesGrid(
                in -> oneClass(in, () -> NetworkInputs.closed(in, (long) in.number(POPULATION)))),
        declare(
                "NETWORK_OPEN_PROB",
                "Probability that the nodes of a Jackson network hold exactly the given counts.")
            .takes(STATE, EXTERNAL_RATES, ROUTING, SERVICE_TIMES, SERVERS)
            .example(0.0234375, row(2, 1), row(1, 0), TANDEM, row(0.5, 0.25))
            .computes(in -> NetworkInputs.open(in).probabilityOf(state(in))),
        declare(
                "NETWORK_CLOSED_PROB",
                "Probability that the nodes of a Gordon-Newell network hold exactly the given"
                    + " counts, whose sum is the population.")
            .takes(STATE, CLOSED_ROUTING, SERVICE_TIMES, SERVERS)
            .example(0.533333333333333, row(3, 0), RING, row(1, 0.5))
            .computes(NetworkFunctions::closedProbability),
        declare(
                "NETWORK_MIXED",
                "A measure of a network with several classes, each open or closed, whose nodes"
                    + " share one processor or are delays. Large populations are approximated, and"
                    + " the measure METHOD says so.")
            .takes(MIXED_MEASURE, CLASS, NODE, POPULATIONS, ARRIVAL_RATES, DEMANDS, PROCESSORS)
            .example(6, "TR", 2, 0, row(1, 0), row(0, 0.25), new double[][] {{1, 2}, {2, 0}})
            .computesGrid(NetworkFunctions::mixed),
        declare(
                "NETWORK_DELAY",
                "Kleinrock's mean delay of a packet through a network, with each link taken as an"
                    + " M/M/1 queue.")
            .takes(OFFERED_RATE, LINK_RATES, LINK_SPEEDS, PACKET_BITS)
            .exact(false)
            .example(0.5, 8, row(4, 6), row(9600, 9600), 1200)
            .computes(
                in ->
                    PacketNetwork.meanDelay(
                        in.number(OFFERED_RATE),
                        NetworkRanges.list(in, LINK_RATES).array(),
                        NetworkRanges.list(in, LINK_SPEEDS).array(),
                        in.number(PACKET_BITS))));
  }

  private static double[] row(double... items) {
    return items;
  }

  private static Grid oneClass(Arguments in, Supplier<Network> solved) {
    return MEASURES.show(
        in.word(MEASURE),
        () -> {
          long node = (long) in.number(NODE);
          Network network = solved.get();
          double visits = network.visits(node);
          return new Place(
              measure -> network.measure(measure, node), network::method, () -> visits);
        });
  }

  private static Grid mixed(Arguments in) {
    return MEASURES.show(
        in.word(MEASURE),
        () -> {
          long customerClass = (long) in.number(CLASS);
          long node = (long) in.number(NODE);
          MixedNetwork network = NetworkInputs.mixed(in);
          // Refuses an absent class or node, for the table and the method too.
          network.measure(Measure.PBLOCK, customerClass, node);
          return new Place(
              measure -> network.measure(measure, customerClass, node),
              network::method,
              () -> {
                throw new NotOfferedException(
                    "demands do not tell VISITS apart from service times.");
              });
        });
  }

  private static long[] state(Arguments in) {
    return Arrays.stream(NetworkRanges.list(in, STATE).array()).mapToLong(n -> (long) n).toArray();
  }

  private static double closedProbability(Arguments in) {
    long[] state = state(in);
    long population = (long) Arrays.stream(state).asDoubleStream().sum();
    return NetworkInputs.closed(in, population).probabilityOf(state);
  }
}
