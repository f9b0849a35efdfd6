package org.queuesheet.sheet.catalog;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.Value;

/**
 * Reads the ranges of a network, which may end in blank rows and columns. Unlike arrays, the
 * buffers compare by their contents.
 */
final class NetworkRanges {
  private static final Set<String> UNLIMITED = Set.of("inf", "∞");

  private NetworkRanges() {}

  static DoubleBuffer list(Arguments in, Parameter parameter) {
    requireRead(in, parameter);
    return DoubleBuffer.wrap(in.gaplessList(parameter));
  }

  /** One server at each node where none are given. */
  static DoubleBuffer servers(Arguments in, Parameter parameter, int nodes) {
    List<Value> items = in.items(parameter);
    double[] servers = new double[items.size()];
    for (int i = 0; i < servers.length; i++) {
      if (servers.length > 1 && Arguments.isEmpty(items.get(i))) {
        throw new WrongFormException(
            "Item %s of servers is blank. Fill it in, with 1 for one server.".formatted(i + 1));
      }
      servers[i] = serverCount(parameter, i, items.get(i));
    }
    if (Arrays.stream(servers).allMatch(count -> count == 0)) {
      servers = new double[nodes];
      Arrays.fill(servers, 1);
    }
    return DoubleBuffer.wrap(servers);
  }

  private static double serverCount(Parameter parameter, int index, Value item) {
    if (item instanceof Value.Text word
        && !Arguments.isEmpty(item)
        && Decimal.parse(word.text()).isEmpty()) {
      if (UNLIMITED.contains(word.text().strip().toLowerCase(Locale.ROOT))) {
        return Double.POSITIVE_INFINITY;
      }
      throw new WrongFormException(
          "Item %s of servers must be a number or inf, but is the text %s."
              .formatted(index + 1, Quote.of(word.text())));
    }
    return Arguments.item(parameter, index, item);
  }

  /** The square at the top left, in which a blank is 0. The rest must be blank. */
  static List<DoubleBuffer> routing(Arguments in, Parameter parameter, int nodes) {
    Grid grid = requireRead(in, parameter);
    if (grid.rows() < nodes || grid.columns() < nodes) {
      throw new WrongFormException(
          "routing is %s by %s, but must have a row and a column for each of the %s nodes in service_times."
              .formatted(grid.rows(), grid.columns(), nodes));
    }
    Extent filled = Extent.of(grid);
    if (filled.rows > nodes || filled.columns > nodes) {
      throw new WrongFormException(
          "routing is filled as far as %s, but service_times ends at node %s. Clear the rest of routing, or add the service times."
              .formatted(
                  filled.rows > nodes ? "row " + filled.rows : "column " + filled.columns, nodes));
    }
    return rows(parameter, grid, new Extent(nodes, nodes));
  }

  /** The rectangle that is filled, which may have no gap. */
  static List<DoubleBuffer> table(Arguments in, Parameter parameter) {
    Grid grid = requireRead(in, parameter);
    Extent filled = Extent.of(grid);
    int cells = filled.rows * filled.columns;
    for (int i = 0; cells > 1 && i < cells; i++) {
      if (Arguments.isEmpty(grid.at(i / filled.columns, i % filled.columns))) {
        throw new WrongFormException(
            cell(parameter, i / filled.columns, i % filled.columns)
                + " is blank. Fill it in, with 0 where the class does not visit the node.");
      }
    }
    return rows(parameter, grid, filled);
  }

  static double[][] arrays(List<DoubleBuffer> rows) {
    return rows.stream().map(DoubleBuffer::array).toArray(double[][]::new);
  }

  /** A range past the limit of cells arrives as one error. */
  private static Grid requireRead(Arguments in, Parameter parameter) {
    Grid grid = in.grid(parameter);
    if (grid.at(0, 0) instanceof Value.Failure failure) {
      throw new OutOfRangeException(parameter.name() + ": " + failure.reason());
    }
    return grid;
  }

  private static List<DoubleBuffer> rows(Parameter parameter, Grid grid, Extent extent) {
    return IntStream.range(0, extent.rows)
        .mapToObj(row -> DoubleBuffer.wrap(row(parameter, grid, row, extent.columns)))
        .toList();
  }

  private static double[] row(Parameter parameter, Grid grid, int row, int columns) {
    double[] numbers = new double[columns];
    for (int column = 0; column < columns; column++) {
      Value value = grid.at(row, column);
      if (value instanceof Value.Numeric numeric && parameter.domain().holds(numeric.number())) {
        numbers[column] = numeric.number();
      } else if (!Arguments.isEmpty(value)) {
        String name = cell(parameter, row, column);
        numbers[column] = parameter.domain().check(name, Arguments.coerce(name, value));
      }
    }
    return numbers;
  }

  private static String cell(Parameter parameter, int row, int column) {
    return "Row " + (row + 1) + ", column " + (column + 1) + " of " + parameter.name();
  }

  /** The rows and columns as far as the last that is not blank, and at least one of each. */
  private record Extent(int rows, int columns) {
    static Extent of(Grid grid) {
      int rows = 1;
      int columns = 1;
      for (int row = grid.rows() - 1; row >= 0; row--) {
        int known = row < rows ? columns : 0;
        int end = grid.columns();
        while (end > known && Arguments.isEmpty(grid.at(row, end - 1))) {
          end--;
        }
        rows = end > 0 ? Math.max(rows, row + 1) : rows;
        columns = Math.max(columns, end);
      }
      return new Extent(rows, columns);
    }
  }
}
