package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Lists what would stop a table from changing size, or mislead once it has. */
public final class ResizeAudit {
  private ResizeAudit() {}

  /** Empty for a sound template. A fault of the template is a finding, never an exception. */
  public static List<Finding> of(Workbook workbook, Table table) {
    Sheet sheet = workbook.sheets().get(table.sheet());
    Area body = table.body();
    RowShift shift = RowShift.of(table, sheet, body.rows() + 1);
    List<Finding> found = new ArrayList<>(Obstacles.of(workbook, table, shift));
    for (int column = body.left(); column <= body.right(); column++) {
      try {
        if (table.isComputed(sheet, column)) {
          new ComputedColumn(sheet, table, shift, column).cell(body.bottom());
        }
      } catch (BadInputException e) {
        String place = workbook.describe(new Address(table.sheet(), body.bottom(), column));
        found.add(new Finding(Finding.Severity.MAY_STOP, place, e.sentence()));
      }
    }
    return found;
  }
}
