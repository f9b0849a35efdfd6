package org.queuesheet.models.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesheet.numerics.Wide;

/**
 * The steady state by Grassmann, Taksar and Heyman: states are removed one by one, and their
 * traffic is passed on. The rate across a long run of unlikely moves is too small for a double, yet
 * decides how the two sides share the probability, so every number is {@link Wide}.
 */
final class StateReduction {
  private StateReduction() {}

  /** The probability of every state, given the only closed set. The diagonal is not read. */
  static double[] steadyState(double[][] moves, int[] closed) {
    Wide[][] rates = new Wide[closed.length][closed.length];
    for (int i = 0; i < closed.length; i++) {
      double[] row = moves[closed[i]];
      Arrays.setAll(rates[i], j -> Wide.of(row[closed[j]]));
    }
    for (int last = closed.length - 1; last > 0; last--) {
      remove(rates, last);
    }
    Wide[] weights = new Wide[closed.length];
    Arrays.fill(weights, Wide.ZERO);
    weights[0] = Wide.ONE;
    for (int j = 1; j < closed.length; j++) {
      for (int i = 0; i < j; i++) {
        weights[j] = weights[j].plus(weights[i].times(rates[i][j]));
      }
    }
    Wide total = Arrays.stream(weights).reduce(Wide.ZERO, Wide::plus);
    double[] probabilities = new double[moves.length];
    for (int i = 0; i < closed.length; i++) {
      probabilities[closed[i]] = weights[i].over(total).toDouble();
    }
    return probabilities;
  }

  /** Leaves in the last column the time spent in that state for each unit of time in the others. */
  private static void remove(Wide[][] rates, int last) {
    Wide[] exits = rates[last];
    int[] targets = IntStream.range(0, last).filter(j -> !exits[j].isZero()).toArray();
    Wide leaving = Arrays.stream(exits, 0, last).reduce(Wide.ZERO, Wide::plus);
    for (int i = 0; i < last; i++) {
      Wide[] row = rates[i];
      if (!row[last].isZero()) {
        Wide stay = row[last].over(leaving);
        row[last] = stay;
        for (int j : targets) {
          row[j] = row[j].plus(stay.times(exits[j]));
        }
      }
    }
  }
}
