package org.queuesheet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;

/** The command line in a Java process of its own, timed from its start to its end. */
public final class WholeProcess {
  private WholeProcess() {}

  /** Processor time counts every thread, and suffers less from other work on the machine. */
  record Seconds(double elapsed, double processor) {}

  static Seconds run(Path folder, int megabytes, List<String> arguments)
      throws IOException, InterruptedException {
    Path processorTime = folder.resolve("processor-time");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-Dlog4j.provider=" + System.getProperty("log4j.provider"),
                "-classpath",
                System.getProperty("java.class.path"),
                WholeProcess.class.getName(),
                processorTime.toString()));
    command.addAll(arguments);
    long start = System.nanoTime();
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    double elapsed = (System.nanoTime() - start) / 1e9;
    assertThat(status).as("exit status").isZero();
    return new Seconds(elapsed, Long.parseLong(Files.readString(processorTime)) / 1e3);
  }

  /** Takes the file for the milliseconds of processor time, then the command's arguments. */
  public static void main(String[] arguments) throws IOException {
    int status =
        Main.run(
            new Console(System.in, System.out, System.err),
            List.of(arguments).subList(1, arguments.length).toArray(String[]::new));
    long used = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    Files.writeString(Path.of(arguments[0]), Long.toString(used));
    System.exit(status);
  }
}
