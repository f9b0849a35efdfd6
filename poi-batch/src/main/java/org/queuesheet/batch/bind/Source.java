package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.read.Demand;
import org.queuesheet.batch.read.Dialect;
import org.queuesheet.batch.read.FieldReader;
import org.queuesheet.batch.read.Kind;

/** A data file, or the values of a flag, bound to inputs. Immutable. */
final class Source {
  final DataFile data;
  final List<Integer> tables;
  final OptionalInt by;
  final Dialect dialect;
  final List<Feed> feeds = new ArrayList<>();

  /** {@code byKind} is what the groups' names are read as, where they feed an input. */
  Source(
      Match match,
      Optional<Kind> byKind,
      Function<Input, Demand> demands,
      Consumer<String> notices) {
    data = match.data;
    tables = List.copyOf(match.tables);
    by = match.by;
    Map<Integer, Kind> kinds = new HashMap<>();
    match.columns.forEach(
        (input, column) ->
            kinds.merge(column, input.kind(), (one, other) -> one == Kind.TEXT ? other : one));
    by.ifPresent(column -> byKind.ifPresent(kind -> kinds.putIfAbsent(column, kind)));
    dialect = new Dialect(data, kinds, notices);
    match.columns.forEach(
        (input, column) ->
            feeds.add(
                new Feed(
                    data,
                    column,
                    input,
                    new FieldReader(dialect, column, demands.apply(input), notices),
                    match.fillsRowsOf(input))));
  }

  Stream<Feed> feedsFrom(int column) {
    return feeds.stream().filter(feed -> feed.column() == column);
  }

  /** A column's value, if all rows that give one agree. */
  Optional<String> agreed(List<DataRow> rows, int column) {
    String value = "";
    for (DataRow row : rows) {
      String field = dialect.plain(row, column);
      if (!field.isEmpty() && !value.isEmpty() && !field.equals(value)) {
        return Optional.empty();
      }
      value = field.isEmpty() ? value : field;
    }
    return Optional.of(value);
  }

  void requireSound(DataRow row) {
    if (row.hasTooManyFields()) {
      throw new BadInputException(
          data.describe(row)
              + " has more fields than the header. Does a value hold an unquoted separator?");
    }
    if (by.isPresent() && row.field(by.getAsInt()).isBlank()) {
      throw new BadInputException(
          data.describe(row, by.getAsInt()) + ": it is blank, so the row belongs to no workbook.");
    }
  }
}
