package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Wide;

/** Weights of any size on the numbers from 0, not all 0 unless only their sum is wanted. */
final class Weights {
  private final Wide[] weights;

  Weights(int count, IntFunction<Wide> weight) {
    weights = new Wide[count];
    Arrays.setAll(weights, weight);
  }

  /** The steady weights of a chain that keeps to the states from a lowest one to its top. */
  static Weights steady(Chain chain, int lowest) {
    Wide[] steady = new Wide[(int) chain.top() + 1];
    Arrays.fill(steady, Wide.ZERO);
    steady[lowest] = Wide.ONE;
    for (int n = lowest + 1; n < steady.length; n++) {
      steady[n] = steady[n - 1].times(chain.birth(n - 1)).over(Wide.of(chain.death(n)));
    }
    return new Weights(steady.length, n -> steady[n]);
  }

  Wide at(int number) {
    return weights[number];
  }

  /** The sum of each weight times a factor of 0 or more. */
  Wide sum(IntToDoubleFunction factor) {
    Wide sum = Wide.ZERO;
    for (int n = 0; n < weights.length; n++) {
      sum = sum.plus(weights[n].times(factor.applyAsDouble(n)));
    }
    return sum;
  }

  /** The sum from a number on. */
  Wide from(int least) {
    return sum(n -> n < least ? 0 : 1);
  }

  /** The chance of a number over 0. */
  Probability isOverZero() {
    return weights[0].isZero()
        ? Probability.ALWAYS
        : Probability.ofOdds(from(1).over(weights[0]).toDouble(), 1);
  }

  /** The distribution of the excess over a number, given that it is reached. */
  Table excessOver(int least) {
    Wide scale = Wide.of(Table.PEAK).over(from(least));
    double[] scaled = new double[weights.length - least];
    Arrays.setAll(scaled, n -> weights[least + n].times(scale).toDouble());
    return new Table(0, scaled, scaled.length - 1);
  }
}
