package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorityLinkTest extends Folder {
  private static final String NAME = "priority-link";
  private static final String HEADER = "class,priority,arrival_rate,packet_bytes,packet_sd";

  /** At this speed a byte takes a millisecond. */
  private static final String SPEED = "--set=link_speed=8000";

  @Test
  void withNoPrioritiesGivenTheFirstRowLeads() throws IOException {
    // The work found in service is 8*10^2 + 8*100^2 microseconds, and the loads are 8% and 80%.
    fill(NAME, csv("arrival_rate,packet_bytes", "8,10", "8,100"), SPEED)
        .ends(0)
        .gives("utilisation", 0.88)
        .gives("top_delay_ms", 10 + 80.8 / 0.92)
        .gives("bottom_delay_ms", 100 + 80.8 / 0.92 / 0.12)
        .gives("fcfs_top_delay_ms", 10 + 80.8 / 0.12)
        .gives("fcfs_bottom_delay_ms", 100 + 80.8 / 0.12)
        .gives("fcfs_delay_ms", 55 + 80.8 / 0.12);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void rowsInAnyOrderWithTiesMatchCobhamsFormula(int preemptive) throws IOException {
    Path data =
        csv(
            HEADER,
            "Bulk,9,2,100,50",
            "Web,5,4,50,0",
            "Idle,0,0,10,",
            "Voice,2,10,10,0",
            "Mail,5,10,20,");
    // Each class's rate times its second moment, halved, in milliseconds.
    double voice = 0.5;
    double middle = 5 + 4;
    double all = voice + middle + 12.5;
    double middleWait = (preemptive == 1 ? voice + middle : all) / (0.9 * 0.5);
    double[] delays = {
      100 / (1 - preemptive * 0.5) + all / (0.5 * 0.3),
      50 / (1 - preemptive * 0.1) + middleWait,
      10 + (preemptive == 1 ? voice : all) / 0.9,
      20 / (1 - preemptive * 0.1) + middleWait
    };

    fill(NAME, data, SPEED, "--set=preemptive=" + preemptive)
        .ends(0)
        .gives("top_delay_ms", delays[2])
        .gives("bottom_delay_ms", delays[0])
        .gives("delay_ms", (2 * delays[0] + 4 * delays[1] + 10 * delays[2] + 10 * delays[3]) / 26)
        .gives("fcfs_wait_ms", all / 0.3);

    List<Object> shown =
        new ArrayList<>(new Page(open(NAME + ".xlsx")).column("Classes", "With priority"));
    assertThat(shown.remove(2)).isEqualTo("\u2013");
    assertThat(Page.numbers(shown)).containsExactly(delays, within(1e-9));
  }

  @Test
  void inOverloadTheTopClassKeepsItsDelay() throws IOException {
    // Bulk gets the 90% that is left, so a voice packet finds half of one 90% of the time.
    fill(NAME, csv(HEADER, "Voice,1,10,10,0", "Bulk,2,20,100,0"), SPEED)
        .ends(0, "Overload: the link is offered 210%")
        .gives("top_delay_ms", 10 + (0.5 + 45) / 0.9)
        .gives("bottom_delay_ms", "overload")
        .gives("fcfs_top_delay_ms", "overload");
  }

  @Test
  void oneClassGainsNothing() throws IOException {
    fill(NAME, csv(HEADER, "All,,5,100,"), SPEED)
        .ends(0)
        .gives("top_delay_ms", 200)
        .gives("fcfs_delay_ms", 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,1,1,10,|B,,1,10,; load_factor=1; (B): give every class a priority",
        "A,1,,10,; load_factor=1; arrival_rate must be",
        "A,1,1,,; load_factor=1; packet_bytes must be",
        "A,1,1,10,-1; load_factor=1; packet_sd must be",
        "''; load_factor=1; No class has",
        "A,1,1,10,; link_speed=0; link_speed must be",
        "A,1,1,10,; preemptive=2; preemptive must be"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String rows, String setting, String reason)
      throws IOException {
    fill(NAME, csv(HEADER, rows.replace('|', '\n')), "--set", setting)
        .ends(1, reason)
        .gives("top_delay_ms", "#N/A");
  }
}
