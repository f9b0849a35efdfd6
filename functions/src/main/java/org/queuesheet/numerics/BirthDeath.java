package org.queuesheet.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A Markov chain on the whole numbers that moves by one at a time.
 *
 * @param birth the rate upwards, in every state
 * @param death the rate downwards from each state, which must never fall as the state rises
 * @param floor the lowest state; what dies there leaves the chain
 * @param loss the rate of leaving the chain, in every state
 */
public record BirthDeath(double birth, IntToDoubleFunction death, int floor, double loss) {
  /** Starting this near the steady state, in total, a chain stays as near for ever. */
  private static final double SETTLED = 1e-10;

  /** The state past which the chance of being is negligible for the next so many jumps. */
  int ceiling(Mass start, int jumps) {
    if (birth == 0) {
      return start.last();
    }
    // By reversibility, no state is ever likelier than the steady ratio to a starting one allows.
    double bound = 0;
    int state = start.first();
    for (;
        state <= start.last() || (bound > Mass.NEGLIGIBLE && state < start.last() + jumps);
        state++) {
      bound = bound * Math.min(1, birth / death.applyAsDouble(state)) + start.at(state);
    }
    return state;
  }

  /** The steady state, if a distribution has all but reached it. */
  Optional<Mass> settled(Mass now) {
    double up = birth / death.applyAsDouble(now.last() + 1);
    double down = death.applyAsDouble(now.first()) / birth;
    if (birth == 0 || loss > 0 || up >= 1 || down >= 1) {
      return Optional.empty();
    }
    double[] weights = new double[now.last() - now.first() + 1];
    weights[0] = now.at(now.first());
    for (int i = 1; i < weights.length; i++) {
      weights[i] = weights[i - 1] * (birth / death.applyAsDouble(now.first() + i));
    }
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
    double distance = weights[0] * down / (1 - down) + weights[weights.length - 1] * up / (1 - up);
    for (int i = 0; i < weights.length; i++) {
      distance += Math.abs(weights[i] - now.at(now.first() + i));
    }
    return distance < SETTLED ? Optional.of(Mass.of(now.first(), weights)) : Optional.empty();
  }
}
