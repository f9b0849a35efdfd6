package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.batch.Page.numbers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleCheckTest extends Folder {
  private static final Offset<Double> CLOSE = within(1e-8);

  /** Takes rows parted by bars, in which 1 and 2 at the start stand for two dates. */
  private Run check(String rows, String... flags) throws IOException {
    String lines = rows.replace('|', '\n').replaceAll("(?m)^(\\d),", "2027-03-0$1,");
    Object data = csv("date,start,calls,aht,agents", lines);
    return fill(
        Stream.concat(Stream.of("schedule-check", data, "--force"), Stream.of(flags)).toArray());
  }

  private Page page() throws IOException {
    return new Page(open("schedule-check.xlsx"));
  }

  private static List<Chain.Passage> follow(List<Chain> day) {
    List<Chain.Passage> passages = new ArrayList<>();
    double[] present = Chain.empty();
    for (Chain period : day) {
      Chain.Passage passage = period.from(present);
      passages.add(passage);
      present = passage.end();
    }
    return passages;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 900})
  void aRushSpillsIntoTheNextIntervalAsInAChainSolvedByBruteForce(int patience) throws IOException {
    List<Chain> day =
        Stream.of(70, 150, 80, 60).map(calls -> new Chain(12, calls, patience, 180)).toList();
    List<Chain.Passage> passages = follow(day);

    Run run =
        check(
                "1,09:00,70,180,12|1,09:30,150,180,12|1,10:00,80,180,12|1,10:30,60,180,12",
                "--set=patience=" + patience)
            .ends(0);

    double[] levels = numbers(page().column("Service level"));
    double inTime = 0;
    double steady = 0;
    double lost = 0;
    for (int row = 0; row < day.size(); row++) {
      Chain period = day.get(row);
      double level = period.inTime(passages.get(row).mean(), 20);
      assertThat(levels[row]).isCloseTo(level, CLOSE);
      inTime += period.offered() * level;
      steady += period.offered() * period.serviceLevel(20);
      lost += period.offered() * period.abandonment(passages.get(row).mean());
    }
    assertThat(run.number("service_level")).isCloseTo(inTime / 360, CLOSE);
    assertThat(run.number("steady_service_level")).isCloseTo(steady / 360, CLOSE);
    assertThat(run.number("abandonment")).isCloseTo(lost / 360, CLOSE);
    assertThat(run.number("agent_hours")).isEqualTo(24);
    assertThat(run.number("missed_intervals")).isEqualTo(2);
    assertThat(run.number("spill_intervals")).isEqualTo(1);
    assertThat(page().column("Result")).containsExactly("", "Under target", "Backlog", "");
    assertThat(run.column("warning")).containsExactly("");
  }

  @Test
  void eachRowHasItsOwnAgentsAndHandleTimeAndBlanksAreMarked() throws IOException {
    List<Chain> day =
        List.of(
            new Chain(4, 60, 0, 100),
            new Chain(9, 20, 0, 300),
            new Chain(3, 40, 0, 150),
            new Chain(1, 0, 0, 150),
            new Chain(0, 5, 0, 150));
    List<Chain.Passage> passages = follow(day);

    check(
            "1,09:00,60,100,4|1,09:30,20,300,9|1,10:00,40,,3|1,10:30,,,1|1,11:00,5,150,|1,11:30,,,",
            "--set=answer_time=0")
        .ends(0, "Blank calls or agents count as 0, first at 10:30");

    double[] levels = numbers(page().column("Service level"));
    double[] inHand = numbers(page().column("In hand"));
    for (int row = 0; row < day.size(); row++) {
      double level = day.get(row).inTime(passages.get(row).mean(), 0);
      assertThat(levels[row]).isCloseTo(row == 3 ? 1 : level, CLOSE);
      assertThat(inHand[row]).isCloseTo(Chain.mean(passages.get(row).end(), n -> n), CLOSE);
    }
    assertThat(page().column("Note"))
        .containsExactly("", "", "AHT estimated", "Blank is 0", "Blank is 0", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1,09:00|1,09:30|2,09:00|2,09:30; ''",
        "2,09:00|2,09:30|1,09:00|1,09:30; ''",
        "1,23:00|1,23:30|2,00:00|2,00:30; ''",
        "1,09:00|1,09:30|1,14:00|1,14:30;"
            + " Rows are missing before 14:00: after any gap the queue starts empty."
      })
  void aNewDateOrAGapStartsEmpty(String starts, String warning) throws IOException {
    Chain rush = new Chain(12, 150, 0, 180);
    double[] twoRows =
        follow(List.of(rush, rush)).stream()
            .mapToDouble(passage -> rush.inTime(passage.mean(), 20))
            .toArray();

    Run run = check(starts.replaceAll(":\\d0", "$0,150,180,12")).ends(0);

    assertThat(numbers(page().column("Service level")))
        .containsExactly(new double[] {twoRows[0], twoRows[1], twoRows[0], twoRows[1]}, CLOSE);
    assertThat(run.column("warning")).containsExactly(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1,09:30|1,09:00; The row for 9:00 is out of order",
        "1,09:00|2,09:00|1,09:30|2,09:30; The row for 1 Mar 9:30 is out of order",
        "1,09:00|1,09:30|1,09:30; More than one row starts at 9:30",
        "1,09:00|1,09:15; it is 1800 seconds, but the rows start 900 seconds apart",
        "1,09:00|1,10:00; it is 1800 seconds, but the rows start 3600 seconds apart",
        "1,09:00|,09:30; Some rows have no date",
        "1,|1,; The rows need start times"
      })
  void rowsThatMakeNoDayGiveNoNumber(String starts, String reason) throws IOException {
    String values = ",100,180,12";
    Run run = check(starts.replace("|", values + "|") + values).ends(1, reason);

    assertThat(List.of("service_level", "steady_service_level", "missed_intervals", "agent_hours"))
        .flatMap(run::column)
        .containsOnly("#N/A");
    assertThat(written()).isEmpty();
  }

  @Test
  void oneRowOfAnyLengthIsADay() throws IOException {
    // Every time is halved, which changes no share.
    Run run = check("1,09:00,100,90,12", "--set=interval=900", "--set=answer_time=10").ends(0);

    Chain only = new Chain(12, 100, 0, 180);
    assertThat(run.number("service_level"))
        .isCloseTo(only.inTime(only.from(Chain.empty()).mean(), 20), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,09:00,0,,0|1,09:30,0,,2", "1,09:00,,,|1,09:30,,,"})
  void withNoCallsNothingIsMissed(String rows) throws IOException {
    Run run = check(rows, "--set=patience=60").ends(0);

    assertThat(run.err()).doesNotContain("#");
    assertThat(run.number("service_level")).isEqualTo(1);
    assertThat(run.number("missed_intervals")).isZero();
    assertThat(run.number("abandonment")).isZero();
  }

  @Test
  void callsWithNoHandleTimeAnywhereFail() throws IOException {
    check("1,09:00,5,,2|1,09:30,5,,2").ends(1, "aht of period 1 must be over 0");
  }
}
