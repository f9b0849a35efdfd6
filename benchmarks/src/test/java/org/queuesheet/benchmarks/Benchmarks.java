package org.queuesheet.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks: {@code all}, {@code scale}, or those of JMH that match a pattern. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    String choice = arguments[0];
    if (!choice.equals("scale")) {
      new Runner(
              new OptionsBuilder()
                  .include(choice.equals("all") ? "." : choice)
                  .shouldFailOnError(true)
                  .build())
          .run();
    }
    if (choice.equals("all") || choice.equals("scale")) {
      ScaleBenchmark.run();
    }
  }
}
