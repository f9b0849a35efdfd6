package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.formula.Corner;

/**
 * The scenarios of a run, in order: each group or row of the data, at each point of the sweeps.
 * They are made as they are asked for, so a file of row scenarios never stands in memory.
 */
public final class Scenarios implements Iterable<Scenario> {
  private static final int MOST = 10_000_000;

  /** Rows that every scenario has. */
  private final Map<Source, List<DataRow>> shared = new LinkedHashMap<>();

  private final Map<Source, List<DataRow>> sweeps;
  private final Optional<Source> perRow;

  /** The groups, or the one scenario of all rows; none where each row is a scenario. */
  private final List<Scenario> wholes;

  private final int gridSize;
  private final int count;

  Scenarios(
      List<Source> files,
      List<Source> sets,
      Map<Source, List<DataRow>> sweeps,
      Consumer<String> notices) {
    this.sweeps = sweeps;
    List<Source> grouped = files.stream().filter(file -> file.by.isPresent()).toList();
    List<Source> others = files.stream().filter(file -> file.by.isEmpty()).toList();
    perRow = perRow(others, grouped);
    Stream.concat(others.stream(), sets.stream())
        .filter(source -> !perRow.equals(Optional.of(source)))
        .forEach(source -> shared.put(source, allRows(source.data)));
    if (!grouped.isEmpty()) {
      wholes = Groups.of(grouped, notices);
    } else if (perRow.isEmpty()) {
      wholes = List.of(new Scenario(1, files.isEmpty() ? "" : files.get(0).data.name(), Map.of()));
    } else {
      wholes = List.of();
    }
    gridSize = sweeps.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    long all = (long) gridSize * perRow.map(file -> file.data.rowCount()).orElse(wholes.size());
    if (all > MOST) {
      throw new BadInputException(
          "The data and the sweeps make %,d scenarios, past the limit of %,d."
              .formatted(all, MOST));
    }
    count = (int) all;
  }

  public int count() {
    return count;
  }

  /** Whether rows or sweeps make the scenarios, which then have a number but no name. */
  public boolean areNumbered() {
    return perRow.isPresent() || !sweeps.isEmpty();
  }

  /** The most rows that each filled table takes. */
  public SortedMap<Integer, Integer> largestTableSizes() {
    SortedMap<Integer, Integer> sizes = new Scenario(0, "", shared).tableSizes();
    wholes.forEach(
        whole -> whole.tableSizes().forEach((table, rows) -> sizes.merge(table, rows, Math::max)));
    return sizes;
  }

  @Override
  public Iterator<Scenario> iterator() {
    Iterator<Scenario> bases =
        perRow
            .map(file -> file.data.stream().map(row -> ofRow(file, row)).iterator())
            .orElse(wholes.iterator());
    return new Iterator<>() {
      private int made;
      private @Nullable Scenario base;

      @Override
      public boolean hasNext() {
        return made < count;
      }

      @Override
      public Scenario next() {
        int point = made % gridSize;
        base = base == null || point == 0 ? bases.next() : base;
        return at(base, point, ++made);
      }
    };
  }

  /** Whether a column has one value in each scenario. */
  boolean hasOneValueEach(Source source, int column) {
    return perRow.equals(Optional.of(source))
        || Stream.concat(
                Stream.ofNullable(shared.get(source)),
                wholes.stream().map(whole -> whole.rows(source)))
            .allMatch(rows -> source.agreed(rows, column).isPresent());
  }

  private static Scenario ofRow(Source file, DataRow row) {
    return new Scenario(row.number(), file.data.describe(row), Map.of(file, List.of(row)));
  }

  /** The last sweep changes fastest. */
  private Scenario at(Scenario base, int point, int number) {
    Map<Source, List<DataRow>> more = new LinkedHashMap<>(shared);
    List<String> place =
        new ArrayList<>(base.place().isEmpty() ? List.of() : List.of(base.place()));
    int stride = gridSize;
    for (Map.Entry<Source, List<DataRow>> sweep : sweeps.entrySet()) {
      stride /= sweep.getValue().size();
      DataRow value = sweep.getValue().get(point / stride % sweep.getValue().size());
      more.put(sweep.getKey(), List.of(value));
      place.add(sweep.getKey().data.columns().get(0) + "=" + value.field(0).text());
    }
    return base.with(number, String.join(", ", place), more);
  }

  /** The file whose rows are scenarios. Beside other files, one of a single row serves them all. */
  private static Optional<Source> perRow(List<Source> ungrouped, List<Source> grouped) {
    List<Source> loose = ungrouped.stream().filter(file -> file.tables.isEmpty()).toList();
    List<Source> several = loose.stream().filter(file -> file.data.rowCount() > 1).toList();
    if (several.isEmpty()) {
      return grouped.isEmpty() && loose.size() == ungrouped.size()
          ? loose.stream().findFirst()
          : Optional.empty();
    }
    Source file = several.get(0);
    if (!grouped.isEmpty()) {
      DataFile first = grouped.get(0).data;
      throw new BadInputException(
          "--by: %s has no column %s, so its rows belong to no workbook."
              .formatted(file.data.name(), first.columns().get(grouped.get(0).by.orElseThrow())));
    }
    ungrouped.stream()
        .filter(other -> !other.equals(file))
        .forEach(other -> requireUnrelated(file, other));
    return Optional.of(file);
  }

  /** Without --by, every row would get the whole of the other file. */
  private static void requireUnrelated(Source file, Source other) {
    Optional<String> link =
        file.data.columns().stream()
            .filter(name -> !name.isEmpty() && !Columns.named(other.data, name).isEmpty())
            .findFirst();
    if (link.isPresent() || (other.tables.isEmpty() && other.data.rowCount() > 1)) {
      throw new BadInputException(
          "It is unclear which rows of %s and %s belong together. Name the column that says so, as in --by \"%s\"."
              .formatted(file.data.name(), other.data.name(), link.orElse("COLUMN")));
    }
  }

  private static List<DataRow> allRows(DataFile data) {
    if (data.rowCount() > Corner.SHEET_ROWS) {
      throw new BadInputException(
          "%s has %,d rows, past the limit of 1,048,576 in a sheet. --by splits it into several workbooks."
              .formatted(data.name(), data.rowCount()));
    }
    return data.stream().toList();
  }
}
