package org.queuesheet.models.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.Measure;
import org.queuesheet.models.station.Station;

class PrioritiesTest {
  private static final double[] TIMES = {0.5, 1, 2};
  private static final int[] STAGES = {1, 4, 2};
  private static final double[] SDS = {0.5, 0.5, Math.sqrt(2)};

  @ParameterizedTest
  @CsvSource({"false, 0.1", "true, 0.1", "false, 0.4", "true, 0.4"})
  void theMiddleClassMatchesASimulationAboveAStableOrAnOverloadedOne(
      boolean isPreemptive, double lowestRate) {
    double[] rates = {0.6, 0.2, lowestRate};
    Priorities model =
        isPreemptive
            ? Priorities.preemptive(rates, TIMES, SDS)
            : Priorities.nonPreemptive(rates, TIMES, SDS);
    Simulation run = new Simulation(rates, isPreemptive);
    while (run.now < 2e6) {
      run.advance();
    }
    double[] seen = {
      run.waits.mean(), run.waits.deviation(), run.stays.deviation(), run.delayed.mean(),
      run.present.mean(), run.present.deviation(), run.waiting.mean(), run.waiting.deviation()
    };
    String[] names = "TW STDEV_TW STDEV_TR PWAIT L STDEV_L LQ STDEV_LQ".split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      assertThat(model.value(Measure.valueOf(names[i]), 2))
          .as(names[i])
          .isCloseTo(seen[i], withinPercentage(1.5));
    }
  }

  @Test
  void classesThatAreAlikeAddUpToOneStation() {
    double[] times = {2, 2};
    Priorities model = Priorities.nonPreemptive(new double[] {0.125, 0.25}, times, times);
    Station station = Station.of("M/M/1").withArrivalRate(0.375).withServiceTime(2);
    String names = "L LQ TR TW TD RHO X PWAIT BUSY STDEV_BUSY IDLE SERVED STDEV_SERVED RESIDUAL";
    for (String name : names.split(" ", -1)) {
      Measure measure = Measure.valueOf(name);
      Exact.of(station.measure(measure)).assertMatches(model.value(measure, 0), name);
    }
  }

  /** Weighted sums of a value and its square. */
  private static final class Tally {
    private double total;
    private double sum;
    private double squares;

    void add(double value, double weight) {
      total += weight;
      sum += weight * value;
      squares += weight * value * value;
    }

    double mean() {
      return sum / total;
    }

    double deviation() {
      return Math.sqrt(squares / total - mean() * mean());
    }
  }

  private static final class Job {
    private final double arrival;
    private double left;
    private final double service;

    Job(double arrival, double service) {
      this.arrival = arrival;
      this.service = service;
      left = service;
    }
  }

  /** Three classes with Erlang service, of which the middle one is watched. */
  private static final class Simulation {
    private final SplittableRandom random = new SplittableRandom(6);
    private final List<Deque<Job>> queues =
        Stream.<Deque<Job>>generate(ArrayDeque::new).limit(3).toList();
    private final Tally waits = new Tally();
    private final Tally stays = new Tally();
    private final Tally delayed = new Tally();
    private final Tally present = new Tally();
    private final Tally waiting = new Tally();
    private final double[] rates;
    private final boolean isPreemptive;
    private double now;
    private int serving = -1;

    Simulation(double[] rates, boolean isPreemptive) {
      this.rates = rates;
      this.isPreemptive = isPreemptive;
    }

    void advance() {
      double total = rates[0] + rates[1] + rates[2];
      double untilArrival = random.nextExponential() / total;
      double span = serving < 0 ? untilArrival : Math.min(untilArrival, head().left);
      present.add(queues.get(1).size(), span);
      waiting.add(queues.get(1).size() - (serving == 1 ? 1 : 0), span);
      now += span;
      if (serving >= 0) {
        head().left -= span;
      }
      if (span < untilArrival) {
        depart();
      } else {
        double pick = random.nextDouble(total);
        arrive(pick < rates[0] ? 0 : pick < rates[0] + rates[1] ? 1 : 2);
      }
      if (serving < 0 || isPreemptive) {
        for (int k = 2; k >= 0; k--) {
          serving = queues.get(k).isEmpty() ? serving : k;
        }
      }
    }

    private Job head() {
      return queues.get(serving).element();
    }

    private void arrive(int k) {
      double service = 0;
      for (int stage = 0; stage < STAGES[k]; stage++) {
        service += random.nextExponential() * TIMES[k] / STAGES[k];
      }
      queues.get(k).add(new Job(now, service));
    }

    private void depart() {
      Job job = queues.get(serving).remove();
      if (serving == 1) {
        double wait = now - job.arrival - job.service;
        waits.add(wait, 1);
        stays.add(now - job.arrival, 1);
        delayed.add(wait > 1e-7 ? 1 : 0, 1);
      }
      serving = -1;
    }
  }
}
