package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class CheckTest extends Folder {
  private static List<String> lines(Run run) {
    return run.out().lines().map(StringUtils::normalizeSpace).toList();
  }

  @Test
  void aSoundTemplateIsListedAndPasses() {
    assertThat(lines(Run.of("check", "contact-centre").ends(0)))
        .anyMatch(line -> line.matches("interval Plan!\\w+ number of seconds 1800"))
        .anyMatch(line -> line.matches("target Plan!\\w+ percentage 80%"))
        .anyMatch(line -> line.startsWith("Table Intervals, Intervals!A"))
        .contains("Start time", "Agents calculated")
        .anyMatch(line -> line.matches("peak_agents Plan!\\w+ \\d+"))
        .endsWith("Nothing was found that would stop or falsify a fill.");
  }

  @Test
  void hundredsOfWorkingColumnsDoNotBuryTheOutputs() {
    assertThat(lines(Run.of("check", "open-network").ends(0)))
        .hasSizeLessThan(80)
        .contains("Visits calculated")
        .anyMatch(line -> line.matches("and \\d{3} more calculated"));
  }

  @Test
  void everyCellThatStopsAFillIsNamed() throws IOException {
    Draft draft =
        new Draft("Plan")
            .named("n", "A1", 1)
            .named("result", "A2", "=n+_xlfn.LET(x,1,x)")
            .row("A3", "=[1]Prices!A1", "=C3", "=B3");
    assertThat(Run.of("check", save(draft)).ends(2).out())
        .containsSubsequence("result", "Stops every fill", "Plan!A2", "LET")
        .contains("Plan!A3", "another file", "Plan!B3", "circular");
  }

  @Test
  void anErrorInAnOutputOrATableThatCannotGrowGivesStatusOne() throws IOException {
    Draft draft =
        new Draft("Plan").named("n", "A1", 0).row("A2", "=1/n").named("result", "A3", "=A2");
    assertThat(Run.of("check", save(draft)).ends(1).out())
        .containsSubsequence("Plan!A2: ", "#DIV/0!");
    Draft mirrored =
        new Draft("Plan").row("A1", "n").row("A2", 1).row("A3", 2).table("Log", "A1:A3");
    mirrored.sheet("Work").row("A2", "=Plan!A2").row("A3", "=Plan!A3");
    assertThat(Run.of("check", save(mirrored)).ends(1).out())
        .contains("Stops some fills", "Work!A");
  }

  @Test
  void inputsThatWillNotDoWhatIsExpectedArePointedOut() throws IOException {
    Draft draft =
        new Draft("Plan")
            .named("aht", "A1", "180")
            .named("spare", "A2", 5)
            .named("max_wait", "A3", 1)
            .named("maxwait", "A4", 1)
            .named("result", "A5", "=SUM(A1,A3:A4)")
            .name("rate", "A9");
    draft.workbook.getName("rate").setRefersToFormula("0.2");
    assertThat(Run.of("check", save(draft)).ends(0).out())
        .contains(
            "Plan!A1: It holds a number as text",
            "Plan!A2: No formula reads the input spare",
            "also feeds max",
            "The name rate: It stands for a number");
  }
}
