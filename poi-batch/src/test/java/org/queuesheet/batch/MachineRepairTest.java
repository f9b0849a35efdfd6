package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineRepairTest extends Folder {
  private static final String NAME = "machine-repair";
  private static final String HEADER = "machine,mtbf,downtime_cost";
  private static final int[] MTBFS = {5, 9, 14, 3, 40, 7, 7, 22, 4, 11};
  private static final int[] COSTS = {300, 20, 150, 90, 500, 0, 60, 75, 210, 100};

  /** Each machine's share of time down, from Sztrik's weight of every set that can be down. */
  private static double[] down(int repairers) {
    double[] down = new double[MTBFS.length];
    double total = 0;
    for (int set = 0; set < 1 << MTBFS.length; set++) {
      double weight = 1;
      int count = 0;
      for (int machine = 0; machine < MTBFS.length; machine++) {
        if ((set >> machine & 1) == 1) {
          count++;
          weight *= 4.0 / MTBFS[machine] * count / Math.min(count, repairers);
        }
      }
      total += weight;
      for (int machine = 0; machine < MTBFS.length; machine++) {
        down[machine] += (set >> machine & 1) * weight;
      }
    }
    double sum = total;
    return Arrays.stream(down).map(weight -> weight / sum).toArray();
  }

  private static double cost(int repairers, double wage) {
    double[] down = down(repairers);
    return repairers * wage
        + IntStream.range(0, down.length).mapToDouble(i -> down[i] * COSTS[i]).sum();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 40, 900})
  void itMatchesASumOverEverySetOfMachines(double wage) throws IOException {
    Path data =
        csv(
            HEADER,
            MTBFS.length,
            row ->
                "M%s,%s,%s"
                    .formatted(row, MTBFS[row - 1], row == MTBFS.length ? "" : COSTS[row - 1]));
    int best =
        IntStream.rangeClosed(1, 10)
            .reduce((a, b) -> cost(a, wage) <= cost(b, wage) ? a : b)
            .orElseThrow();
    double[] running = Arrays.stream(down(3)).map(share -> 1 - share).toArray();
    double failures = IntStream.range(0, 10).mapToDouble(i -> running[i] / MTBFS[i]).sum();

    fill(NAME, data, "--set=repairers=3", "--set=hourly_cost=" + wage)
        .ends(0)
        .gives("availability", Arrays.stream(running).sum() / 10)
        .gives("cost", cost(3, wage))
        .gives("best_repairers", best)
        .gives("best_cost", cost(best, wage))
        .gives("throughput", failures)
        .gives("utilisation", failures * 4 / 3)
        .gives("waiting_time", Arrays.stream(down(3)).sum() / failures - 4);

    Page page = new Page(open(NAME + ".xlsx"));
    assertThat(Page.numbers(page.column("Machines", "Availability")))
        .containsExactly(running, within(1e-12));
    double[] crews = Page.numbers(page.line("Repairers"));
    assertThat(crews).contains(best);
    assertThat(Page.numbers(page.column("Crews", "Total cost")))
        .containsExactly(
            Arrays.stream(Page.numbers(page.column("Crews", "Repairers")))
                .map(crew -> cost((int) crew, wage))
                .toArray(),
            within(1e-9));
  }

  @Test
  void oneMachineNeverWaits() throws IOException {
    fill(NAME, csv(HEADER, "Only,16,"))
        .ends(0, "more repairers than machines")
        .gives("availability", 0.8)
        .gives("best_cost", 60)
        .gives("utilisation", 0.1);
  }

  @Test
  void itHolds500MachinesAndRefusesMore() throws IOException {
    fill(NAME, csv(HEADER, 500, row -> "M,396,"), "--set=repairers=500", "--no-workbooks")
        .ends(0)
        .gives("availability", 0.99);
    fill(NAME, csv(HEADER, 501, row -> "M,396,")).ends(1, "this template holds 500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A,9,|B,,5; repairers=1; Row 2 of the table (B): mtbf must be",
        "A,0,; repairers=1; mtbf must be",
        "A,9,-1; repairers=1; downtime_cost must be",
        "''; repairers=1; No machines",
        "A,9,; repairers=0; repairers must be",
        "A,9,; repair_time=0; repair_time must be"
      })
  void aFaultGivesNoNumberAndSaysWhatToMend(String rows, String setting, String reason)
      throws IOException {
    fill(NAME, csv(HEADER, rows.replace('|', '\n')), "--set", setting)
        .ends(1, reason)
        .gives("availability", "#N/A");
  }
}
