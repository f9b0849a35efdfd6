package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Search;

/**
 * Buzen's convolution, scaled so that nothing overflows and arranged so that nothing is subtracted.
 *
 * <p>A closed network is a set of independent M/M/c queues, with loads in proportion to the
 * demands, given that they hold the population between them. Any scale of the loads will do. The
 * one at which they hold the population on average makes every term a probability, and the
 * normalising constant one of at least about 1 / (3 population).
 *
 * <p>A node's distribution needs the sum of all the other nodes. Halving the set of nodes again and
 * again gives every such sum in nodes times log2(nodes) convolutions.
 */
final class Convolution {
  /** Multiplications: a second or two. */
  private static final double MOST_WORK = 4e9;

  /** What a pass over the counts costs beside a node's head, in multiplications. */
  private static final int PASS = 40;

  /**
   * What is kept of a solved network.
   *
   * @param chanceOfPopulation that the twins hold the population: the normalising constant
   */
  record Result(
      List<ClosedNode> nodes, List<Twin> twins, double throughput, double chanceOfPopulation) {}

  private record Part(int index, Counts head, double ratio) {}

  private final List<Node> nodes;
  private final double[] visits;
  private final int population;
  private final ClosedNode[] solved;

  private Convolution(List<Node> nodes, double[] visits, int population) {
    this.nodes = nodes;
    this.visits = visits;
    this.population = population;
    this.solved = nodes.stream().map(ClosedNode::empty).toArray(ClosedNode[]::new);
  }

  static Result solve(List<Node> nodes, double[] visits, int population) {
    Convolution convolution = new Convolution(nodes, visits, population);
    return population == 0
        ? new Result(
            List.of(convolution.solved), nodes.stream().map(node -> new Twin(0, 1)).toList(), 0, 1)
        : convolution.solve();
  }

  private Result solve() {
    List<Twin> twins = twins();
    List<Part> parts =
        IntStream.range(0, nodes.size())
            .filter(i -> visits[i] > 0)
            .mapToObj(i -> part(i, twins.get(i)))
            .sorted(Comparator.comparingInt(part -> -part.head.size()))
            .toList();
    // The widest goes in first and once, which costs nothing: it is often a crowd that thinks.
    List<Part> widest = parts.subList(0, 1);
    List<Part> rest = parts.subList(1, parts.size());
    requireWithinLimit(rest);
    Counts ofRest = plus(Counts.ALWAYS_NONE, rest);
    Counts ofWidest = plus(Counts.ALWAYS_NONE, widest);
    solveEach(widest, ofRest);
    solveEach(rest, ofWidest);
    double throughput =
        population
            / IntStream.range(0, solved.length)
                .mapToDouble(i -> visits[i] * solved[i].measure(Measure.TR, 0))
                .sum();
    return new Result(
        List.of(solved), twins, throughput, ofWidest.given(ofRest, population).probability());
  }

  private List<Twin> twins() {
    // More servers than customers make no difference, so a delay is a queue like the others.
    int[] servers =
        nodes.stream()
            .mapToInt(node -> (int) Math.max(1, Math.min(node.servers(), population)))
            .toArray();
    double[] strains = new double[servers.length];
    Arrays.setAll(strains, i -> visits[i] * nodes.get(i).serviceTime() / servers[i]);
    double greatest = Arrays.stream(strains).max().orElseThrow();
    DoubleFunction<List<Twin>> atUtilization =
        busiest ->
            IntStream.range(0, servers.length)
                .mapToObj(i -> new Twin(strains[i] / greatest * busiest * servers[i], servers[i]))
                .toList();
    // At the lower end the twins hold less than one customer, at the upper more than all.
    return atUtilization.apply(
        Search.leastDouble(
            0.1 / population / servers.length,
            1 - 0.1 / population,
            busiest ->
                atUtilization.apply(busiest).stream().mapToDouble(Twin::mean).sum() >= population));
  }

  private static Part part(int index, Twin twin) {
    Counts head = twin.head();
    return new Part(index, head, twin.ratio(head));
  }

  private void requireWithinLimit(List<Part> parts) {
    double passes = 1 + Math.log(Math.max(1, parts.size())) / Math.log(2);
    double work =
        passes * population * parts.stream().mapToDouble(part -> PASS + part.head.size()).sum();
    if (work > MOST_WORK) {
      throw new OutOfRangeException(
          "A population of %s is past the limit for these nodes and servers. Lower it to about %s, or merge delay nodes into one."
              .formatted(population, (long) (population * MOST_WORK / work)));
    }
  }

  private void solveEach(List<Part> parts, Counts others) {
    if (parts.size() == 1) {
      int index = parts.get(0).index;
      Node node = nodes.get(index);
      Counts own = plus(Counts.ALWAYS_NONE, parts);
      solved[index] =
          ClosedNode.of(
              node,
              own.given(others, population),
              own.given(others, population - 1),
              node.servers() < population);
    } else if (!parts.isEmpty()) {
      List<Part> left = parts.subList(0, parts.size() / 2);
      List<Part> right = parts.subList(left.size(), parts.size());
      solveEach(left, plus(others, right));
      solveEach(right, plus(others, left));
    }
  }

  private Counts plus(Counts start, List<Part> parts) {
    Counts sum = start;
    for (Part part : parts) {
      sum = sum.plus(part.head, part.ratio, population);
    }
    return sum;
  }
}
