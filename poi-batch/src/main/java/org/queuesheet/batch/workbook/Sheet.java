package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.xml.Element;

/**
 * A worksheet.
 *
 * @param part its entry in the archive
 * @param frame its XML without the rows
 * @param rows by number, with {@link Row#EMPTY} where the file has none
 * @param isAsStored whether the stored entry still serves: no formulas, and nothing moved
 */
public record Sheet(String name, String part, Element frame, List<Row> rows, boolean isAsStored) {
  public Row row(int row) {
    return Row.at(rows, row);
  }

  public @Nullable Cell cell(int row, int column) {
    return row(row).cell(column);
  }

  public @Nullable Formula formula(int row, int column) {
    Cell cell = cell(row, column);
    return cell == null ? null : cell.formula();
  }

  /** Whether a cell has neither a value nor a formula. */
  public boolean isEmpty(int row, int column) {
    Cell cell = cell(row, column);
    return cell == null || cell.isEmpty();
  }

  /** The last row with a value or a formula in the columns of an area; above it if it has none. */
  public int lastUsedRow(Area area) {
    for (int row = Math.min(area.bottom(), rows.size() - 1); row >= area.top(); row--) {
      int right = Math.min(area.right(), row(row).cells().size() - 1);
      for (int column = area.left(); column <= right; column++) {
        if (!isEmpty(row, column)) {
          return row;
        }
      }
    }
    return area.top() - 1;
  }

  public List<Area> mergedCells() {
    return frame.within("mergeCells").stream()
        .map(merged -> Area.parse(merged.attribute("ref")))
        .toList();
  }

  /** A cell that the file leaves out takes the style of the area's top row, or of its column. */
  Sheet withCellsIn(Area area) {
    List<Row> padded = new ArrayList<>(rows);
    padded.addAll(Collections.nCopies(Math.max(0, area.bottom() + 1 - rows.size()), Row.EMPTY));
    for (int column = area.left(); column <= area.right(); column++) {
      Cell top = cell(area.top(), column);
      Cell blank = Cell.blank(top == null ? columnStyle(column) : top.style());
      for (int row = area.top(); row <= area.bottom(); row++) {
        if (cell(row, column) == null) {
          padded.set(row, padded.get(row).with(column, blank));
        }
      }
    }
    return new Sheet(name, part, frame, padded, isAsStored);
  }

  private int columnStyle(int column) {
    return frame.within("cols").stream()
        .filter(span -> span.number("min", 0) <= column + 1 && column < span.number("max", 0))
        .mapToInt(span -> span.number("style", 0))
        .findFirst()
        .orElse(0);
  }
}
