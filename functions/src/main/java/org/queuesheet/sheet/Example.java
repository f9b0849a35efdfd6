package org.queuesheet.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.numerics.Decimal;

/**
 * A call and its right value, shown in the help and run in both hosts by the tests.
 *
 * @param expected worked out apart from this library, to 15 digits
 */
public record Example(List<Grid> arguments, Value expected) {
  /** The call in the English xlsx syntax, without the equals sign. */
  public String formula(String functionName) {
    return arguments.stream()
        .map(Example::literal)
        .collect(Collectors.joining(",", functionName + "(", ")"));
  }

  /** The value as a formula would spell it. */
  public String result() {
    return literal(expected);
  }

  static Grid gridOf(Object argument) {
    if (argument instanceof double[][] rows) {
      return Grid.of(rows.length, rows[0].length, (row, column) -> valueOf(rows[row][column]));
    }
    if (argument instanceof Object[] items) {
      return Grid.of(1, items.length, (row, column) -> valueOf(items[column]));
    }
    return argument instanceof double[] list
        ? Grid.of(1, list.length, (row, column) -> valueOf(list[column]))
        : Grid.of(valueOf(argument));
  }

  static Value valueOf(Object numberOrText) {
    return numberOrText instanceof Number number
        ? new Value.Numeric(number.doubleValue())
        : new Value.Text((String) numberOrText);
  }

  private static String literal(Grid argument) {
    return argument.isSingle()
        ? literal(argument.at(0, 0))
        : IntStream.range(0, argument.rows())
            .mapToObj(
                row ->
                    IntStream.range(0, argument.columns())
                        .mapToObj(column -> literal(argument.at(row, column)))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining(";", "{", "}"));
  }

  private static String literal(Value value) {
    return value instanceof Value.Numeric numeric
        ? Decimal.format(numeric.number())
        : '"' + ((Value.Text) value).text().replace("\"", "\"\"") + '"';
  }
}
