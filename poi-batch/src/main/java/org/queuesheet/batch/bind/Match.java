package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.queuesheet.batch.data.DataFile;

/** What one data file feeds. {@link Matching} narrows it down. */
final class Match {
  final DataFile data;

  /** The column for each input. */
  final Map<Input, Integer> columns = new LinkedHashMap<>();

  /** The inputs whose column {@code --map} gives. */
  final Set<Input> mapped = new HashSet<>();

  /** The indexes of the tables that take its rows. */
  final List<Integer> tables = new ArrayList<>();

  /** The column that splits it into workbooks. */
  final OptionalInt by;

  Match(DataFile data, OptionalInt by) {
    this.data = data;
    this.by = by;
  }

  /** Whether the input is a column of a table that takes this file's rows. */
  boolean fillsRowsOf(Input input) {
    return input instanceof Input.Column column && tables.contains(column.table());
  }

  boolean isBy(int column) {
    return by.equals(OptionalInt.of(column));
  }
}
