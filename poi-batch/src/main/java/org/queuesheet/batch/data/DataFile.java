package org.queuesheet.batch.data;

import java.util.List;

/**
 * A data file.
 *
 * @param name as messages call it
 * @param mayGroupThousandsByPoints whether nothing in the file rules out that 1.234 means 1234
 */
public record DataFile(
    String name, List<String> columns, List<DataRow> rows, boolean mayGroupThousandsByPoints) {
  /** Stands for a fill without data. */
  public static final DataFile NONE = new DataFile("", List.of(), List.of(), false);

  public boolean isNone() {
    return columns.isEmpty();
  }

  /** Such as {@code calls.csv line 7}. */
  public String describe(DataRow row) {
    return name + " line " + row.line();
  }

  /** Such as {@code calls.csv line 7, column aht}. */
  public String describe(DataRow row, int column) {
    return describe(row) + ", column " + columns.get(column);
  }
}
