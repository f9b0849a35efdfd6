package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenNetworkTemplateTest extends Folder {
  private static final String NAME = "open-network";
  private static final String HEADER = "node,arrival_rate,service_time,servers,next,share";

  /** The traffic equations give flows of 4, 2 and 1: A = 3 + B/2, B = A/2, and Post = A/4. */
  private Path threeNodes() throws IOException {
    return csv(HEADER, "A*,3,0.1,,ab,0.5", "AB,,0.5,2,a*,0.5", "A*,3,,,7,0.25", "7,,2,inf,,");
  }

  @Test
  void aNetworkWithFeedbackMatchesTheTextbookFormulas() throws IOException {
    // M/M/1 holds r/(1-r) and M/M/2 holds 2r/(1-r^2), at utilisation r.
    double present = 0.4 / 0.6 + 1 / 0.75 + 2;

    fill(NAME, threeNodes())
        .ends(0)
        .gives("bottleneck", "AB")
        .gives("utilisation", 0.5)
        .gives("in_system", present)
        .gives("response_time", present / 3)
        .gives("waiting_time", (present - 3.4) / 3)
        .gives("max_throughput", 6)
        .gives("max_load_factor", 2)
        .gives("planned_throughput", 4.8)
        .gives("warning", "");

    Page page = new Page(open(NAME + ".xlsx"));
    assertThat(page.column("Nodes", "Utilisation")).containsExactly(0.4, 0.5, "", "\u2013");
    assertThat((double) page.line("End to end").get(3))
        .isCloseTo((0.64 / 0.36 + 1.6 / 0.36 + 3.2) / 4.8, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3})
  void overloadHasNoTimesButStillShowsTheLimit(double factor) throws IOException {
    fill(NAME, threeNodes(), "--set=load_factor=" + factor)
        .ends(0, "Overload: AB")
        .gives("response_time", "overload")
        .gives("utilisation", factor / 2)
        .gives("max_throughput", 6)
        .gives("max_load_factor", 2);
  }

  @Test
  void oneRowIsANetwork() throws IOException {
    fill(NAME, csv(HEADER, "A,1,0.5,,A,0.25")).ends(0).gives("response_time", 2);
    fill(NAME, csv(HEADER, "A,1,5,inf,,"), "--force")
        .ends(0)
        .gives("response_time", 5)
        .gives("max_throughput", "no limit");
  }

  @Test
  void itHolds200NodesAndRefusesMore() throws IOException {
    fill(NAME, tandem(200), "--no-workbooks").ends(0).gives("response_time", 200);
    fill(NAME, tandem(201)).ends(1, "201 nodes, and this template holds 200");
  }

  private Path tandem(int nodes) throws IOException {
    return csv(
        HEADER,
        nodes,
        node -> "%s,%s,0.5,,%s,".formatted(node, node == 1 ? 1 : 0, node == nodes ? "" : node + 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,1,0.1,,C,0.5|B,,0.1,,,; Row 1 of the table (A): next is 'C'",
        "A,1,0.1,,B,0.6|B,,0.1,,,|A,,,,A,0.6; add up to over 100%",
        "A,1,0.1,,,0.5; no next node",
        "A,1,,,,; service_time must be",
        "A,-1,1,,,; arrival_rate must be",
        "A,1,0.1,0,,; servers must be",
        "A,1,0.1,1.5,,; servers must be",
        "A,1,0.1,many,,; servers must be",
        "A,1,0.1,,,|A,2,,,,; figures differ",
        "A,1,0.1,,,|,,,,A,0.5; name of its node",
        "A,,0.1,,,; nobody comes in",
        "''; nobody comes in",
        "A,1,0.1,,B,|B,,0.1,,A,; nobody can leave"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String rows, String reason) throws IOException {
    Run run = fill(NAME, csv(HEADER, rows.replace('|', '\n'))).ends(1, reason);
    assertThat(run.column("response_time")).singleElement().asString().startsWith("#");
  }

  @Test
  void aNodeThatNobodyReachesIsSaid() throws IOException {
    fill(NAME, csv(HEADER, "A,1,0.5,,,", "B,,9,,A,"))
        .ends(0, "Nobody reaches B")
        .gives("response_time", 1);
  }
}
