package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.star.sheet.XCellRangeData;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;
import org.queuesheet.benchmarks.Result.Target;

/** The targets for the filler, on the {@link DayPlan}. */
final class FillTargets {
  private static final int WORKBOOKS = 5000;
  private static final int CONVERTED = 100;
  private static final int SCENARIOS = 100_000;
  private static final int DRIVEN = 2000;

  private final Sandbox folder;
  private final Path template;
  private int runs;

  /** The first start of each program prepares the later ones, and is not measured. */
  private FillTargets(Sandbox folder) throws Exception {
    this.folder = folder;
    this.template = DayPlan.save(folder.file("plan.xlsx"), 0, false);
    folder.run(folder.queuesheet("eval", "1"));
    DayPlan.save(twin(0), 0, true);
    convert(1);
  }

  /** LibreOffice's time is for fewer workbooks, so its start is taken off. Ours is left in. */
  static List<Result> workbooks(Sandbox folder) throws Exception {
    FillTargets run = new FillTargets(folder);
    Path data = DayPlan.data(folder.file("days.csv"), WORKBOOKS);
    for (int day = 1; day <= CONVERTED; day++) {
      DayPlan.save(run.twin(day), day, true);
    }
    Race race =
        Race.of(
            3,
            () -> run.fill(data, "--by=day") / WORKBOOKS,
            () -> (run.convert(1 + CONVERTED) - run.convert(1)) / CONVERTED);
    assertThat(run.written().toFile().list()).hasSize(WORKBOOKS);
    for (int day = 0; day <= CONVERTED; day += 10) {
      run.compare(day);
    }
    return List.of(
        race.result(
            "each of 5,000 workbooks, whole process",
            "soffice converting them in one call",
            Target.faster(100)));
  }

  static List<Result> warm() throws RunnerException {
    return List.of(
        warm("plan", "a workbook, one warm thread", Target.faster(20)),
        warm("contact-centre", "the same for `contact-centre`", Target.NONE));
  }

  private static Result warm(String template, String work, Target target) throws RunnerException {
    return new Result(
        work,
        Jmh.seconds(FillBenchmark.class, "queuesheet", "template", template),
        "plain POI: open, set, evaluate, write",
        Jmh.seconds(FillBenchmark.class, "plainPoi", "template", template),
        target);
  }

  static List<Result> scenarios(Sandbox folder) throws Exception {
    FillTargets run = new FillTargets(folder);
    Path data =
        Files.writeString(
            folder.file("scenarios.csv"),
            IntStream.range(0, SCENARIOS)
                .mapToObj(row -> growth(row) + "," + aht(row) + "\n")
                .collect(Collectors.joining("", "growth,aht\n", "")));
    Path summary = folder.file("summary.csv");
    try (Calc calc = new Calc(folder)) {
      Object document = calc.open(run.twin(0));
      Object[][][] answers = new Object[DRIVEN][][];
      Race race =
          Race.of(
              3,
              () -> run.fill(data, "--no-workbooks", "--force", "--summary=" + summary) / SCENARIOS,
              () -> drive(document, answers) / DRIVEN);
      compare(summary, answers);
      return List.of(
          race.result(
              "each of 100,000 scenarios, whole process",
              "an open Calc over UNO, native formulas",
              Target.faster(10)));
    }
  }

  static List<Result> cold(Sandbox folder) throws Exception {
    FillTargets run = new FillTargets(folder);
    Path data = DayPlan.data(folder.file("day.csv"), 1);
    ProcessBuilder eval = folder.queuesheet("eval", "ERLANGB(10,8)");
    Race evaluated = Race.of(9, () -> folder.run(eval), () -> run.convert(1));
    Race filled = Race.of(9, () -> run.fill(data, "--by=day"), () -> run.convert(1));
    run.compare(0);
    folder.run(eval);
    assertThat(Double.parseDouble(folder.output()))
        .isCloseTo(Textbook.erlangB(10, 8), withinPercentage(1e-8));
    String peer = "soffice converting one workbook";
    return List.of(
        evaluated.result("`eval` of one formula", peer, Target.faster(5)),
        filled.result("`fill` of one workbook", peer, Target.faster(3)));
  }

  private double fill(Path data, String... flags) throws IOException, InterruptedException {
    runs++;
    ProcessBuilder fill = folder.queuesheet("fill", template, data, "--out=" + written());
    fill.command().addAll(List.of(flags));
    return folder.run(fill);
  }

  private double convert(int days) throws IOException, InterruptedException {
    ProcessBuilder convert =
        folder.office("soffice", "--headless", "--convert-to", "xlsx", "--outdir", "converted");
    IntStream.range(0, days).forEach(day -> convert.command().add(twin(day).toString()));
    return folder.run(convert);
  }

  private Path written() {
    return folder.file("out" + runs);
  }

  private Path twin(int day) {
    return folder.file("day" + day + ".xlsx");
  }

  private void compare(int day) throws IOException {
    Path name = twin(day).getFileName();
    DayPlan.compare(written().resolve(name), folder.file("converted").resolve(name));
  }

  private static double growth(int row) {
    return (500 + row % 997) / 1000.0;
  }

  private static double aht(int row) {
    return 120 + row % 101;
  }

  /** One call sets a scenario's inputs, and one reads its outputs. */
  private static double drive(Object document, Object[][][] answers) throws Exception {
    XCellRangeData inputs = Calc.cells(XCellRangeData.class, document, DayPlan.VARIED);
    XCellRangeData outputs = Calc.cells(XCellRangeData.class, document, DayPlan.RESULTS);
    long start = System.nanoTime();
    for (int row = 0; row < answers.length; row++) {
      inputs.setDataArray(new Object[][] {{growth(row)}, {aht(row)}});
      answers[row] = outputs.getDataArray();
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static void compare(Path summary, Object[][][] answers) throws IOException {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(summary)) {
      List<NamedCsvRecord> lines = csv.stream().toList();
      assertThat(lines).hasSize(SCENARIOS);
      for (int row = 0; row < answers.length; row++) {
        for (int i = 0; i < DayPlan.OUTPUTS.size(); i++) {
          assertThat(Double.parseDouble(lines.get(row).getField(DayPlan.OUTPUTS.get(i))))
              .isCloseTo((Double) answers[row][i][0], withinPercentage(1e-7));
        }
      }
    }
  }
}
