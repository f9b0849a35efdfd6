package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChatCentreTest extends Folder {
  private static final String HEADER = "date,start,chats";
  private static final double[] AHTS = {300, 380, 500, 650};

  private static Chain staffed(double chats, int concurrency, int patience) {
    return new Chain(0, chats, patience, Arrays.copyOf(AHTS, concurrency)).staffedFor(0.8, 30);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,0", "3,90", "4,0"})
  void thePlanMatchesAChainSolvedByBruteForce(int concurrency, int patience) throws IOException {
    Chain quiet = staffed(20, concurrency, patience);
    Chain busy = staffed(90, concurrency, patience);
    Path data = csv(HEADER, "2027-03-01,09:00,20", "2027-03-01,09:30,90", "2027-03-01,10:00,");

    Run run =
        fill(
                "chat-centre",
                data,
                "--set=concurrency=" + concurrency,
                "--set=patience=" + patience,
                "--set=shrinkage=25%",
                "--set=hourly_cost=18",
                "--set=aht_1=300",
                "--set=aht_2=380",
                "--set=aht_3=500",
                "--set=aht_4=650",
                "--set=aht_5=0")
            .ends(0);

    double peakHeadcount = Math.ceil(busy.agents() / 0.75);
    assertThat(run.err()).doesNotContain("#", "Check");
    assertThat(run.number("peak_agents")).isEqualTo(busy.agents());
    assertThat(run.number("peak_headcount")).isEqualTo(peakHeadcount);
    assertThat(run.number("agent_hours")).isEqualTo((quiet.agents() + busy.agents()) / 2.0);
    assertThat(run.number("cost"))
        .isEqualTo((Math.ceil(quiet.agents() / 0.75) + peakHeadcount) * 9);
    assertThat(run.number("service_level"))
        .isCloseTo((20 * quiet.serviceLevel(30) + 90 * busy.serviceLevel(30)) / 110, within(1e-8));
    assertThat(new Page(open("chat-centre.xlsx")).line("Agents"))
        .startsWith(
            IntStream.rangeClosed(1, AHTS.length)
                .mapToObj(open -> (double) staffed(90, open, patience).agents())
                .toArray())
        .endsWith("\u2013", "\u2013");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"concurrency=0", "concurrency=2.5", "concurrency=7", "aht_2=0", "aht_3=0"})
  void aConcurrencyWithoutItsHandleTimesGivesNoNumber(String setting) {
    Run run = fill("chat-centre", "--set", setting).ends(1, "concurrency must be a whole number");
    assertThat(run.column("peak_agents")).containsExactly("#N/A");
  }

  @Test
  void doubtfulInputsAreSaid() throws IOException {
    fill("chat-centre", "--set=aht_2=200").ends(0, "a chat gets shorter as more are open");
    fill("chat-centre", csv("start,chats", "09:15,5", "09:00,5"), "--force")
        .ends(0, "the rows start 900 seconds apart");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2027-03-01,09:00,0"})
  void noChatsNeedNobody(String row) throws IOException {
    Run run = fill("chat-centre", csv(HEADER, row)).ends(0);

    assertThat(run.err()).doesNotContain("#");
    assertThat(List.of("peak_agents", "agent_hours", "cost")).map(run::number).containsOnly(0.0);
  }
}
