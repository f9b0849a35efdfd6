package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;

/** The rows of a resized table: styled like the template's, with inputs blank. */
final class TableBody {
  private final Sheet sheet;
  private final Area body;
  private final RowShift shift;
  private final Map<Integer, ComputedColumn> computed = new HashMap<>();
  private final boolean hasAlikeRows;
  private @Nullable Row middle;

  /** The one row of an empty table has no formulas, whose results would count in totals. */
  TableBody(Follower follower, boolean isEmpty) {
    Sample sample = follower.sample;
    this.sheet = sample.sheet;
    this.body = sample.body;
    this.shift = follower.shift;
    if (!isEmpty) {
      sample
          .patterns()
          .forEach(
              pattern ->
                  computed.put(pattern.column, new ComputedColumn(sample, pattern, follower)));
    }
    hasAlikeRows = computed.values().stream().noneMatch(ComputedColumn::isOneArray);
  }

  /** The sample row that a row looks like. New rows copy the last but one, unless it is first. */
  static int model(RowShift shift, int row) {
    int ordinary = Math.min(shift.last(), Math.max(shift.last() - 1, shift.first() + 1));
    return row == shift.newLast() && row > shift.first() ? shift.last() : Math.min(row, ordinary);
  }

  Row row(int row) {
    if (!hasAlikeRows || row <= body.bottom() || row > shift.newLast() - body.rows()) {
      return build(row);
    }
    // Out of reach of both ends all rows are alike, so one object serves for them.
    if (middle == null) {
      middle = build(row);
    }
    return middle;
  }

  private Row build(int row) {
    Row model = sheet.row(model(shift, row));
    List<@Nullable Cell> cells = new ArrayList<>();
    for (int column = 0; column < Math.max(model.cells().size(), body.right() + 1); column++) {
      Cell styled = model.cell(column);
      ComputedColumn formulas = computed.get(column);
      if (formulas != null) {
        cells.add(formulas.cell(row, model(shift, row)));
      } else if (body.contains(body.top(), column)) {
        cells.add(Cell.blank(styled == null ? 0 : styled.style()));
      } else {
        cells.add(shift.moves(column) ? styled : null);
      }
    }
    return new Row(model.attributes(), cells).shown();
  }
}
