package org.queuesheet.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * Calls as the tests' tables write them: a name, then a field for each argument. Semicolons part a
 * field's rows and commas its cells, but not inside brackets. A {@code _} is left out.
 */
public final class Written {
  private Written() {}

  public static Grid call(List<String> fields) {
    return Catalog.find(fields.get(0))
        .orElseThrow()
        .call(fields.stream().skip(1).map(Written::grid).toList());
  }

  public static Grid grid(String field) {
    List<String[]> rows =
        Stream.of(field.split(";", -1))
            .map(row -> row.contains("(") ? new String[] {row} : row.split(",", -1))
            .toList();
    return Grid.of(rows.size(), rows.get(0).length, (row, column) -> value(rows.get(row)[column]));
  }

  /** The field that would give a grid. */
  public static String field(Grid grid) {
    return IntStream.range(0, grid.rows())
        .mapToObj(
            row ->
                IntStream.range(0, grid.columns())
                    .mapToObj(column -> cell(grid.at(row, column)))
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining(";"));
  }

  public static double number(Grid result) {
    return number(result.at(0, 0));
  }

  public static double number(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    throw new AssertionError("Not a number: " + value);
  }

  private static Value value(String cell) {
    return Decimal.parse(cell).stream()
        .mapToObj(Grids::value)
        .findFirst()
        .orElse(cell.equals("_") ? Value.OMITTED : new Value.Text(cell));
  }

  private static String cell(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return Double.toString(numeric.number());
    }
    return value instanceof Value.Text text ? text.text() : "_";
  }
}
