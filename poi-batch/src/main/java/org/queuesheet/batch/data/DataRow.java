package org.queuesheet.batch.data;

import java.util.List;

/**
 * One row of a data file.
 *
 * @param number its place among the rows, from 1
 * @param line where it starts in the file, from 1
 * @param hasTooManyFields as when a number has an unquoted comma, which shifts the columns
 */
public record DataRow(int number, long line, List<Field> fields, boolean hasTooManyFields) {
  /** A field; rows may leave out the blanks at their end. */
  public Field field(int column) {
    return column < fields.size() ? fields.get(column) : Field.BLANK;
  }
}
