package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.queuesheet.benchmarks.WholeProcess.Seconds;

/** How a fill's time and memory grow with its rows. Every answer is checked against plain Java. */
final class ScaleBenchmark {
  private static final int SLOTS_A_DAY = 96;
  private static final int YEAR = 365 * SLOTS_A_DAY;
  private static final int YEAR_MEGABYTES = 512;
  private static final int DECADE_MEGABYTES = 1536;
  private static final int SCENARIO_MEGABYTES = 48;

  private final Path folder;
  private final Path summary;

  private ScaleBenchmark(Path folder) {
    this.folder = folder;
    this.summary = folder.resolve("summary.csv");
  }

  static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("queuesheet-scale");
    try {
      System.out.println("| Fill | Rows | Heap, MB | Elapsed, s | Ratio | CPU, s | Ratio |");
      System.out.println("|---|---|---|---|---|---|---|");
      ScaleBenchmark benchmark = new ScaleBenchmark(folder);
      benchmark.table("`=O2+C3`", "C@", "O~+C@");
      benchmark.table("`=SUM($C$2:C3)`", "SUM($C$2:C@)", "SUM($C$2:C@)");
      benchmark.scenarios();
      benchmark.compareJobs();
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private void table(String title, String firstRunning, String running)
      throws IOException, InterruptedException {
    Path template = ScaleTemplates.year(folder.resolve("year.xlsx"), firstRunning, running);
    Seconds before = null;
    for (int rows : new int[] {YEAR / 10, YEAR, YEAR * 10}) {
      int heap = rows > YEAR ? DECADE_MEGABYTES : YEAR_MEGABYTES;
      Path data = data("slot,day,calls", rows, ScaleBenchmark::slot);
      Seconds taken = fill(heap, template, data, "--out=" + folder.resolve("out"));
      try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(summary)) {
        NamedCsvRecord line = lines.iterator().next();
        expected(rows).forEach((output, value) -> check(line, output, value));
      }
      print(title, rows, heap, taken, before);
      before = taken;
    }
  }

  private void scenarios() throws IOException, InterruptedException {
    Path template = ScaleTemplates.scenario(folder.resolve("scenario.xlsx"));
    Seconds before = null;
    for (int rows : new int[] {10_000, 1_000_000}) {
      Path data = data("calls", rows, row -> Integer.toString(calls(row)));
      Seconds taken = fill(SCENARIO_MEGABYTES, template, data, "--no-workbooks");
      int row = 0;
      try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(summary)) {
        for (NamedCsvRecord line : lines) {
          check(line, "lost", lost(calls(row++)));
        }
      }
      assertThat(row).isEqualTo(rows);
      print("row scenarios", rows, SCENARIO_MEGABYTES, taken, before);
      before = taken;
    }
  }

  private void compareJobs() throws IOException, InterruptedException {
    Path template = ScaleTemplates.year(folder.resolve("year.xlsx"), "C@", "SUM($C$2:C@)");
    Path data = data("slot,day,calls", YEAR, ScaleBenchmark::slot);
    fill(YEAR_MEGABYTES, template, data, "--no-workbooks", "--by=day", "--jobs=1");
    List<String> onOneThread = Files.readAllLines(summary);
    fill(YEAR_MEGABYTES, template, data, "--no-workbooks", "--by=day", "--jobs=8");
    assertThat(Files.readAllLines(summary)).hasSize(1 + YEAR / SLOTS_A_DAY).isEqualTo(onOneThread);
    System.out.println("A year split by day gives the same summary with 1 job and with 8.");
  }

  private static String slot(int row) {
    return row + "," + row / SLOTS_A_DAY + "," + calls(row);
  }

  private Path data(String heading, int rows, IntFunction<String> line) throws IOException {
    Stream<String> lines =
        Stream.concat(Stream.of(heading), IntStream.range(0, rows).mapToObj(line));
    return Files.write(folder.resolve("data.csv"), (Iterable<String>) lines::iterator);
  }

  private Seconds fill(int heap, Path template, Path data, String... flags)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("fill", template.toString(), data.toString()));
    arguments.addAll(List.of("--summary=" + summary, "--force", "--quiet"));
    arguments.addAll(List.of(flags));
    return WholeProcess.run(folder, heap, arguments);
  }

  private static int calls(int row) {
    return 5 + 37 * row % 151;
  }

  /** By the textbook recursion for Erlang B. */
  private static double lost(int calls) {
    double load = calls / 5.0;
    double blocking = 1;
    for (int lines = 1; lines <= Math.ceil(load) + 3; lines++) {
      blocking = load * blocking / (lines + load * blocking);
    }
    return calls * blocking;
  }

  private static Map<String, Double> expected(int rows) {
    Map<String, Double> outputs = new HashMap<>(Map.of("sum_share", 1.0));
    for (int row = 0; row < rows; row++) {
      double calls = calls(row);
      int slotsThatDay = Math.min(SLOTS_A_DAY, rows - row / SLOTS_A_DAY * SLOTS_A_DAY);
      outputs.merge("sum_running", outputs.merge("closing", calls, Double::sum), Double::sum);
      outputs.merge("sum_found", calls, Double::sum);
      outputs.merge("sum_daily", calls * slotsThatDay, Double::sum);
      outputs.merge("sum_lost", lost(calls(row)), Double::sum);
    }
    return outputs;
  }

  private static void check(NamedCsvRecord line, String output, double expected) {
    assertThat(Double.parseDouble(line.getField(output)))
        .as(output)
        .isCloseTo(expected, withinPercentage(1e-8));
  }

  private static void print(
      String title, int rows, int heap, Seconds taken, @Nullable Seconds before) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %.1f | %s | %.1f | %s |%n",
        title,
        rows,
        heap,
        taken.elapsed(),
        before == null ? "" : ratio(taken.elapsed(), before.elapsed()),
        taken.processor(),
        before == null ? "" : ratio(taken.processor(), before.processor()));
  }

  private static String ratio(double seconds, double before) {
    return String.format(Locale.ROOT, "%.1f", seconds / before);
  }
}
