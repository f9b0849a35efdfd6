package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrunkSizingTest extends Folder {
  private static final String NAME = "trunk-sizing";
  private static final String HEADER =
      "route,calls,holding_time,load,trunks,sources,route_retry,route_target";
  private static final int ROUNDS = 2000;

  /** Feeds the retries back until nothing changes. */
  private static double erlang(int trunks, double load, double retry) {
    double blocking = 0;
    for (int round = 0; round < ROUNDS; round++) {
      blocking = new Pool(load / (1 - retry * blocking), 1, trunks, 0).lost();
    }
    return blocking;
  }

  private static double engset(int trunks, double load, int sources) {
    double blocking = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double perIdleSource = load / (sources - load * (1 - blocking));
      double weight = 1;
      double total = 1;
      for (int busy = 1; busy <= trunks; busy++) {
        weight *= perIdleSource * (sources - busy) / busy;
        total += weight;
      }
      blocking = weight / total;
    }
    return blocking;
  }

  private static int fewest(IntToDoubleFunction blocking, double target) {
    return IntStream.iterate(1, trunks -> trunks + 1)
        .filter(trunks -> blocking.applyAsDouble(trunks) <= target)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachModelMatchesCountingUp() throws IOException {
    int plain = fewest(trunks -> erlang(trunks, 30, 0), 0.02);
    int retried = fewest(trunks -> erlang(trunks, 50, 0.8), 0.1);
    int few = fewest(trunks -> engset(trunks, 8, 20), 0.02);
    int fresh = fewest(trunks -> erlang(trunks, 2, 0), 0.02);
    double[] lost = {erlang(45, 30, 0), erlang(48, 50, 0.8), engset(10, 8, 20)};
    double attempts = 50 / (1 - 0.8 * lost[1]);

    fill(
            NAME,
            csv(HEADER, "A,300,180,,45,,,", "B,,,25,48,,0.8,0.1", "C,,,4,10,20,,", "D,,,1,,,,"),
            "--set=load_factor=2",
            "--set=target_blocking=2%")
        .ends(0)
        .gives("trunks_needed", plain + retried + few + fresh)
        .gives("trunks_to_add", retried - 48 + few - 10 + fresh)
        .gives("trunks_spare", 45 - plain)
        .gives("routes_over_target", 2)
        .gives("offered_load", 90)
        .gives("blocking", (30 * lost[0] + attempts * lost[1] + 8 * lost[2]) / (38 + attempts))
        .gives("worst_blocking", lost[1])
        .gives("worst_route", "B")
        .gives("cost", 15 * (plain + retried + few + fresh));

    Page page = new Page(open(NAME + ".xlsx"));
    assertThat(Page.numbers(page.column("Routes", "Needed")))
        .containsExactly(plain, retried, few, fresh);
    assertThat(Page.numbers(page.column("Routes", "Erlang B"))[1]).isLessThan(retried);
    assertThat(erlang(48, (Double) page.column("Routes", "Most load").get(1), 0.8))
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void theTrafficTableHoldsTheLoadsThatMeetEachGrade() throws IOException {
    fill(NAME, "--set=table_start=30", "--set=table_step=5", "--set=target_blocking=0.3").ends(0);

    Page page = new Page(open(NAME + ".xlsx"));
    for (String grade : new String[] {"0.1", "0.5", "1", "2", "5", "30"}) {
      double[] loads =
          Page.numbers(page.column("Traffic", grade.equals("30") ? "Your target" : grade + "%"));
      assertThat(loads).hasSize(40);
      for (int row = 0; row < loads.length; row++) {
        assertThat(100 * new Pool(loads[row], 1, 30 + 5 * row, 0).lost())
            .isCloseTo(Double.parseDouble(grade), within(1e-10));
      }
    }
  }

  @Test
  void groupsRoundUpButDoNotMakeARouteMissItsTarget() throws IOException {
    fill(NAME, csv(HEADER, "A,,,8,15,,,", "Idle,0,,,0,,,"), "--set=group_size=24")
        .ends(0)
        .gives("trunks_needed", 24)
        .gives("routes_over_target", 0);
  }

  @Test
  void noTrunksLoseEveryCallAndABlankIsANewRoute() throws IOException {
    fill(NAME, csv(HEADER, "A,,,8,0,,,"), "--no-workbooks").ends(0).gives("blocking", 1);
    fill(NAME, csv(HEADER, "A,,,8,,,,")).ends(0).gives("trunks_to_add", 15).gives("blocking", "–");
  }

  @Test
  void theCommonRetryPassesOverRoutesWithSourcesAndSaysSo() throws IOException {
    fill(NAME, csv(HEADER, "A,,,8,10,,,", "B,,,8,12,20,,"), "--set=retry=0.5")
        .ends(0, "Engset has no retries")
        .gives("worst_blocking", erlang(10, 8, 0.5));
    assertThat(Page.numbers(new Page(open(NAME + ".xlsx")).column("Routes", "Blocking"))[1])
        .isCloseTo(engset(12, 8, 20), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,,,1,,,,|B,9,60,1,,,,; retry=0; Row 2 of the table (B): give either",
        "A,,,,4,,,; retry=0; give either",
        "A,9,,,,,,; retry=0; holding_time must be",
        "A,,,-1,,,,; retry=0; load must be",
        "A,,,1,2.5,,,; retry=0; trunks must be",
        "A,,,3,2,5,,; load_factor=2; under 1 erlang for each source",
        "A,,,1,2,5,0.5,; retry=0; Engset has no retries",
        "A,,,1,2,,,1; retry=0; route_target must be",
        "A,,,1,2,,,; retry=1; retry must be",
        "''; retry=0; No routes"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String rows, String setting, String reason)
      throws IOException {
    fill(NAME, csv(HEADER, rows.replace('|', '\n')), "--set", setting, "--no-workbooks")
        .ends(1, reason)
        .gives("trunks_needed", "#N/A");
  }
}
