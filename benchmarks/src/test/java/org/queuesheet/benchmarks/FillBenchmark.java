package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;

/** Workbooks a second on one warm thread: contact-centre with 48 invented intervals a day. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 5)
@Measurement(iterations = 3, time = 5)
public class FillBenchmark {
  private static final int DAYS = 500;
  private static final int INTERVALS = 48;
  private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);

  private Path folder;
  private PlainPoi plainPoi;

  @Setup
  public void checkThatTheyAgree() throws IOException {
    folder = Files.createTempDirectory("queuesheet-benchmark");
    StringBuilder data = new StringBuilder("date,start,calls,aht\n");
    for (int day = 0; day < DAYS; day++) {
      for (int i = 0; i < INTERVALS; i++) {
        data.append(
            String.format(
                Locale.ROOT,
                "%s,%d:%02d,%d,200%n",
                FIRST_DAY.plusDays(day),
                i / 2,
                i % 2 * 30,
                calls(day, i)));
      }
    }
    Files.writeString(folder.resolve("data.csv"), data);
    queuesheet();
    // Plain POI starts from a workbook whose table already has its 48 rows.
    plainPoi = new PlainPoi(Files.readAllBytes(folder.resolve(FIRST_DAY.plusDays(1) + ".xlsx")));
    assertThat(plainPoi()).isEqualTo(PlainPoi.cachedHours(folder.resolve(FIRST_DAY + ".xlsx")));
  }

  private static int calls(int day, int interval) {
    return 5 + (37 * day + 11 * interval) % 150;
  }

  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void queuesheet() {
    Console console = new Console(InputStream.nullInputStream(), System.out, System.err);
    String data = folder.resolve("data.csv").toString();
    assertThat(
            Main.run(
                console,
                "fill",
                "contact-centre",
                data,
                "--by=date",
                "--out=" + folder,
                "--force",
                "--jobs=1",
                "--quiet"))
        .isZero();
  }

  @Benchmark
  public double plainPoi() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("plain.xlsx"))) {
      return plainPoi.fill(INTERVALS, interval -> calls(0, interval), out);
    }
  }

  @TearDown
  public void clearUp() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }
}
