package org.queuesheet.models.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Measure;

class ApproximationTest {
  private static final double DELAY = Double.POSITIVE_INFINITY;

  /** As measured, rounded up, and published in the manual. */
  private static final double[] WORST = {0.018, 0.11, 0.14, 0.12, 0.23, 0.29};

  /** The manual's table is from {@code -Dnetworks=200}. */
  @Test
  void theErrorsAreThoseOfTheManual() {
    int count = Integer.getInteger("networks", 4);
    Random random = new Random(2);
    double[][] errors = new double[6][count];
    for (int i = 0; i < count; i++) {
      ClosedClasses network = nearTheLimit(random, i % 4 > 0);
      double[][] exact = MeanValues.found(network);
      double[] refined = worstErrors(network, Linearizer.solve(network).counts(), exact);
      double[] plain = worstErrors(network, Schweitzer.solve(network).orElseThrow().found(), exact);
      for (int j = 0; j < 3; j++) {
        errors[j][i] = refined[j];
        errors[j + 3][i] = plain[j];
      }
    }
    for (int j = 0; j < errors.length; j++) {
      Arrays.sort(errors[j]);
      if (Integer.getInteger("networks") != null) {
        System.out.printf(
            "%s, %s: median %.4f, worst %.4f%n",
            j < 3 ? "Linearizer" : "Bard-Schweitzer",
            List.of("throughput", "time at shared nodes", "time at one node").get(j % 3),
            errors[j][count / 2],
            errors[j][count - 1]);
      }
    }
    for (int j = 0; j < errors.length; j++) {
      assertThat(errors[j][count - 1]).isLessThan(WORST[j]);
    }
  }

  @Test
  void theFixedPointIsThatOfPlainIteration() {
    ClosedClasses network =
        new ClosedClasses(
            new double[] {1, 40, 7},
            new double[][] {{1, 0, 0}, {0.2, 0.5, 0.49}, {0, 3, 1}},
            new double[] {0, 9, 2});
    double[][] found = new double[3][3];
    for (int step = 0; step < 20_000; step++) {
      double[][] queues = new double[3][];
      Arrays.setAll(queues, c -> queues(network, found, c));
      for (int c = 0; c < 3; c++) {
        for (int k = 0; k < 3; k++) {
          found[c][k] =
              queues[0][k] + queues[1][k] + queues[2][k] - queues[c][k] / network.populations()[c];
        }
      }
    }
    assertThat(worstErrors(network, Schweitzer.solve(network).orElseThrow().found(), found)[2])
        .isLessThan(1e-10);
  }

  @Test
  void tiesAndCrowdsSettleWithNoNodeOverItsCapacity() {
    Random random = new Random(3);
    for (int i = 0; i < 400; i++) {
      int classes = 1 + random.nextInt(6);
      int nodes = 1 + random.nextInt(8);
      double spread = List.of(0.0, 1e-4, 1.0, 30.0).get(i % 4);
      double[] populations =
          random.doubles(classes).map(u -> Math.floor(Math.pow(1e5, u))).toArray();
      double[][] demands = new double[classes][];
      Arrays.setAll(demands, c -> random.doubles(nodes).map(u -> Math.exp(-spread * u)).toArray());
      double[] delays = Arrays.stream(populations).map(n -> n * random.nextInt(3)).toArray();
      ClosedClasses network = new ClosedClasses(populations, demands, delays);

      ClosedClasses.Found found = Linearizer.solve(network);

      assertThat(found.method()).endsWith("Linearizer");
      double[] loads = new double[nodes];
      for (int c = 0; c < classes; c++) {
        double throughput = populations[c] / cycle(network, found.counts(), c);
        for (int k = 0; k < nodes; k++) {
          loads[k] += throughput * demands[c][k];
        }
      }
      assertThat(Arrays.stream(loads).max().orElseThrow()).isLessThan(1 + 1e-13);
    }
  }

  @Test
  void theMethodChangesAtTheStatedLimits() {
    assertThat(alike(2, 3161).method()).isEqualTo("exact: mean value analysis");
    assertThat(alike(2, 3162).method()).isEqualTo("approximate: Chandy and Neuse's Linearizer");
    assertThat(alike(31, 9).method()).isEqualTo("approximate: Bard and Schweitzer's fixed point");
    assertThat(alike(2, 1e6).method()).isEqualTo("approximate: Bard and Schweitzer's fixed point");
  }

  @Test
  void classesThatAreAlikeAreOneClass() {
    Network merged =
        ClosedNetwork.ofVisits(
                new double[] {1, 1, 1}, new double[] {300, 1, 0.99}, new double[] {DELAY, 1, 1})
            .holding(600);
    for (int classes : new int[] {2, 6, 40}) {
      assertThat(alike(classes, 600.0 / classes).measure(Measure.X, 0, 0))
          .isCloseTo(merged.measure(Measure.X, 0), within(classes == 2 ? 1e-11 : WORST[0]));
    }
  }

  private static MixedNetwork alike(int classes, double each) {
    double[] populations = new double[classes];
    double[][] demands = new double[classes][];
    Arrays.fill(populations, each);
    Arrays.fill(demands, new double[] {300, 1, 0.99});
    return MixedNetwork.of(populations, new double[classes], demands, new double[] {DELAY, 1, 1});
  }

  /** Thinking times put the load near the knee of the curve, where the errors are greatest. */
  private static ClosedClasses nearTheLimit(Random random, boolean thinks) {
    int classes = 2 + random.nextInt(7);
    int nodes = 2 + random.nextInt(9);
    double side = Math.pow(2e6, 1.0 / classes);
    double[] populations;
    double points;
    do {
      populations = random.doubles(classes, 0.2, 1.8).map(u -> Math.rint(side * u)).toArray();
      points = Arrays.stream(populations).reduce(1, (all, n) -> all * (n + 1));
    } while (points < 1e6 || points > 3e6);
    double[][] demands = new double[classes][];
    Arrays.setAll(demands, c -> random.doubles(nodes).toArray());
    double[] delays =
        Arrays.stream(populations)
            .map(n -> thinks ? n * classes * (0.1 + random.nextDouble()) : 0)
            .toArray();
    return new ClosedClasses(populations, demands, delays);
  }

  /** Over the classes: of throughput, of the time at all shared nodes, and of that at any one. */
  private static double[] worstErrors(ClosedClasses network, double[][] found, double[][] exact) {
    double[] worst = new double[3];
    for (int c = 0; c < network.classes(); c++) {
      double cycle = cycle(network, found, c);
      double right = cycle(network, exact, c);
      worst[0] = Math.max(worst[0], Math.abs(right / cycle - 1));
      worst[1] = Math.max(worst[1], Math.abs(cycle - right) / (right - network.delays()[c]));
      for (int k = 0; k < network.nodes(); k++) {
        worst[2] = Math.max(worst[2], Math.abs(found[c][k] - exact[c][k]) / (1 + exact[c][k]));
      }
    }
    return worst;
  }

  private static double[] residences(ClosedClasses network, double[][] found, int c) {
    return IntStream.range(0, network.nodes())
        .mapToDouble(k -> network.demands()[c][k] * (1 + found[c][k]))
        .toArray();
  }

  private static double cycle(ClosedClasses network, double[][] found, int c) {
    return network.delays()[c] + Arrays.stream(residences(network, found, c)).sum();
  }

  private static double[] queues(ClosedClasses network, double[][] found, int c) {
    double throughput = network.populations()[c] / cycle(network, found, c);
    return Arrays.stream(residences(network, found, c)).map(time -> throughput * time).toArray();
  }
}
