package org.queuesheet.batch.read;

import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.models.internal.Quote;

/** A value that a message can point to. */
record Witness(DataFile data, DataRow row, int column) {
  String text() {
    return row.field(column).text();
  }

  String place() {
    return data.describe(row, column);
  }

  /** Such as {@code "1,5" in line 7}. */
  @Override
  public String toString() {
    return Quote.of(text())
        + (data.origin() == DataFile.Origin.FLAG ? "" : " in " + data.origin().line(row.line()));
  }
}
