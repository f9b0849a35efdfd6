package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementsTemplateTest extends Folder {
  private static final String NAME = "measurements";
  private static final String HEADER = "date,time,queue_seconds,outcome,service_seconds";
  private static final String DASH = "\u2013";

  private final Random random = new Random(6);

  private double exponential() {
    return -Math.log(1 - random.nextDouble());
  }

  /**
   * Three invented days of unequal weight, with a hump in each, in shuffled rows. The gaps are in
   * units of the mean gap of their moment, and times are cut to the grain.
   */
  private Path log(DoubleSupplier gap, DoubleSupplier service, int grain) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int day = 1; day <= 3; day++) {
      double due = gap.getAsDouble();
      for (int second = 8 * 3600; second < 16 * 3600; second++) {
        due -= day * (0.002 + 0.02 * Math.pow(Math.sin(Math.PI * second / (8 * 3600)), 2));
        for (; due < 0; due += gap.getAsDouble()) {
          LocalDateTime at =
              LocalDateTime.of(2027, 3, day, 0, 0).plusSeconds(second - second % grain);
          rows.add("%tF,%<tT,0,AGENT,%s".formatted(at, Math.round(service.getAsDouble())));
        }
      }
    }
    Collections.shuffle(rows, random);
    return csv(HEADER, String.join("\n", rows));
  }

  private Run summary(Path data) {
    return fill(NAME, data, "--no-workbooks").ends(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60})
  void poissonArrivalsAtAChangingRatePassThoughRounded(int grain) throws IOException {
    summary(log(this::exponential, () -> 20 * exponential(), grain))
        .gives("is_poisson", "yes")
        .gives("is_exponential", "yes");
  }

  @Test
  void evenArrivalsAndConstantServiceFail() throws IOException {
    Run run = summary(log(() -> (exponential() + exponential()) / 2, () -> 60, 1));
    run.gives("is_poisson", "no").gives("is_exponential", "no").gives("service_cv", "0");
    assertThat(run.number("bunching")).isLessThan(0.8);
  }

  @Test
  void bunchedArrivalsAndLognormalServiceFail() throws IOException {
    Run run =
        summary(
            log(
                () -> random.nextInt(4) == 0 ? 0 : exponential() / 0.75,
                () -> 100 * Math.exp(random.nextGaussian()),
                1));
    run.gives("is_poisson", "no").gives("is_exponential", "no");
    assertThat(run.number("bunching")).isGreaterThan(1.2);
  }

  @Test
  void timesInQuarterHoursGetNoVerdict() throws IOException {
    summary(log(this::exponential, () -> 60, 900)).gives("is_poisson", "unknown");
  }

  private Path smallLog() throws IOException {
    return csv(
        HEADER,
        "2027-03-02,10:00:00,30,HANG,99",
        "2027-03-01,09:59:59,10,AGENT,100",
        "2027-03-01,10:20:00,0,Served,200",
        "2027-03-02,10:30:00,20,PHANTOM,5",
        "2027-03-02,23:59:59,40,answered,300",
        "2027-03-01,10:40:00,0,abandoned,",
        "2027-03-01,,500,HANG,0");
  }

  @Test
  void eachRowCountsForWhatItShows() throws IOException {
    // Student's t for 2 degrees of freedom has a closed form.
    double halfWidth = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95)) * 100 / Math.sqrt(3);

    fill(NAME, smallLog())
        .ends(0, "such as 'PHANTOM'", "date or time: 1.", "no wait, which shorten patience: 1.")
        .gives("calls", 6)
        .gives("days_logged", 2)
        .gives("peak_hour", 10)
        .gives("peak_calls_per_hour", 2)
        .gives("service_time", 200)
        .gives("service_cv", 0.5)
        .gives("service_time_high", 200 + halfWidth)
        .gives("patience", 50)
        .gives("patience_high", 50 * Math.exp(1.959963984540054 / Math.sqrt(2)))
        .gives("abandonment", 1 / 3.0)
        .gives("is_poisson", "unknown")
        .gives("is_exponential", "unknown");

    List<Object> rates = new Page(open(NAME + ".xlsx")).column("Hours", "Calls an hour");
    assertThat(rates).hasSize(24).endsWith(0.5).containsSequence(0.0, 0.5, 2.0, 0.0);
  }

  @Test
  void shortHangUpsMayBeLeftOutAndOutcomesRenamed() throws IOException {
    fill(
            NAME,
            smallLog(),
            "--set=short_abandon=1",
            "--set=abandoned_outcomes=hang, Phantom,abandoned")
        .ends(0)
        .gives("calls", 5)
        .gives("patience", 50);
  }

  @Test
  void theLimitsOfVariabilityFollowTheDeltaMethod() throws IOException {
    // Two values, equally often: no skew, and an excess kurtosis that is estimated as under -2.
    int n = 40;
    double cv = 0.5 * Math.sqrt(n / (n - 1.0));
    double kurtosis = -2.0 * (n - 1) / (n - 3);
    summary(
            csv(
                HEADER,
                n,
                row -> "2027-03-01,09:%02d:07,0,agent,%s".formatted(row, 50 + row % 2 * 100)))
        .gives(
            "service_cv_high",
            cv * Math.exp(1.959963984540054 * Math.sqrt((cv * cv + (kurtosis + 2) / 4) / n)));
  }

  @Test
  void aLogOfPartOfAnHourHasTheRateOfThatPart() throws IOException {
    Run run =
        summary(
            csv(
                "date,outcome",
                600,
                row ->
                    "%tF %<tT,agent"
                        .formatted(LocalDateTime.of(2027, 3, 1, 9, 20).plusSeconds(2L * row))));
    run.ends(0, "start within a day", "end within a day");
    assertThat(run.number("peak_calls_per_hour")).isCloseTo(1800, within(5.0));
  }

  @Test
  void oneRowGivesWhatOneRowCan() throws IOException {
    Run run = fill(NAME, csv(HEADER, "2027-03-01,09:00:00,3,agent,40")).ends(0);
    run.gives("service_time", 40)
        .gives("service_time_low", DASH)
        .gives("patience", DASH)
        .gives("peak_calls_per_hour", 1);
    assertThat(run.err()).doesNotContain("#");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "''; significance=1%; No row has a time",
        "2027-03-01,,1,agent,5; significance=1%; No row has a time",
        "2027-03-01,09:00,1,agent,5; abandoned_outcomes=agent; in both",
        "2027-03-01,09:00,1,agent,5; confidence_level=100%; confidence_level must be"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String row, String setting, String reason)
      throws IOException {
    fill(NAME, csv(HEADER, row), "--set", setting).ends(1, reason).gives("service_time", "#N/A");
  }
}
