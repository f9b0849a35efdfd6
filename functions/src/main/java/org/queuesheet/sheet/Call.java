package org.queuesheet.sheet;

import java.util.List;
import java.util.stream.IntStream;

/** One call of a function: counts its arguments, spreads it over ranges, and names its errors. */
final class Call {
  private final SheetFunction function;
  private final List<Grid> given;

  Call(SheetFunction function, List<Grid> given) {
    this.function = function;
    this.given = given;
  }

  Grid result() {
    List<Parameter> parameters = function.parameters();
    boolean takesAnyNumber = parameters.get(parameters.size() - 1).kind() == Parameter.Kind.REST;
    if (given.size() > parameters.size() && !takesAnyNumber) {
      return wrongValue("There are too many arguments for " + function.signature() + ".");
    }
    for (int i = 0; i < parameters.size() && !parameters.get(i).isOptional(); i++) {
      if (i >= given.size() || given.get(i).at(0, 0) instanceof Value.Omitted) {
        return wrongValue(
            parameters.get(i).name() + " is missing from " + function.signature() + ".");
      }
    }
    return spread();
  }

  /** Ranges must agree in each direction in which both have more than one cell. */
  private Grid spread() {
    int rows = 1;
    int columns = 1;
    for (int i = 0; i < Math.min(given.size(), function.parameters().size()); i++) {
      Parameter parameter = function.parameters().get(i);
      Grid grid = given.get(i);
      if (parameter.kind().spreads()) {
        if (clash(rows, grid.rows()) || clash(columns, grid.columns())) {
          return wrongValue(
              "%s is a range of %s by %s, which does not match the %s by %s before it."
                  .formatted(parameter.name(), grid.rows(), grid.columns(), rows, columns));
        }
        rows = Math.max(rows, grid.rows());
        columns = Math.max(columns, grid.columns());
      }
    }
    if (columns == 1) {
      return rows == 1 ? resultAt(0, 0) : stacked(rows);
    }
    return Grid.of(rows, columns, (row, column) -> element(resultAt(row, column)));
  }

  /** Down a column of arguments each result may be a row, as of an estimate and its error. */
  private Grid stacked(int rows) {
    List<Grid> results =
        IntStream.range(0, rows)
            .mapToObj(row -> resultAt(row, 0))
            .map(result -> result.rows() == 1 ? result : Grid.of(element(result)))
            .toList();
    int width = results.stream().mapToInt(Grid::columns).max().orElseThrow();
    return Grid.of(rows, width, (row, column) -> results.get(row).at(0, column));
  }

  private static boolean clash(int one, int other) {
    return one != other && one != 1 && other != 1;
  }

  private static Value element(Grid result) {
    return result.isSingle()
        ? result.at(0, 0)
        : new Value.Failure(
            ErrorCode.VALUE, "A table cannot be one element of a range of results.");
  }

  private Grid resultAt(int row, int column) {
    Arguments arguments = new Arguments(function.parameters(), given, row, column);
    return Grid.orError(
        () -> {
          arguments.checkNumbers();
          return function.body().apply(arguments);
        });
  }

  private static Grid wrongValue(String reason) {
    return Grid.of(new Value.Failure(ErrorCode.VALUE, reason));
  }
}
