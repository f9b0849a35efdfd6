package org.queuesheet.models.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.models.staffing.SimulatedCentre.Plan;
import org.queuesheet.models.staffing.SimulatedCentre.Tally;

class SimulationTest {
  private final SplittableRandom random = new SplittableRandom(1909);

  @ParameterizedTest
  @CsvSource({
    "12,100,120,0,0",
    "8,100,300,0,0",
    "9,100,0,14,0",
    "9,100,90,13,0.6",
    "3,40,30,0,0.9"
  })
  void erlangAAndX(int agents, double calls, double patience, int lines, double redial) {
    // All periods but the last warm up. A pool of callers who keep redialling fills slowly.
    int periods = redial > 0.8 ? 4 : 2;
    double length = 200 * 1800;
    Plan plan =
        new Plan(
            IntStream.generate(() -> agents).limit(periods).toArray(),
            DoubleStream.generate(() -> 200 * calls).limit(periods).toArray(),
            length,
            DoubleStream.generate(() -> 180).limit(periods).toArray(),
            20,
            patience,
            lines,
            redial);
    List<Tally> runs =
        Stream.generate(() -> SimulatedCentre.run(plan, random).get(periods - 1))
            .limit(25)
            .toList();
    CallInterval interval = ErlangXTest.interval(calls, 180, patience, lines).withRedial(redial);

    Ratio.of(runs, run -> run.inTime, run -> run.attempts)
        .assertCovers(interval.serviceLevel(agents, 20), 0.004, "service level");
    Ratio.of(runs, run -> run.abandoned, run -> run.attempts)
        .assertCovers(interval.abandonment(agents), 0.003, "abandonment");
    Ratio.of(runs, run -> run.blocked, run -> run.attempts)
        .assertCovers(interval.blocking(agents), 0.002, "blocking");
    Ratio.of(runs, run -> run.waited, run -> run.answered)
        .assertCovers(interval.averageSpeedOfAnswer(agents), 0.5, "ASA");
    Ratio.of(runs, run -> run.answered * 180, run -> agents * length)
        .assertCovers(interval.occupancy(agents), 0.003, "occupancy");
  }

  /** Short periods and long answer times, so that much happens at the borders. */
  @ParameterizedTest
  @CsvSource({"0,100", "200,100", "400,700", "0,600"})
  void aDayWithChangesOfStaffAndPace(double patience, double answerTime) {
    int[] agents = {4, 1, 0, 7, 2, 3};
    double[] calls = {7, 5, 2, 9, 0, 6};
    double[] ahts = {180, 240, 240, 120, 300, 200};
    Plan plan = new Plan(agents, calls, 300, ahts, answerTime, patience, 0, 0);
    List<List<Tally>> runs =
        Stream.generate(() -> SimulatedCentre.run(plan, random)).limit(20_000).toList();

    CallDay day =
        CallDay.of(
            IntStream.of(agents).asDoubleStream().toArray(),
            calls,
            300,
            ahts,
            answerTime,
            patience == 0 ? Double.POSITIVE_INFINITY : patience);

    for (int period = 1; period <= calls.length; period++) {
      int index = period - 1;
      List<Tally> tallies = runs.stream().map(run -> run.get(index)).toList();
      Ratio.of(tallies, run -> run.presentAtEnd, run -> 1)
          .assertCovers(day.presentAtEnd(period), 0.05, "present " + period);
      if (calls[index] > 0) {
        Ratio.of(tallies, run -> run.inTime, run -> run.attempts)
            .assertCovers(day.serviceLevel(period), 0.004, "service level " + period);
        Ratio.of(tallies, run -> run.abandoned, run -> run.attempts)
            .assertCovers(day.abandonment(period), 0.004, "abandonment " + period);
      }
    }
  }

  /** The table in the staffing guide, which is in percent. */
  @Test
  void chatIsAsFarFromASimulationAsTheGuideSays() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("..", "docs", "staffing.md")).stream()
            .dropWhile(line -> !line.contains("| Simulated |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(5);
    for (String row : rows) {
      String[] cells = row.split(" *\\| *", -1);
      double[] ahts =
          Stream.of(cells[1].split(", ", -1)).mapToDouble(Double::parseDouble).toArray();
      int agents = Integer.parseInt(cells[2]);
      double chats = Double.parseDouble(cells[3]);
      double patience =
          cells[4].equals("none") ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[4]);
      double computed =
          100 * ChatInterval.of(chats, 1800, ahts).withPatience(patience).serviceLevel(agents, 30);
      List<Double> runs =
          Stream.generate(
                  () ->
                      100
                          * SimulatedChat.serviceLevel(
                              agents, 1800 / chats, ahts, 30, patience, 100_000, random))
              .limit(20)
              .toList();
      Ratio simulated = Ratio.of(runs, run -> run, run -> 1);

      assertThat(computed).as(row).isCloseTo(Double.parseDouble(cells[5]), within(0.05));
      simulated.assertCovers(Double.parseDouble(cells[6]), 1, row);
    }
  }
}
