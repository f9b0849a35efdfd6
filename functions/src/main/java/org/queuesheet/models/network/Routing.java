package org.queuesheet.models.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;

/**
 * Where customers go next, and the flows that follow: flow(j) = the sum of flow(i) p(i, j).
 *
 * <p>The equations are solved by the elimination of Grassmann, Taksar and Heyman, which never
 * subtracts. So a small flow keeps its digits, and so does a loop that few customers leave.
 */
final class Routing {
  /** How far a row may miss a sum of 1 that it has to keep. */
  private static final double TOLERANCE = 1e-9;

  /** A rest this small is rounding, as in three thirds of 15 digits, and is no way out. */
  private static final double NOISE = 1e-14;

  private static final int MOST_NAMED = 8;

  private final double[][] shares;

  /** For each row, 1 less its sum. */
  private final double[] rests;

  Routing(double[][] routing, int nodes) {
    if (routing.length != nodes || Arrays.stream(routing).anyMatch(row -> row.length != nodes)) {
      throw new WrongFormException(
          "routing must have a row and a column for each of the %s nodes in service_times."
              .formatted(nodes));
    }
    shares = new double[nodes][];
    rests = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      shares[i] = Checks.list("row " + (i + 1) + " of routing", Domain.NON_NEGATIVE, routing[i]);
      double excess = Sum.of(-1).add(shares[i]).getAsDouble();
      if (excess > TOLERANCE) {
        throw wrongSum(i, "must sum to at most 1. Shares are fractions, such as 0.8 or 80%");
      }
      rests[i] = -excess <= NOISE ? 0 : -excess;
    }
  }

  /** The share of a node's departures that do not come straight back to it. */
  double leaving(int node) {
    return rests[node]
        + IntStream.range(0, shares.length)
            .filter(j -> j != node)
            .mapToDouble(j -> shares[node][j])
            .sum();
  }

  /** The flow through each node, given the flows from outside. */
  double[] openFlows(double[] external) {
    int nodes = shares.length;
    // Place 0 is the outside.
    double[][] moves = new double[nodes + 1][nodes + 1];
    System.arraycopy(external, 0, moves[0], 1, nodes);
    for (int i = 0; i < nodes; i++) {
      moves[i + 1][0] = rests[i];
      System.arraycopy(shares[i], 0, moves[i + 1], 1, nodes);
    }
    BitSet visited = linked(moves, true);
    BitSet leaves = linked(moves, false);
    IntPredicate isTrap = place -> visited.get(place) && !leaves.get(place);
    if (IntStream.rangeClosed(1, nodes).anyMatch(isTrap)) {
      throw new OutOfRangeException(
          "There is no steady state: customers who reach %s can never leave. Give them a way out, by a row of routing that sums to under 1."
              .formatted(named(IntStream.rangeClosed(1, nodes).filter(isTrap).boxed().toList())));
    }
    return Arrays.copyOfRange(flows(moves, visited), 1, nodes + 1);
  }

  /** The visits to each node between two to the first. */
  double[] closedVisits() {
    int nodes = shares.length;
    BitSet used = new BitSet();
    used.set(0);
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        if (shares[i][j] > 0) {
          used.set(i);
          used.set(j);
        }
      }
    }
    for (int i : used.stream().toArray()) {
      if (rests[i] > TOLERANCE) {
        throw wrongSum(i, "must sum to 1, because nobody leaves a closed network");
      }
    }
    used.andNot(linked(shares, false));
    if (!used.isEmpty()) {
      throw new OutOfRangeException(
          "Customers at %s can never get back to node 1, where cycles are counted. Give them a way there in routing."
              .formatted(named(used.stream().mapToObj(i -> i + 1).toList())));
    }
    return flows(
        Arrays.stream(shares).map(double[]::clone).toArray(double[][]::new), linked(shares, true));
  }

  /** The places that place 0 leads to, or that lead to it. */
  private static BitSet linked(double[][] moves, boolean isForward) {
    BitSet found = new BitSet();
    found.set(0);
    Deque<Integer> unexplored = new ArrayDeque<>(List.of(0));
    while (!unexplored.isEmpty()) {
      int from = unexplored.pop();
      for (int to = 0; to < moves.length; to++) {
        if (!found.get(to) && (isForward ? moves[from][to] : moves[to][from]) > 0) {
          found.set(to);
          unexplored.push(to);
        }
      }
    }
    return found;
  }

  /** The flows where that of place 0 is 1. Overwrites the moves. */
  private static double[] flows(double[][] moves, BitSet visited) {
    double[] escapes = new double[moves.length];
    for (int k = moves.length - 1; k > 0; k--) {
      if (visited.get(k)) {
        escapes[k] = bypass(moves, k);
      }
    }
    double[] flows = new double[moves.length];
    flows[0] = 1;
    for (int k = visited.nextSetBit(1); k > 0; k = visited.nextSetBit(k + 1)) {
      Sum inflow = Sum.create();
      for (int i = 0; i < k; i++) {
        inflow.addProduct(flows[i], moves[i][k]);
      }
      flows[k] = inflow.getAsDouble() / escapes[k];
      if (!Double.isFinite(flows[k]) || escapes[k] < Double.MIN_NORMAL) {
        throw new OutOfRangeException(
            "routing sends more customers through a node than a number can hold.");
      }
    }
    return flows;
  }

  /** Reroutes the earlier places around place k, and returns its share that goes to them. */
  private static double bypass(double[][] moves, int k) {
    double escape = Arrays.stream(moves[k], 0, k).sum();
    double[] onward = Arrays.stream(moves[k], 0, k).map(p -> p == 0 ? 0 : p / escape).toArray();
    for (int i = 0; i < k; i++) {
      double[] row = moves[i];
      double through = row[k];
      if (through > 0) {
        for (int j = 0; j < k; j++) {
          row[j] += through * onward[j];
        }
      }
    }
    return escape;
  }

  private OutOfRangeException wrongSum(int row, String rule) {
    return new OutOfRangeException(
        "Row %s of routing sums to %s, but %s."
            .formatted(row + 1, Checks.rounded(Sum.of(shares[row]).getAsDouble()), rule));
  }

  /** Such as "node 2" or "nodes 2, 3, 5". */
  static String named(List<Integer> numbers) {
    List<String> shown = numbers.stream().limit(MOST_NAMED).map(String::valueOf).toList();
    return (numbers.size() == 1 ? "node " : "nodes ")
        + String.join(", ", shown)
        + (numbers.size() > MOST_NAMED ? " and " + (numbers.size() - MOST_NAMED) + " more" : "");
  }
}
