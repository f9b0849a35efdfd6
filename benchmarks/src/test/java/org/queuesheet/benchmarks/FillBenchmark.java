package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;

/**
 * A new file for each day of 48 intervals, on one warm thread. Our side is the whole command, which
 * also reads the template and the data file; plain POI is handed its numbers.
 */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 6, time = 3)
@Measurement(iterations = 3, time = 2)
public class FillBenchmark {
  private static final int DAYS = 1000;
  private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);

  /** The {@link DayPlan}, or a bundled template. */
  @Param("plan")
  public String template;

  private Sandbox folder;
  private List<String> command;
  private PlainPoi plainPoi;
  private int runs;

  @Setup
  public void checkThatTheyAgree() throws IOException {
    Locale.setDefault(Locale.US);
    folder = new Sandbox();
    Path data = folder.file("data.csv");
    boolean isPlan = template.equals("plan");
    command =
        isPlan
            ? List.of(
                DayPlan.save(folder.file("plan.xlsx"), 0, false).toString(),
                DayPlan.data(data, DAYS).toString(),
                "--by=day")
            : List.of(template, datedCalls(data).toString(), "--by=date");
    queuesheet();
    Path ours = folder.file("out1/1.xlsx");
    // Plain POI starts from another day's workbook, whose table already has its 48 rows.
    plainPoi = new PlainPoi(Files.readAllBytes(ours.resolveSibling("2.xlsx")));
    Path theirs = plainPoi();
    for (String output : List.of("agent_hours", "cost", "service_level")) {
      assertThat(PlainPoi.stored(ours, output))
          .isCloseTo(PlainPoi.stored(theirs, output), withinPercentage(1e-8));
    }
  }

  private static Path datedCalls(Path file) throws IOException {
    StringBuilder text = new StringBuilder("date,start,calls,aht\n");
    for (int day = 0; day < DAYS; day++) {
      for (int i = 0; i < DayPlan.ROWS; i++) {
        text.append(
            "%s,%d:%02d,%d,200\n"
                .formatted(FIRST_DAY.plusDays(day), i / 2, i % 2 * 30, DayPlan.calls(day, i)));
      }
    }
    return Files.writeString(file, text);
  }

  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void queuesheet() {
    List<String> arguments =
        new ArrayList<>(List.of("fill", "--jobs=1", "--quiet", "--name={row}"));
    arguments.add("--out=" + folder.file("out" + ++runs));
    arguments.addAll(command);
    Console console = new Console(InputStream.nullInputStream(), System.out, System.err);
    assertThat(Main.run(console, arguments.toArray(String[]::new))).isZero();
  }

  @Benchmark
  public Path plainPoi() throws IOException {
    Path file = folder.file(++runs + ".xlsx");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      plainPoi.fill(DayPlan.ROWS, interval -> DayPlan.calls(0, interval), out);
    }
    return file;
  }

  @TearDown
  public void clearUp() throws IOException {
    folder.close();
  }
}
