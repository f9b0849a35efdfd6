package org.queuesheet.sheet.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Grids;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** Calls the network functions with arguments in text: commas part cells, and semicolons rows. */
final class NetworkCalls {
  private static final List<SheetFunction> FUNCTIONS = NetworkFunctions.all();

  private NetworkCalls() {}

  static Grid call(String name, List<Grid> arguments) {
    return FUNCTIONS.stream()
        .filter(function -> function.name().equals(name))
        .findFirst()
        .orElseThrow()
        .call(arguments);
  }

  /** Such as {@code OPEN L 0 1,0 0,1;0,0 0.5,0.25}, where _ is a single blank cell. */
  static Grid call(String line) {
    String[] words = line.split(" ");
    return call("NETWORK_" + words[0], Stream.of(words).skip(1).map(NetworkCalls::grid).toList());
  }

  static Grid grid(String text) {
    List<String[]> rows =
        Stream.of(text.replaceAll("^_$", "").split(";", -1))
            .map(row -> row.split(",", -1))
            .toList();
    return Grid.of(rows.size(), rows.get(0).length, (row, column) -> value(rows.get(row)[column]));
  }

  static double number(Grid result) {
    if (result.at(0, 0) instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    throw new AssertionError(result.at(0, 0));
  }

  private static Value value(String cell) {
    return Decimal.parse(cell).stream()
        .mapToObj(Grids::value)
        .findFirst()
        .orElse(new Value.Text(cell));
  }
}
