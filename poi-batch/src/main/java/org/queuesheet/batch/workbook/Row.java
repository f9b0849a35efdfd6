package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row.
 *
 * @param attributes its height, style and so on, without its number
 * @param cells by column, with null where the file has no cell
 */
public record Row(Map<String, String> attributes, List<@Nullable Cell> cells) {
  public static final Row EMPTY = new Row(Map.of(), List.of());

  /** A row of a sheet; those past the last stored one are empty. */
  public static Row at(List<Row> rows, int row) {
    return row < rows.size() ? rows.get(row) : EMPTY;
  }

  public @Nullable Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : null;
  }

  public boolean isHidden() {
    String hidden = attributes.getOrDefault("hidden", "0");
    return hidden.equals("1") || hidden.equals("true");
  }

  /** The same row, not hidden. */
  public Row shown() {
    if (!isHidden()) {
      return this;
    }
    Map<String, String> rest = new LinkedHashMap<>(attributes);
    rest.remove("hidden");
    return new Row(rest, cells);
  }

  public Row with(int column, @Nullable Cell cell) {
    List<@Nullable Cell> changed = new ArrayList<>(cells);
    put(changed, column, cell);
    return new Row(attributes, changed);
  }

  /** Sets a column of a list of cells, which grows to fit. */
  public static void put(List<@Nullable Cell> cells, int column, @Nullable Cell cell) {
    while (cells.size() <= column) {
      cells.add(null);
    }
    cells.set(column, cell);
  }
}
