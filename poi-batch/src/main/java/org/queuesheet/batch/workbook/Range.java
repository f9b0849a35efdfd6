package org.queuesheet.batch.workbook;

import org.queuesheet.batch.formula.Area;

/** A rectangle of cells on one sheet of a workbook. */
public record Range(int sheet, Area area) {
  public Address first() {
    return new Address(sheet, area.top(), area.left());
  }
}
