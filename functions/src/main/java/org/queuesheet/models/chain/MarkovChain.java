package org.queuesheet.models.chain;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.numerics.Decimal;

/**
 * A finite Markov chain, from a matrix P of probabilities or a generator Q. The steady state solves
 * πP = π or πQ = 0, by the state reduction of Grassmann, Taksar and Heyman. The probabilities at
 * time t are p Pᵗ or p exp(Qt), by repeated squaring. The squares are kept for further times.
 * Arrays count states from 0, and messages from 1.
 */
public final class MarkovChain {
  private static final int MOST_STATES = 1000;
  private static final int MOST_STATES_OVER_TIME = 600;

  private final Transitions moves;
  private final List<int[]> closedSets;
  private final Steps steps;
  private final Lazy<Flow> flow;

  private MarkovChain(Transitions moves) {
    this.moves = moves;
    this.closedSets = ClosedSets.of(moves.rows);
    this.steps = new Steps(() -> Stochastic.copy(moves.rows), closedSets.size());
    this.flow = new Lazy<>(() -> new Flow(moves.rows, closedSets.size()));
  }

  /**
   * Rows that sum to 1 are a discrete chain, and rows that sum to 0 a generator. A sum may miss by
   * 1e-9 of the row's size; a generator's diagonal is then taken to be minus the rest of its row.
   */
  public static MarkovChain of(double[][] matrix) {
    if (matrix.length == 0 || matrix.length > MOST_STATES) {
      throw new OutOfRangeException(
          "matrix must have from 1 to 1,000 states, but has " + matrix.length + ".");
    }
    return new MarkovChain(new Transitions(matrix));
  }

  public int states() {
    return moves.rows.length;
  }

  /** The long-run share of time in each state. It must not depend on where the chain starts. */
  public double[] steadyState() {
    if (closedSets.size() > 1) {
      throw new OutOfRangeException(
          ("The chain has no single steady state: in matrix, states %s and %s never lead to each"
                  + " other or to a common state. Link them, or use MARKOV_AT with a start.")
              .formatted(closedSets.get(0)[0] + 1, closedSets.get(1)[0] + 1));
    }
    return StateReduction.steadyState(moves.rows, closedSets.get(0));
  }

  /** The probability of each state after a time, which in a discrete chain counts whole steps. */
  public double[] at(double[] initial, double time) {
    if (states() > MOST_STATES_OVER_TIME) {
      throw new OutOfRangeException(
          "matrix must have at most 600 states for a given time, but has " + states() + ".");
    }
    checkInitial(initial);
    return moves.isDiscrete
        ? steps.from(
            initial,
            BigInteger.valueOf((long) Domain.COUNT.check("time, in a discrete chain,", time)))
        : flow.get().from(initial, Domain.NON_NEGATIVE.check("time", time));
  }

  private void checkInitial(double[] initial) {
    if (initial.length != states()) {
      throw new WrongFormException(
          "initial lists %s probabilities and matrix has %s states, but they must match."
              .formatted(initial.length, states()));
    }
    for (int i = 0; i < initial.length; i++) {
      Domain.SHARE.check("Item " + (i + 1) + " of initial", initial[i]);
    }
    double sum = Arrays.stream(initial).sum();
    if (Math.abs(sum - 1) > Transitions.SUM_NOISE) {
      throw new OutOfRangeException(
          "initial must sum to 1, but sums to " + Decimal.format(sum) + ".");
    }
  }
}
