package org.queuesheet.accuracy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.Written;

/** One result of a sheet function beside the value that was worked out apart. */
record Comparison(List<String> call, Value actual, double expected) {
  /**
   * A line is a {@link Written} call, then the first results. A line may also hold a function and
   * only its last arguments, as for a large network; the indented ones under it then give the first
   * arguments, and the value or a dash for each node from 0 on.
   */
  static List<Comparison> in(String table) {
    List<List<String>> lines = lines(table);
    List<Comparison> comparisons = new ArrayList<>();
    List<String> network = List.of();
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = lines.get(i);
      if (fields.get(0).isEmpty()) {
        comparisons.addAll(ofNodes(network, fields.get(1), fields.get(2)));
      } else if (i + 1 < lines.size() && lines.get(i + 1).get(0).isEmpty()) {
        network = fields;
      } else {
        int last = fields.size() - 1;
        comparisons.addAll(of(fields.subList(0, last), fields.get(last).split(",", -1)));
      }
    }
    return comparisons;
  }

  /** Relative to the expected value, or to a floor where that is smaller. */
  double error(double floor) {
    return actual instanceof Value.Numeric numeric
        ? Math.abs(numeric.number() - expected) / Math.max(Math.abs(expected), floor)
        : Double.POSITIVE_INFINITY;
  }

  private static List<Comparison> ofNodes(List<String> network, String question, String values) {
    String[] expected = values.split(" ", -1);
    List<String> call = new ArrayList<>(network.subList(0, 1));
    call.addAll(List.of(question.split(" ", -1)));
    if (!network.get(0).endsWith("_PROB")) {
      call.add(
          IntStream.range(0, expected.length)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(",")));
    }
    call.addAll(network.subList(1, network.size()));
    return of(call, expected);
  }

  private static List<Comparison> of(List<String> call, String[] expected) {
    List<Value> results = Written.call(call).elements();
    return IntStream.range(0, expected.length)
        .filter(i -> !expected[i].equals("-"))
        .mapToObj(i -> new Comparison(call, results.get(i), Double.parseDouble(expected[i])))
        .toList();
  }

  private static List<List<String>> lines(String table) {
    try {
      return Files.readAllLines(Path.of("src/test/resources", table + ".tsv")).stream()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
