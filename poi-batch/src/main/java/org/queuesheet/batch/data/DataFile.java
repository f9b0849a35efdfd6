package org.queuesheet.batch.data;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Named columns of values.
 *
 * @param name as messages call it
 * @param rows read afresh by each iteration, so that they need not fit in memory
 */
public record DataFile(
    String name,
    Origin origin,
    List<String> columns,
    Iterable<DataRow> rows,
    int rowCount,
    Reading reading) {

  /** Where the values come from. */
  public enum Origin {
    /** Text in which commas separate the fields, or that has only one column. */
    COMMA_TEXT,
    OTHER_TEXT,
    WORKBOOK,
    /** The command line. */
    FLAG;

    /** Such as {@code line 7}. */
    public String line(long number) {
      return (this == WORKBOOK ? "row " : "line ") + number;
    }
  }

  public Stream<DataRow> stream() {
    return StreamSupport.stream(rows.spliterator(), false);
  }

  /** Such as {@code calls.csv line 7}. */
  public String describe(DataRow row) {
    return origin == Origin.FLAG ? name : name + " " + origin.line(row.line());
  }

  /** Such as {@code calls.csv line 7, column aht}. */
  public String describe(DataRow row, int column) {
    return origin == Origin.FLAG ? name : describe(row) + ", column " + columns.get(column);
  }

  /** Such as {@code calls.csv, column aht}. */
  public String describeColumn(int column) {
    return origin == Origin.FLAG ? name : name + ", column " + columns.get(column);
  }
}
