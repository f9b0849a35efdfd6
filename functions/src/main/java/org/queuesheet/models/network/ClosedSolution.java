package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.models.Measure;

/** A closed network with its population. */
final class ClosedSolution implements Network {
  private final double[] visits;
  private final int population;
  private final Convolution.Result solved;
  private final List<ClosedNode> nodes;

  ClosedSolution(List<Node> layout, double[] visits, int population) {
    this.visits = visits;
    this.population = population;
    this.solved = Convolution.solve(layout, visits, population);
    this.nodes = solved.nodes();
  }

  @Override
  public double measure(Measure measure, long node) {
    int index = Checks.index("node", node, visits.length);
    return Checks.finite(
        index < 0
            ? whole(measure)
            : nodes.get(index).measure(measure, solved.throughput() * visits[index]));
  }

  @Override
  public double visits(long node) {
    int index = Checks.index("node", node, visits.length);
    return Checks.finite(index < 0 ? Arrays.stream(visits).sum() : visits[index]);
  }

  @Override
  public double probabilityOf(long[] state) {
    Checks.state(state, visits.length);
    if (Arrays.stream(state).sum() != population) {
      return 0;
    }
    double probability = 1 / solved.chanceOfPopulation();
    for (int i = 0; i < state.length; i++) {
      probability *= solved.twins().get(i).probabilityOf(state[i]);
    }
    return Math.min(1, probability);
  }

  @Override
  public String method() {
    return "exact: Gordon and Newell's product form, by convolution";
  }

  private double whole(Measure measure) {
    return switch (measure) {
      case L -> population;
      case LQ -> solved.throughput() * inCycle(Measure.TW);
      case TR, TW -> inCycle(measure);
      case X -> solved.throughput();
      case PBLOCK, STDEV_L -> 0;
      default -> throw Checks.notOfTheWhole(measure);
    };
  }

  private double inCycle(Measure time) {
    return IntStream.range(0, visits.length)
        .mapToDouble(i -> visits[i] * nodes.get(i).measure(time, solved.throughput() * visits[i]))
        .sum();
  }
}
