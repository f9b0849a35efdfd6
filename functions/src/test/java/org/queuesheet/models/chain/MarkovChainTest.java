package org.queuesheet.models.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;
import org.queuesheet.models.OutOfRangeException;

/** Chains of 500 states, with rates twelve orders of magnitude apart. */
class MarkovChainTest {
  private static final int STATES = 500;

  private final Random random = new Random(6);

  @Test
  void aDenseChainHasTheSteadyStateThatItsFlowsWereBalancedFor() {
    double[] weights = new double[STATES];
    Arrays.setAll(weights, i -> Exact.anyScale(random, 1, 1e12));
    double[][] rates = new double[STATES][STATES];
    // What goes round a triangle enters each state as fast as it leaves.
    for (int triangle = 0; triangle < 200_000; triangle++) {
      int[] corners = random.ints(3, 0, STATES).toArray();
      double flow = Exact.anyScale(random, 1, 1e6);
      for (int i = 0; i < 3; i++) {
        rates[corners[i]][corners[(i + 1) % 3]] += flow / weights[corners[i]];
      }
    }
    MarkovChain chain = generator(rates);
    List<Exact> expected = Arrays.stream(weights).mapToObj(Exact::of).toList();
    assertShares(expected, chain.steadyState());
    assertShares(expected, chain.at(start(0), Double.MAX_VALUE));
  }

  @Test
  void twoWellsShareTheProbabilityAcrossABarrierThatNoDoubleHolds() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, STATES).boxed().toList());
    Collections.shuffle(order, random);
    double[][] rates = new double[STATES][STATES];
    Exact[] weights = new Exact[STATES];
    weights[order.get(0)] = Exact.ONE;
    for (int i = 1; i < STATES; i++) {
      int from = order.get(i - 1);
      int to = order.get(i);
      rates[from][to] = i == 250 ? 3 : i < 250 ? 1e-6 : 1e6;
      rates[to][from] = i == 250 ? 1 : i < 250 ? 1e6 : 1e-6;
      weights[to] = weights[from].times(Exact.of(rates[from][to])).over(Exact.of(rates[to][from]));
    }
    assertShares(List.of(weights), generator(rates).steadyState());
  }

  @Test
  void aStiffLadderMatchesTheInvertedResolvent() throws IOException {
    double[][] rates = new double[STATES][STATES];
    for (int i = 1; i < STATES; i++) {
      rates[i - 1][i] = Double.parseDouble("1e" + ((i - 1) * 7 % 13 - 6));
      rates[i][i - 1] = Double.parseDouble("1e" + (i * 5 % 13 - 6));
    }
    MarkovChain chain = generator(rates);
    Map<Double, double[]> rows = new HashMap<>();
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/classes/ladder.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      double[] cells = Arrays.stream(line.split("\t")).mapToDouble(Double::parseDouble).toArray();
      double[] row = rows.computeIfAbsent(cells[0], time -> chain.at(start(250), time));
      Exact.of(cells[2]).assertMatches(row[(int) cells[1]], line);
    }
    assertThat(rows).hasSize(4);
  }

  @Test
  void farStatesKeepTheirDigitsAfterAShortTime() {
    double[][] rates = new double[STATES][STATES];
    for (int i = 1; i < STATES; i++) {
      rates[i - 1][i] = 1;
    }
    for (double time : new double[] {1e-9, 1, 60}) {
      double[] row = generator(rates).at(start(0), time);
      Exact poisson = Exact.of(time).decay();
      for (int i = 0; i < STATES - 1; i++) {
        poisson.assertMatches(row[i], "state " + i + " at " + time);
        poisson = poisson.times(Exact.of(time)).over(Exact.of(i + 1));
      }
    }
  }

  @Test
  void aCycleKeepsItsPhaseForEver() {
    double[][] moves = new double[STATES][STATES];
    for (int i = 0; i < STATES; i++) {
      moves[i][(i + 1) % STATES] = 1;
    }
    MarkovChain chain = MarkovChain.of(moves);
    assertThat(chain.at(start(3), 999_999_999_999_123.0)).isEqualTo(start(126));
    assertThat(chain.steadyState()).containsOnly(1.0 / STATES);
  }

  @Test
  void aMoveTooSlowToBeSeenIsNotTakenForRest() {
    double[][] rates = {{0, 1e200, 0}, {1e200, 0, 1e-200}, {0, 0, 0}};
    assertThatThrownBy(() -> generator(rates).at(new double[] {1, 0, 0}, 1e250))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageStartingWith("time is past the limit");
    assertThat(generator(rates).steadyState()).containsExactly(0, 0, 1);
  }

  private static MarkovChain generator(double[][] rates) {
    for (int i = 0; i < rates.length; i++) {
      rates[i][i] = 0;
      rates[i][i] = -Arrays.stream(rates[i]).sum();
    }
    return MarkovChain.of(rates);
  }

  private static double[] start(int state) {
    double[] row = new double[STATES];
    row[state] = 1;
    return row;
  }

  private static void assertShares(List<Exact> weights, double[] actual) {
    Exact total = weights.stream().reduce(Exact.ZERO, Exact::plus);
    for (int i = 0; i < actual.length; i++) {
      weights.get(i).over(total).assertMatches(actual[i], "state " + i);
    }
  }
}
