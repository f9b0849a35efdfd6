package org.queuesheet.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Tests on templates that give back what they are given. */
abstract class Echoes extends Folder {
  /** The inputs one and two, and the output sum. */
  Path adder() throws IOException {
    return save(
        new Draft("Sum")
            .named("one", "A1", 0)
            .named("two", "A2", 0)
            .named("sum", "A3", "=one+two"));
  }

  /** The input given, in a number format, and the output echo. */
  Path echo(String format) throws IOException {
    return save(
        new Draft("Echo").named("given", "A1", 0).format("A1", format).named("echo", "A2", "=A1"));
  }

  /** A data file in which a bar ends each line. */
  Path lines(String text) throws IOException {
    return csv(text.split("\\|", -1));
  }

  static List<Double> numbers(String list) {
    return Stream.of(list.split(" ", -1)).map(Double::valueOf).toList();
  }
}
