package org.queuesheet.sheet;

import java.util.List;
import java.util.stream.Stream;

/** Shorthand for arguments in tests: a number, a text, a {@link Value} or a {@link Grid}. */
public final class Grids {
  private Grids() {}

  public static Grid row(Object... items) {
    return Grid.of(1, items.length, (row, column) -> value(items[column]));
  }

  public static Grid column(Object... items) {
    return Grid.of(items.length, 1, (row, column) -> value(items[row]));
  }

  public static List<Grid> arguments(Object... items) {
    return Stream.of(items).map(item -> item instanceof Grid grid ? grid : row(item)).toList();
  }

  public static Value value(Object item) {
    return item instanceof Value value ? value : Example.valueOf(item);
  }
}
