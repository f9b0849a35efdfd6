package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Makes the workbook in which a table has a given number of rows, with its input cells blank. */
public final class TableResize {
  private final Workbook workbook;
  private final Table table;
  private final RowShift shift;

  private TableResize(Workbook workbook, Table table, int rows) {
    this.workbook = workbook;
    this.table = table;
    this.shift = RowShift.of(table, workbook.sheets().get(table.sheet()), rows);
  }

  /** A table cannot have no rows, so for 0 it keeps one. */
  public static Workbook apply(Workbook workbook, Table table, int rows) {
    return new TableResize(workbook, table, Math.max(rows, 1)).resized();
  }

  private Workbook resized() {
    Obstacles.requireNone(workbook, table, shift);
    PartFollower parts = new PartFollower(shift);
    List<Sheet> sheets = new ArrayList<>();
    for (int index = 0; index < workbook.sheets().size(); index++) {
      Sheet sheet = workbook.sheets().get(index);
      List<Row> rows = followed(index);
      Element frame = parts.sheetFrame(sheet.frame(), sheet.name());
      boolean holdsTable = index == table.sheet();
      sheets.add(
          new Sheet(
              sheet.name(),
              sheet.part(),
              frame,
              holdsTable ? rearranged(rows, new TableBody(sheet, table, shift)) : rows,
              sheet.isAsStored() && !holdsTable && frame.equals(sheet.frame())));
    }
    Map<String, Element> xml = new HashMap<>(parts.xmlParts(workbook, table));
    Map<String, String> text = new HashMap<>();
    new Attachments(shift).follow(workbook, workbook.sheets().get(table.sheet()), xml, text);
    return workbook.with(sheets, xml, text);
  }

  /** A sheet's rows in their old places, with the formulas outside the table rewritten. */
  private List<Row> followed(int sheetIndex) {
    Sheet sheet = workbook.sheets().get(sheetIndex);
    List<Row> rows = new ArrayList<>(sheet.rows());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < sheet.row(row).cells().size(); column++) {
        Cell cell = sheet.cell(row, column);
        Formula formula = sheet.formula(row, column);
        if (cell == null || formula == null) {
          continue;
        }
        Formula followed = followed(formula, new Address(sheetIndex, row, column));
        if (followed != formula) {
          rows.set(row, rows.get(row).with(column, Cell.of(cell.style(), followed)));
        }
      }
    }
    return rows;
  }

  private Formula followed(Formula formula, Address cell) {
    String sheetName = workbook.sheets().get(cell.sheet()).name();
    boolean isOnTableSheet = cell.sheet() == table.sheet();
    if (isOnTableSheet && table.body().contains(cell.row(), cell.column())) {
      return formula;
    }
    FormulaText before = formula.textIn(cell.row());
    FormulaText after = shift.follow(before, sheetName);
    int offset = isOnTableSheet ? shift.offsetAt(cell.row(), cell.column()) : 0;
    return offset == 0 && after.equals(before)
        ? formula
        : new Formula(after, cell.row() + offset, formula.array());
  }

  private List<Row> rearranged(List<Row> old, TableBody body) {
    int added = shift.movesWholeRows() ? shift.growth() : Math.max(shift.growth(), 0);
    int size = Math.max(old.size(), shift.last() + 1) + added;
    List<Row> rows = new ArrayList<>(size);
    for (int row = 0; row < size; row++) {
      Row staying = Row.at(old, row);
      if (row < shift.first()) {
        rows.add(staying);
      } else {
        Row moving = row <= shift.newLast() ? body.row(row) : Row.at(old, row - shift.growth());
        rows.add(
            shift.movesWholeRows() || (row >= old.size() && row <= shift.newLast())
                ? moving
                : merged(staying, moving));
      }
    }
    return rows;
  }

  /** The moving columns of one row with the other columns of another. */
  private Row merged(Row staying, Row moving) {
    List<@Nullable Cell> cells = new ArrayList<>();
    for (int column = 0;
        column < Math.max(staying.cells().size(), moving.cells().size());
        column++) {
      cells.add((shift.moves(column) ? moving : staying).cell(column));
    }
    return new Row(staying.attributes(), cells);
  }
}
