package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;

/** The rows of a resized table: styled like the template's, with inputs blank. */
final class TableBody {
  private final Sheet sheet;
  private final Area body;
  private final RowShift shift;
  private final Map<Integer, ComputedColumn> computed = new HashMap<>();
  private @Nullable Row middle;

  TableBody(Sheet sheet, Table table, RowShift shift) {
    this.sheet = sheet;
    this.body = table.body();
    this.shift = shift;
    for (int column = body.left(); column <= body.right(); column++) {
      if (table.isComputed(sheet, column)) {
        computed.put(column, new ComputedColumn(sheet, table, shift, column));
      }
    }
  }

  /** The sample row that new rows copy: the last but one, unless that is the first. */
  static int ordinaryRow(Area body) {
    return Math.min(body.bottom(), Math.max(body.bottom() - 1, body.top() + 1));
  }

  Row row(int row) {
    if (row <= body.bottom() || row > shift.newLast() - body.rows()) {
      return build(row);
    }
    // Out of reach of both ends all rows are alike, so one object serves for them.
    if (middle == null) {
      middle = build(row);
    }
    return middle;
  }

  private Row build(int row) {
    Row model =
        sheet.row(
            row == shift.newLast() && row > body.top()
                ? body.bottom()
                : Math.min(row, ordinaryRow(body)));
    List<@Nullable Cell> cells = new ArrayList<>();
    for (int column = 0; column < Math.max(model.cells().size(), body.right() + 1); column++) {
      Cell styled = model.cell(column);
      ComputedColumn formulas = computed.get(column);
      if (formulas != null) {
        cells.add(formulas.cell(row));
      } else if (body.contains(body.top(), column)) {
        cells.add(Cell.blank(styled == null ? 0 : styled.style()));
      } else {
        cells.add(shift.moves(column) ? styled : null);
      }
    }
    // A filter on the sample rows must not hide rows of the data.
    Map<String, String> attributes = new LinkedHashMap<>(model.attributes());
    attributes.remove("hidden");
    return new Row(attributes, cells);
  }
}
