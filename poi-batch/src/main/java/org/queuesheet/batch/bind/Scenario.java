package org.queuesheet.batch.bind;

import java.util.List;
import java.util.Optional;
import org.queuesheet.batch.data.DataRow;

/**
 * The data behind one workbook.
 *
 * @param number its place in the run, from 1
 * @param place how messages name it, such as {@code calls.csv line 7}
 */
public record Scenario(int number, String place, List<DataRow> rows) {
  /** A column's value, if all rows that give one agree. */
  public Optional<String> agreed(int column) {
    String value = "";
    for (DataRow row : rows) {
      String field = row.field(column);
      if (!field.isEmpty() && !value.isEmpty() && !field.equals(value)) {
        return Optional.empty();
      }
      value = field.isEmpty() ? value : field;
    }
    return Optional.of(value);
  }
}
