package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.batch.Page.numbers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patience, cost, weekly FTE and the table of agents more or fewer, in contact-centre. */
class ContactCentreCostsTest extends Folder {
  private static final String HEADER = "date,start,calls,aht";
  private static final String DASH = "\u2013";
  private static final Offset<Double> CLOSE = within(1e-8);
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  private Page page() throws IOException {
    return new Page(open("contact-centre.xlsx"));
  }

  private static double sum(List<Chain> plan, ToDoubleFunction<Chain> term) {
    return plan.stream().mapToDouble(term).sum();
  }

  /** Where the straight line between two whole numbers of agents crosses 80% in 20 seconds. */
  private static double unrounded(Chain staffed) {
    double above = staffed.serviceLevel(20);
    double below = staffed.with(staffed.agents() - 1).serviceLevel(20);
    return staffed.agents() - (above - 0.8) / (above - below);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 45, 600})
  void thePlanMatchesAChainSolvedByBruteForce(int patience) throws IOException {
    List<Chain> plan =
        List.of(
            new Chain(0, 40, patience, 300).staffedFor(0.8, 20),
            new Chain(0, 210, patience, 180).staffedFor(0.8, 20));
    Path data = csv(HEADER, "2027-03-01,09:00,40,300", "2027-03-01,09:30,210,180");

    Run run =
        fill(
                "contact-centre",
                data,
                "--set=patience=" + patience,
                "--set=max_occupancy=0",
                "--set=shrinkage=25%",
                "--set=hourly_cost=17.5",
                "--set=weekly_hours=37.5")
            .ends(0);

    double lost = sum(plan, chain -> chain.offered() * chain.abandonment());
    assertThat(run.number("abandonment")).isCloseTo(lost / 250, CLOSE);
    assertThat(run.number("service_level"))
        .isCloseTo(sum(plan, chain -> chain.offered() * chain.serviceLevel(20)) / 250, CLOSE);
    assertThat(run.number("cost"))
        .isEqualTo(sum(plan, chain -> Math.ceil(chain.agents() / 0.75)) / 2 * 17.5);
    assertThat(run.number("weekly_fte"))
        .isCloseTo(sum(plan, ContactCentreCostsTest::unrounded) / 2 / 0.75 * 5 / 37.5, CLOSE);
    Page page = page();
    assertThat(page.figure("Occupancy"))
        .isCloseTo(
            sum(plan, chain -> chain.agents() * chain.occupancy()) / sum(plan, Chain::agents),
            CLOSE);
    assertThat(page.figure("Average speed of answer"))
        .isCloseTo(
            sum(plan, chain -> chain.offered() * (1 - chain.abandonment()) * chain.speedOfAnswer())
                / (250 - lost),
            CLOSE);

    Chain peak = plan.get(1);
    List<Chain> swing =
        IntStream.rangeClosed(-3, 3).mapToObj(more -> peak.with(peak.agents() + more)).toList();
    assertLine(page, "Agents", swing, Chain::agents);
    assertLine(page, "Service level", swing, chain -> chain.serviceLevel(20));
    assertLine(page, "ASA, seconds", swing, Chain::speedOfAnswer);
    assertLine(page, "Occupancy", swing, Chain::occupancy);
    assertLine(page, "Abandonment", swing, Chain::abandonment);
    assertLine(page, "Cost an hour", swing, chain -> Math.ceil(chain.agents() / 0.75) * 17.5);
  }

  private static void assertLine(
      Page page, String label, List<Chain> swing, ToDoubleFunction<Chain> measure) {
    assertThat(numbers(page.line(label)))
        .as(label)
        .containsExactly(swing.stream().mapToDouble(measure).toArray(), within(1e-6));
  }

  @Test
  void tooFewAgentsAtThePeakAreWordsAndNotErrors() throws IOException {
    // Exactly one erlang, which one agent cannot carry; two reach 70%.
    Path data = csv(HEADER, "2027-03-01,09:00,10,180");
    Run run = fill("contact-centre", data, "--set=target=70%").ends(0);

    assertThat(run.err()).doesNotContain("#");
    assertThat(page().line("Agents")).startsWith(DASH, 0.0, 1.0, 2.0);
    assertThat(page().line("Service level")).startsWith(DASH, 0.0, 0.0);
    assertThat(page().line("ASA, seconds")).startsWith(DASH, "no answer", "overload");
    assertThat(page().line("Occupancy")).startsWith(DASH, DASH, 1.0);

    run = fill("contact-centre", data, "--set=target=70%", "--set=patience=60", "--force");
    assertThat(run.ends(0).err()).doesNotContain("#");
    assertThat(page().line("Abandonment")).startsWith(DASH, 1.0);
    assertThat((Double) page().line("ASA, seconds").get(2))
        .isCloseTo(new Chain(1, 10, 60, 180).speedOfAnswer(), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2027-03-01,09:00,0,"})
  void withNoCallsThereIsNoPeakAndNoCost(String row) throws IOException {
    Run run = fill("contact-centre", csv(HEADER, row), "--set=patience=60").ends(0);

    assertThat(run.err()).doesNotContain("#");
    assertThat(List.of("weekly_fte", "cost", "abandonment")).map(run::number).containsOnly(0.0);
    assertThat(page().line("Agents")).containsOnly(DASH);
  }

  /** A letter a date from a Monday on: Busy, Quiet, Closed with a row of no calls, or left out. */
  @ParameterizedTest
  @CsvSource({
    "B, 0, 5, 5, 0",
    "B, 7, 7, 7, 0",
    "BQ, 0, 5, 2.5, 2.5",
    "BBBBB, 0, 5, 5, 0",
    "BBBBBCC, 0, 5, 5, 0",
    "BBBBBCC, 5, 5, 5, 0",
    "BBBBCCC, 0, 4, 4, 0",
    "BBBBBQQ, 0, 7, 5, 2",
    "BBBBB--BBBBB--BBBBB--BBBBB--BBB, 0, 5, 5, 0",
    "BBBBBQQBBBBBQQBBBBBQQBBBBBQQBBB, 0, 7, 5, 2",
    "BBBBB--QBBBB, 0, 5, 4.5, 0.5"
  })
  void aPlanOfAnyLengthIsScaledToAWeek(
      String dates, int openDays, int daysShown, double busyDays, double quietDays)
      throws IOException {
    List<String> rows = new ArrayList<>(List.of(HEADER));
    // By start and then by date, since the order must not matter.
    for (String start : List.of("09:30", "09:00")) {
      for (int day = 0; day < dates.length(); day++) {
        int kind = "CQB".indexOf(dates.charAt(day));
        if (kind >= 0) {
          rows.add("%s,%s,%s,180".formatted(MONDAY.plusDays(day), start, 50 * kind));
        }
      }
    }

    Run run =
        fill("contact-centre", csv(rows.toArray(String[]::new)), "--set=open_days=" + openDays);

    double hours =
        busyDays * unrounded(new Chain(0, 100, 0, 180).staffedFor(0.8, 20))
            + quietDays * unrounded(new Chain(0, 50, 0, 180).staffedFor(0.8, 20));
    assertThat(run.ends(0).number("weekly_fte")).isCloseTo(hours / 0.7 / 40, CLOSE);
    assertThat(page().texts()).anyMatch(text -> text.contains("week as " + daysShown + " days"));
  }

  @Test
  void whatWouldFalsifyTheWeekIsSaid() throws IOException {
    fill("contact-centre", csv("start,calls,aht", "9:00,5,90", "9:30,5,90", "9:00,5,90"))
        .ends(0, "More than one row starts at 9:00");
    fill("contact-centre", csv(HEADER, "2027-03-02,9:00,5,90", ",9:30,5,90"), "--force")
        .ends(0, "Some rows have no date");
    fill("contact-centre", "--set=open_days=8", "--force").ends(1, "open_days must be from 0 to 7");
  }
}
