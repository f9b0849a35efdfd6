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
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a fill's time and memory grow with its rows. Every answer is checked against plain Java. */
final class ScaleBenchmark {
  private static final int SLOTS_A_DAY = 96;
  private static final int YEAR = 365 * SLOTS_A_DAY;
  private static final int YEAR_MEGABYTES = 512;
  private static final int DECADE_MEGABYTES = 1536;
  private static final int SCENARIO_MEGABYTES = 48;

  private final Sandbox folder;
  private final Path summary;
  private final List<Result> results = new ArrayList<>();

  private ScaleBenchmark(Sandbox folder) {
    this.folder = folder;
    this.summary = folder.file("summary.csv");
  }

  static List<Result> run(Sandbox folder) throws IOException, InterruptedException {
    folder.run(folder.queuesheet("eval", "1"));
    ScaleBenchmark benchmark = new ScaleBenchmark(folder);
    benchmark.table("`=O2+C3`", "C@", "O~+C@");
    benchmark.table("`=SUM($C$2:C3)`", "SUM($C$2:C@)", "SUM($C$2:C@)");
    benchmark.scenarios();
    benchmark.compareJobs();
    return benchmark.results;
  }

  private void table(String title, String firstRunning, String running)
      throws IOException, InterruptedException {
    Path template = ScaleTemplates.year(folder.file("year.xlsx"), firstRunning, running);
    double before = 0;
    for (int rows : new int[] {YEAR / 10, YEAR, YEAR * 10}) {
      int heap = rows > YEAR ? DECADE_MEGABYTES : YEAR_MEGABYTES;
      Path data = data("slot,day,calls", rows, ScaleBenchmark::slot);
      double taken = fill(heap, template, data, "--out=" + folder.file("out"));
      try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(summary)) {
        NamedCsvRecord line = lines.iterator().next();
        expected(rows).forEach((output, value) -> check(line, output, value));
      }
      note(title, rows, heap, taken, "a tenth of the rows", before);
      before = taken;
    }
  }

  private void scenarios() throws IOException, InterruptedException {
    Path template = ScaleTemplates.scenario(folder.file("scenario.xlsx"));
    double before = 0;
    for (int rows : new int[] {10_000, 1_000_000}) {
      Path data = data("calls", rows, row -> Integer.toString(calls(row)));
      double taken = fill(SCENARIO_MEGABYTES, template, data, "--no-workbooks");
      int row = 0;
      try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(summary)) {
        for (NamedCsvRecord line : lines) {
          check(line, "lost", lost(calls(row++)));
        }
      }
      assertThat(row).isEqualTo(rows);
      note("row scenarios", rows, SCENARIO_MEGABYTES, taken, "10,000 rows", before);
      before = taken;
    }
  }

  private void compareJobs() throws IOException, InterruptedException {
    Path template = ScaleTemplates.year(folder.file("year.xlsx"), "C@", "SUM($C$2:C@)");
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
    return Files.write(folder.file("data.csv"), (Iterable<String>) lines::iterator);
  }

  private double fill(int heap, Path template, Path data, String... flags)
      throws IOException, InterruptedException {
    ProcessBuilder fill =
        folder.queuesheet("fill", template, data, "--summary=" + summary, "--force");
    fill.command().addAll(List.of(flags));
    fill.environment().put("QUEUESHEET_JAVA_OPTS", "-Xmx" + heap + "m");
    return folder.run(fill);
  }

  private static int calls(int row) {
    return 5 + 37 * row % 151;
  }

  private static double lost(int calls) {
    double load = calls / 5.0;
    return calls * Textbook.erlangB((int) Math.ceil(load) + 3, load);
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

  private void note(String title, int rows, int heap, double taken, String fewer, double before) {
    if (before > 0) {
      results.add(
          new Result(
              "%s, %,d rows in %,d MB".formatted(title, rows, heap),
              taken,
              fewer,
              before,
              Result.Target.NONE));
    }
  }
}
