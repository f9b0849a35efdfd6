package org.queuesheet.batch.data;

import java.util.List;
import java.util.stream.Stream;

/**
 * A line of a text file or a row of a sheet.
 *
 * @param number where it starts, from 1
 */
record Line(long number, List<Field> fields) {
  /** The number of fields up to the last one that is not blank. */
  int used() {
    int used = fields.size();
    while (used > 0 && fields.get(used - 1).isBlank()) {
      used--;
    }
    return used;
  }

  /** The column of the first field that is not blank, in a line that has one. */
  int firstUsed() {
    int first = 0;
    while (fields.get(first).isBlank()) {
      first++;
    }
    return first;
  }

  /** Sets a column of a list of fields, which grows to fit. */
  static void put(List<Field> fields, long column, Field field) {
    Spool.requireColumns(column + 1);
    while (fields.size() <= column) {
      fields.add(Field.BLANK);
    }
    fields.set((int) column, field);
  }

  /** The texts of the fields that are not blank. */
  Stream<String> texts() {
    return fields.stream().filter(field -> !field.isBlank()).map(Field::text);
  }
}
