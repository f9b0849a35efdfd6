package org.queuesheet.batch.fill;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The templates that come with the program. */
public final class Bundled {
  private Bundled() {}

  /** Each template's name, and a line about it. */
  public static Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    new String(resource("index.tsv"), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.split("\t", 2))
        .forEach(fields -> summaries.put(fields[0], fields[1]));
    return summaries;
  }

  public static byte[] sample(String name) {
    return resource(name + ".csv");
  }

  static byte[] workbook(String name) {
    return resource(name + ".xlsx");
  }

  private static byte[] resource(String file) {
    try (InputStream in = Bundled.class.getResourceAsStream("/queuesheet-templates/" + file)) {
      return Objects.requireNonNull(in, file).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
