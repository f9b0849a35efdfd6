package org.queuesheet.sheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Grids;

/**
 * The networks against tables, each made by the script beside it. A line names a function and its
 * last arguments. The indented lines under it give the first arguments, and the value for each node
 * from 0 on, or a dash.
 */
class NetworkTablesTest {
  private static final double TOLERANCE = 1e-10;

  @ParameterizedTest
  @ValueSource(strings = {"octave.tsv", "enumeration.tsv", "large.tsv"})
  void everyValueHolds(String table) throws IOException {
    DoubleSummaryStatistics errors = errors(Path.of("src", "test", "resources", "networks", table));
    assertThat(errors.getCount()).isGreaterThan(100);
  }

  static DoubleSummaryStatistics errors(Path table) throws IOException {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    String function = "";
    List<Grid> network = List.of();
    List<String> lines = Files.readAllLines(table);
    for (int i = 1; i < lines.size(); i++) {
      String[] fields = lines.get(i).split("\t", -1);
      if (!fields[0].isEmpty()) {
        function = fields[0];
        network = Stream.of(fields).skip(1).map(NetworkCalls::grid).toList();
        continue;
      }
      String[] values = fields[2].split(" ", -1);
      for (int node = 0; node < values.length; node++) {
        if (!values[node].equals("-")) {
          double expected = Double.parseDouble(values[node]);
          double actual = ask(function, fields[1], node, network);
          double error = actual == expected ? 0 : Math.abs(actual / expected - 1);
          assertThat(error)
              .as("line %s, node %s: %s, expected %s", i + 1, node, actual, expected)
              .isLessThan(TOLERANCE);
          errors.accept(error);
        }
      }
    }
    return errors;
  }

  private static double ask(String function, String question, int node, List<Grid> network) {
    List<Grid> arguments = new ArrayList<>();
    Stream.of(question.split(" ")).map(NetworkCalls::grid).forEach(arguments::add);
    if (!function.endsWith("_PROB")) {
      arguments.add(Grids.row(node));
    }
    arguments.addAll(network);
    return NetworkCalls.number(NetworkCalls.call(function, arguments));
  }
}
