package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.List;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;

/**
 * The network of Gordon and Newell: a fixed population goes round exponential servers. A state
 * weighs the product over the nodes of demand^n / (min(1, c) min(2, c) ... min(n, c)), where a node
 * has c servers, n customers, and a demand of its visits times its service time.
 *
 * <pre>{@code
 * Network site = ClosedNetwork.ofVisits(visits, serviceTimes, servers).holding(500);
 * double cycleTime = site.measure(Measure.TR, 0);
 * }</pre>
 */
public final class ClosedNetwork {
  private static final int MOST_CUSTOMERS = 1_000_000;

  /** Keeps every rate and time that follows from the demands within the range of a number. */
  private static final double MOST_DEMAND = 1e250;

  private final List<Node> nodes;
  private final double[] visits;

  private ClosedNetwork(List<Node> nodes, double[] visits) {
    this.nodes = nodes;
    this.visits = visits;
  }

  /** Row i of {@code routing} has the shares that node i sends on. Node 1 has one visit a cycle. */
  public static ClosedNetwork ofRouting(
      double[][] routing, double[] serviceTimes, double[] servers) {
    List<Node> nodes = Node.of(serviceTimes, servers);
    return new ClosedNetwork(nodes, new Routing(routing, nodes.size()).closedVisits());
  }

  /** From the mean visits to each node in a cycle. */
  public static ClosedNetwork ofVisits(double[] visits, double[] serviceTimes, double[] servers) {
    Checks.sameLength(
        "routing, a list of visits,", visits.length, "service_times", serviceTimes.length);
    return new ClosedNetwork(
        Node.of(serviceTimes, servers), Checks.list("routing", Domain.NON_NEGATIVE, visits));
  }

  /** The steady state with so many customers. This does the work, so keep the result. */
  public Network holding(long population) {
    if (population < 0 || population > MOST_CUSTOMERS) {
      throw new OutOfRangeException(
          "The population must be from 0 to 1 million, but is " + population + ".");
    }
    if (population > 0) {
      requireDemand();
    }
    return new ClosedSolution(nodes, visits, (int) population);
  }

  private void requireDemand() {
    if (Arrays.stream(visits).allMatch(count -> count == 0)) {
      throw new OutOfRangeException("routing must give some node a number of visits over 0.");
    }
    double greatest = 0;
    for (int i = 0; i < visits.length; i++) {
      if (visits[i] > 0) {
        nodes.get(i).requireAbleToServe();
        greatest = Math.max(greatest, visits[i] * nodes.get(i).serviceTime());
      }
    }
    if (greatest > MOST_DEMAND || greatest < 1 / MOST_DEMAND) {
      throw new OutOfRangeException(
          "The greatest of the visits times service_times must be from 1e-250 to 1e250.");
    }
  }
}
