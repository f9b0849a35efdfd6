package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceDeskTest extends Folder {
  private static final String NAME = "service-desk";
  private static final String HEADER = "desk,arrivals,servers,places";
  private static final double HOURS = 4.0 / 60;

  /** Of an hour, at the template's own prices. */
  private static double profit(Pool pool) {
    return 6 * pool.served() - 24 * pool.servers() * HOURS / pool.time() - 10 * pool.inSystem();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "2"})
  void itMatchesASumOverStates(String places) throws IOException {
    int each = places.isEmpty() ? Pool.UNLIMITED : Integer.parseInt(places);
    Pool first = new Pool(24, HOURS, 2, each);
    Pool second = new Pool(38, HOURS, 6, each);
    Pool shared = new Pool(62, HOURS, 8, 2 * each);
    Comparator<Pool> byProfit = Comparator.comparingDouble(ServiceDeskTest::profit);
    Pool bestCrew =
        IntStream.rangeClosed(places.isEmpty() ? 5 : 1, 20)
            .mapToObj(servers -> new Pool(62, HOURS, servers, 2 * each))
            .max(byProfit)
            .orElseThrow();
    Pool bestSpeed =
        IntStream.rangeClosed(places.isEmpty() ? 800 : 100, 2000)
            .mapToObj(rate -> new Pool(62, 100.0 / rate, 8, 2 * each))
            .max(byProfit)
            .orElseThrow();

    Run run =
        fill(NAME, csv(HEADER, "A,24,2," + places, "B,38,6," + places))
            .ends(0)
            .gives(
                "separate_wait_minutes",
                60
                    * (first.served() * first.waiting() + second.served() * second.waiting())
                    / (first.served() + second.served()))
            .gives("shared_wait_minutes", 60 * shared.waiting())
            .gives("separate_profit", profit(first) + profit(second))
            .gives("shared_profit", profit(shared))
            .gives("shared_cost", 6 * 62 - profit(shared))
            .gives("best_servers", bestCrew.servers())
            .gives("best_profit", profit(bestCrew));

    assertThat(run.number("best_service_rate"))
        .isCloseTo(1 / bestSpeed.time(), withinPercentage(0.1));
    run.gives(
        "best_speed_profit",
        profit(new Pool(62, run.number("best_service_minutes") / 60, 8, 2 * each)));
    if (places.isEmpty()) {
      run.gives("shared_service_level", shared.waitsAtMost(5.0 / 60))
          .gives(
              "separate_service_level",
              (24 * first.waitsAtMost(5.0 / 60) + 38 * second.waitsAtMost(5.0 / 60)) / 62);
    } else {
      run.gives("shared_loss", shared.lost())
          .gives("separate_loss", (24 * first.lost() + 38 * second.lost()) / 62)
          .gives("shared_service_level", "–");
    }
    Page page = new Page(open(NAME + ".xlsx"));
    int row = page.column("Crews", "Crew").indexOf((double) bestCrew.servers());
    assertThat(Page.numbers(page.column("Crews", "Profit"))[row])
        .isCloseTo(profit(bestCrew), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 10, 5000})
  void theBestSpeedOfOneServerIsTheSquareRootRule(double timeCost) throws IOException {
    double costOfSpeed = 24 * HOURS;

    Run run = fill(NAME, csv(HEADER, "A,12,1,"), "--set=time_cost=" + timeCost, "--no-workbooks");

    assertThat(run.ends(0).number("best_service_rate"))
        .isCloseTo(12 + Math.sqrt(12 * timeCost / costOfSpeed), withinPercentage(0.1));
  }

  @Test
  void sharingMayCureAnOverloadAndTheOptimaOutlastOne() throws IOException {
    fill(NAME, csv(HEADER, "A,15,1,", "Idle,0,1,"), "--no-workbooks")
        .ends(0, "row 1 (A) grows without end")
        .gives("separate_wait_minutes", "overload")
        .gives("shared_wait_minutes", 4.0 / 3);
    fill(NAME, csv(HEADER, "A,15,1,"), "--no-workbooks")
        .ends(0, "So does the shared queue")
        .gives("shared_profit", "overload")
        .gives("best_servers", 2);
  }

  @Test
  void whereServingDoesNotPayNoSpeedIsBest() throws IOException {
    fill(NAME, csv(HEADER, "A,15,2,0"), "--set=revenue=0", "--no-workbooks")
        .ends(0, "turn customers away")
        .gives("best_service_rate", "–");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,9,1,|B,9,,; revenue=1; Row 2 of the table (B): servers must be",
        "A,,1,; revenue=1; arrivals must be",
        "A,9,1,3|B,9,1,; revenue=1; or give none",
        "A,0,1,; revenue=1; No desk has arrivals",
        "A,1600,120,; revenue=1; work for over 100 servers",
        "A,9,151,; revenue=1; this template holds 150",
        "A,9,1,; service_minutes=0; service_minutes must be"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String rows, String setting, String reason)
      throws IOException {
    fill(NAME, csv(HEADER, rows.replace('|', '\n')), "--set", setting, "--no-workbooks")
        .ends(1, reason)
        .gives("shared_wait_minutes", "#N/A")
        .gives("best_servers", "#N/A")
        .gives("best_service_rate", "#N/A");
  }
}
