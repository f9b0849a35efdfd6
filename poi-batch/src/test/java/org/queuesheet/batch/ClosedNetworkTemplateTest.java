package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedNetworkTemplateTest extends Folder {
  private static final String NAME = "closed-network";
  private static final String HEADER = "node,service_demand,servers";

  /** Sums Gordon and Newell's weights over every state of a disk, two processors and a delay. */
  private static double constant(int users, double delay) {
    double sum = 0;
    for (int disk = 0; disk <= users; disk++) {
      for (int processors = 0; disk + processors <= users; processors++) {
        sum +=
            weight(disk, 0.2, 1)
                * weight(processors, 0.5, 2)
                * weight(users - disk - processors, delay, users);
      }
    }
    return sum;
  }

  private static double weight(int present, double demand, int servers) {
    return IntStream.rangeClosed(1, present)
        .mapToDouble(n -> demand / Math.min(n, servers))
        .reduce(1, (a, b) -> a * b);
  }

  private static double response(int users, double think) {
    return users * constant(users, think + 0.1) / constant(users - 1, think + 0.1) - think;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void itMatchesASumOverEveryState(double think) throws IOException {
    Path data = csv(HEADER, "Disk,0.2,", "Spare,0,", "CPU,0.5,2", "Line,0.1,inf");
    double throughput = 12 / (response(12, think) + think);

    fill(
            NAME,
            data,
            "--set=users=12",
            "--set=think_time=" + think,
            "--set=target_time=2.1",
            "--set=chart_users=40")
        .ends(0)
        .gives("response_time", response(12, think))
        .gives("throughput", throughput)
        .gives("bottleneck", "CPU")
        .gives("utilisation", throughput / 4)
        .gives("max_throughput", 4)
        .gives("saturation_users", 4 * (0.8 + think))
        .gives(
            "max_users",
            IntStream.rangeClosed(1, 40)
                .filter(users -> response(users, think) <= 2.1)
                .max()
                .orElseThrow());

    assertThat(Page.numbers(new Page(open(NAME + ".xlsx")).column("Curve", "Response time")))
        .containsExactly(
            IntStream.rangeClosed(1, 20).mapToDouble(point -> response(2 * point, think)).toArray(),
            within(1e-9));
  }

  @Test
  void oneSaturatedNodeServesAtItsOwnPace() throws IOException {
    fill(NAME, csv(HEADER, "CPU,0.01,"), "--set=users=2000")
        .ends(0)
        .gives("throughput", 100)
        .gives("response_time", 10);
    fill(NAME, csv(HEADER, "CPU,0.25,"), "--set=think_time=0", "--force")
        .ends(0)
        .gives("max_users", 4);
  }

  @Test
  void aTargetThatNoneOrAllMeetIsSaid() throws IOException {
    fill(NAME, csv(HEADER, "CPU,2,")).ends(0, "one user alone").gives("max_users", "0");
    fill(NAME, csv(HEADER, "Line,0.5,inf"), "--force")
        .ends(0)
        .gives("max_users", "100000+")
        .gives("bottleneck", "none");
  }

  @Test
  void itHolds200NodesAndRefusesMore() throws IOException {
    // In a balanced network of k nodes, n users get n/(n+k-1) of the greatest throughput.
    fill(NAME, csv(HEADER, 200, node -> node + ",0.01,"), "--set=think_time=0", "--no-workbooks")
        .ends(0)
        .gives("throughput", 100 * 200 / 399.0);
    fill(NAME, csv(HEADER, 201, node -> node + ",0.01,")).ends(1, "this template holds 200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,1,|B,,2; users=5; Row 2 of the table (B): service_demand must be",
        "A,1,0; users=5; servers must be",
        "A,0,; users=5; No node has",
        "''; users=5; No node has",
        "A,1,; users=2.5; users must be a whole number",
        "A,1,; users=100001; at most 100000",
        "A,1,; think_time=-1; think_time must be"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String rows, String setting, String reason)
      throws IOException {
    fill(NAME, csv(HEADER, rows.replace('|', '\n')), "--set", setting)
        .ends(1, reason)
        .gives("throughput", "#N/A");
  }
}
