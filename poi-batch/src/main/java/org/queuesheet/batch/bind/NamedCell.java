package org.queuesheet.batch.bind;

import java.util.Optional;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;

/** A name for one cell; {@code index} is its place among the workbook's names. */
public record NamedCell(String name, int index) {
  /** Its cell, unless that was in a row that a table has lost. */
  public Optional<Address> in(Workbook workbook) {
    return workbook.rangeOf(workbook.names().get(index).formula()).map(Range::first);
  }
}
