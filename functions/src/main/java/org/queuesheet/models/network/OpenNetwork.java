package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;

/**
 * Jackson's network: Poisson arrivals from outside, exponential servers, and routing by chance,
 * with feedback. The flows solve flow(j) = external(j) + the sum of flow(i) routing(i, j). At any
 * moment the nodes are independent, and each holds what M/M/c would under its flow.
 *
 * <p>An overloaded network still has {@link #visits}; every other method refuses it.
 */
public final class OpenNetwork implements Network {
  /** The relative rounding of a flow, for each visit that it sums. */
  private static final double NOISE_PER_VISIT = 1e-15;

  private static final double MOST_NOISE = 1e-9;

  private final List<OpenNode> nodes;
  private final double arrivalRate;
  private final List<OpenNode> overloaded;

  private OpenNetwork(List<OpenNode> nodes, double arrivalRate) {
    this.nodes = nodes;
    this.arrivalRate = arrivalRate;
    double noise = Math.min(MOST_NOISE, NOISE_PER_VISIT * (2 + visitsOf(flows().sum())));
    this.overloaded = nodes.stream().filter(node -> node.strain() >= 1 - noise).toList();
  }

  /** Row i of {@code routing} has the shares that node i sends to each node; the rest leaves. */
  public static Network of(
      double[] externalRates, double[][] routing, double[] serviceTimes, double[] servers) {
    Checks.sameLength("external_rates", externalRates.length, "service_times", serviceTimes.length);
    List<Node> nodes = Node.of(serviceTimes, servers);
    double[] external = Checks.list("external_rates", Domain.NON_NEGATIVE, externalRates);
    double arrivalRate = Arrays.stream(external).sum();
    if (!Double.isFinite(arrivalRate)) {
      throw new OutOfRangeException("external_rates sum to more than a number can hold.");
    }
    Routing routes = new Routing(routing, nodes.size());
    double[] flows = routes.openFlows(external);
    return new OpenNetwork(
        IntStream.range(0, flows.length)
            .mapToObj(i -> OpenNode.of(nodes.get(i), flows[i], routes.leaving(i)))
            .toList(),
        arrivalRate);
  }

  @Override
  public double measure(Measure measure, long node) {
    int index = Checks.index("node", node, nodes.size());
    requireSteadyState();
    return Checks.finite(index < 0 ? whole(measure) : nodes.get(index).measure(measure));
  }

  @Override
  public double visits(long node) {
    int index = Checks.index("node", node, nodes.size());
    return Checks.finite(visitsOf(index < 0 ? flows().sum() : nodes.get(index).flow()));
  }

  @Override
  public double probabilityOf(long[] state) {
    Checks.state(state, nodes.size());
    requireSteadyState();
    return IntStream.range(0, state.length)
        .mapToDouble(i -> nodes.get(i).probabilityOf(state[i]))
        .reduce(1, (one, other) -> one * other);
  }

  @Override
  public String method() {
    requireSteadyState();
    return "exact: Jackson's product form";
  }

  private double whole(Measure measure) {
    return switch (measure) {
      case L, LQ -> each(measure).sum();
      case TR -> endToEnd(Measure.TR);
      case TW -> endToEnd(Measure.TW);
      case X -> arrivalRate;
      case PBLOCK -> 0;
      case STDEV_L, STDEV_LQ -> each(measure).reduce(0, Math::hypot);
      case IDLE -> OpenNode.idlePeriod(arrivalRate);
      default -> throw Checks.notOfTheWhole(measure);
    };
  }

  private double endToEnd(Measure time) {
    return nodes.stream().mapToDouble(node -> visitsOf(node.flow()) * node.measure(time)).sum();
  }

  private DoubleStream each(Measure measure) {
    return nodes.stream().mapToDouble(node -> node.measure(measure));
  }

  private DoubleStream flows() {
    return nodes.stream().mapToDouble(OpenNode::flow);
  }

  private double visitsOf(double flow) {
    return arrivalRate == 0 ? 0 : flow / arrivalRate;
  }

  private void requireSteadyState() {
    if (overloaded.isEmpty()) {
      return;
    }
    OpenNode worst = overloaded.stream().max(Comparator.comparing(OpenNode::strain)).orElseThrow();
    List<Integer> others =
        overloaded.stream()
            .map(node -> node.node().number())
            .filter(number -> number != worst.node().number())
            .toList();
    throw new OutOfRangeException(
        "There is no steady state: node %s is overloaded. Its load is %s, and must be under its number of servers, %s. Add servers, or lower external_rates or service_times.%s"
            .formatted(
                worst.node().number(),
                Checks.rounded(worst.load()),
                Checks.rounded(worst.node().servers()),
                others.isEmpty() ? "" : " Also overloaded: " + Routing.named(others) + "."));
  }
}
