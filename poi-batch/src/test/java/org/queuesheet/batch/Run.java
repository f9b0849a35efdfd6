package org.queuesheet.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.queuesheet.batch.cli.Console;
import org.queuesheet.batch.cli.Main;

/** One run of the command line. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    int status =
        Main.run(console, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    Run run = new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    assertThat(run.err).doesNotContain("Internal error", "Exception");
    return run;
  }

  /** Asserts the exit status, and that standard error has each of the phrases. */
  Run ends(int expected, String... phrases) {
    assertThat(status).as(err).isEqualTo(expected);
    Stream.of(phrases).forEach(phrase -> assertThat(err).contains(phrase));
    return this;
  }

  /** A column of the summary on standard output. */
  List<String> column(String name) {
    return CsvReader.builder().ofNamedCsvRecord(out).stream()
        .map(row -> row.getField(name))
        .toList();
  }

  /** An output of the only scenario. */
  double number(String name) {
    assertThat(column(name)).hasSize(1);
    return numbers(name).get(0);
  }

  /** Asserts an output of the only scenario, to nine digits, and that no cell has an error. */
  Run gives(String name, double expected) {
    assertThat(err).doesNotContain("#");
    assertThat(number(name)).as(name).isCloseTo(expected, withinPercentage(1e-7));
    return this;
  }

  Run gives(String name, String expected) {
    assertThat(column(name)).as(name).containsExactly(expected);
    return this;
  }

  List<Double> numbers(String name) {
    return column(name).stream().map(Double::valueOf).toList();
  }
}
