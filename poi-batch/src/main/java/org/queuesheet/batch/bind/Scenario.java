package org.queuesheet.batch.bind;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** The data behind one workbook. */
public final class Scenario {
  private final int number;
  private final String place;
  private final Map<Source, List<DataRow>> rows;

  Scenario(int number, String place, Map<Source, List<DataRow>> rows) {
    this.number = number;
    this.place = place;
    this.rows = rows;
  }

  /** Its place in the run, from 1. */
  public int number() {
    return number;
  }

  /** How messages name it, such as {@code calls.csv line 7}; empty where there is no data. */
  public String place() {
    return place;
  }

  /** The number of rows for each filled table, by the table's index. */
  public SortedMap<Integer, Integer> tableSizes() {
    SortedMap<Integer, Integer> sizes = new TreeMap<>();
    rows.forEach((source, own) -> source.tables.forEach(table -> sizes.put(table, own.size())));
    return sizes;
  }

  /** Lays its data over a workbook whose tables have the {@link #tableSizes}. */
  public Values values(Workbook workbook) {
    Values values = new Values(workbook);
    Map<Integer, Integer> sizes = tableSizes();
    rows.forEach(
        (source, own) -> {
          own.forEach(source::requireSound);
          for (Feed feed : source.feeds) {
            // The row that an empty table keeps stays blank.
            if (!(feed.input() instanceof Input.Column column)
                || sizes.getOrDefault(column.table(), 1) > 0) {
              feed.layOver(values, own);
            }
          }
        });
    return values;
  }

  /** The data row behind a cell of a filled table, as messages name it. */
  public Optional<String> rowBehind(Address cell, Workbook workbook) {
    for (Source source : rows.keySet()) {
      for (int index : source.tables) {
        Table table = workbook.tables().get(index);
        if (table.sheet() == cell.sheet() && table.body().contains(cell.row(), cell.column())) {
          return rows(source).stream()
              .skip(cell.row() - table.body().top())
              .findFirst()
              .map(source.data::describe);
        }
      }
    }
    return Optional.empty();
  }

  List<DataRow> rows(Source source) {
    return rows.getOrDefault(source, List.of());
  }

  /** The same with more data, in another place of the run. */
  Scenario with(int newNumber, String newPlace, Map<Source, List<DataRow>> more) {
    Map<Source, List<DataRow>> all = new LinkedHashMap<>(rows);
    all.putAll(more);
    return new Scenario(newNumber, newPlace, all);
  }
}
