package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Refuses a change of size that something could follow only by giving a wrong number. */
final class Obstacles {
  private final Workbook workbook;
  private final Table table;
  private final RowShift shift;
  private final List<Finding> found = new ArrayList<>();

  private Obstacles(Workbook workbook, Table table, RowShift shift) {
    this.workbook = workbook;
    this.table = table;
    this.shift = shift;
  }

  static List<Finding> of(Workbook workbook, Table table, RowShift shift) {
    Obstacles obstacles = new Obstacles(workbook, table, shift);
    workbook.forEachFormula(
        (cell, formula) ->
            obstacles.named(
                () -> workbook.describe(cell), () -> obstacles.checkCell(cell, formula)));
    for (DefinedName name : workbook.names()) {
      if (!name.isBuiltIn()) {
        obstacles.named(
            () -> "The name " + name.name(),
            () -> obstacles.checkReferences(name.formula().tokens(), "", false));
      }
    }
    for (Table other : workbook.tables()) {
      if (other.sheet() == table.sheet()) {
        obstacles.named(
            () -> "The table " + other.name(), () -> obstacles.requireUntorn(other.whole()));
      }
    }
    return obstacles.found;
  }

  static void requireNone(Workbook workbook, Table table, RowShift shift) {
    if (shift.growth() == 0) {
      return;
    }
    if (workbook.sheets().get(table.sheet()).rows().size() + shift.growth() > Corner.SHEET_ROWS) {
      throw new BadInputException(
          "The table " + table.name() + " would pass the limit of 1,048,576 rows in a sheet.");
    }
    List<Finding> found = of(workbook, table, shift);
    if (!found.isEmpty()) {
      throw new BadInputException(found.get(0).toString());
    }
  }

  private void named(Supplier<String> place, Runnable check) {
    try {
      check.run();
    } catch (BadInputException e) {
      found.add(new Finding(Finding.Severity.MAY_STOP, place.get(), e.sentence()));
    }
  }

  private void checkCell(Address cell, Formula formula) {
    boolean isOnTableSheet = cell.sheet() == table.sheet();
    Formula.ArrayPart array = formula.array();
    if (isOnTableSheet && array != null && array.isFirst()) {
      checkArray(
          new Area(
              cell.row(),
              cell.column(),
              cell.row() + array.rows() - 1,
              cell.column() + array.columns() - 1));
    }
    if (!isOnTableSheet || !table.body().contains(cell.row(), cell.column())) {
      Sheet sheet = workbook.sheets().get(cell.sheet());
      boolean isCopiedDown =
          cell.row() > 0 && sheet.formula(cell.row() - 1, cell.column()) == formula;
      checkReferences(formula.textIn(cell.row()).tokens(), sheet.name(), isCopiedDown);
    }
  }

  private void checkArray(Area array) {
    requireUntorn(array);
    if (array.rows() > 1
        && shift.moves(array.left())
        && array.top() <= shift.last()
        && array.bottom() >= shift.first()) {
      throw new BadInputException(
          "An array formula over several rows cannot be copied down the table "
              + table.name()
              + ". Give each row its own formula.");
    }
  }

  private void checkReferences(List<Token> tokens, String hostSheet, boolean isCopiedDown) {
    for (Token token : tokens) {
      if (token instanceof Token.Reference reference) {
        if (shift.isOn(reference, hostSheet)) {
          requireUntorn(reference.area());
          checkLastRow(reference, isCopiedDown);
        } else {
          checkSheetSpan(reference, hostSheet);
        }
      }
    }
  }

  private void checkLastRow(Token.Reference reference, boolean isCopiedDown) {
    Area area = reference.area();
    if (area.top() != shift.last()
        || area.rows() > 1
        || !table.body().contains(area.top(), area.left())) {
      return;
    }
    if (table.body().rows() == 1 && reference.end() == null) {
      throw new BadInputException(
          "It refers to the only sample row of the table "
              + table.name()
              + ", which could mean the first row, the last or all. Add a second sample row.");
    }
    if (isCopiedDown && !reference.start().isRowFixed()) {
      throw new BadInputException(
          "This column of formulas reads the table "
              + table.name()
              + " row by row, but is outside it and would not change size with it. Make it a column"
              + " of the table.");
    }
  }

  private void checkSheetSpan(Token.Reference reference, String hostSheet) {
    List<Integer> ends =
        reference.sheet().names(hostSheet).stream().map(workbook::sheetIndex).sorted().toList();
    boolean spansTable =
        ends.size() == 2 && ends.get(0) <= table.sheet() && table.sheet() <= ends.get(1);
    if (spansTable
        && shift.touches(reference.area())
        && reference.area().bottom() >= Math.min(shift.last(), shift.newLast())
        && reference.start().row() != Corner.ALL) {
      throw new BadInputException(
          "A reference across several sheets cannot follow the table "
              + table.name()
              + " on one of them. Refer to each sheet on its own.");
    }
  }

  /** A block of cells of which only some would move. */
  private void requireUntorn(Area area) {
    if (shift.straddles(area)
        && area.bottom() >= shift.last()
        && area.bottom() < Corner.SHEET_ROWS - 1) {
      throw new BadInputException(
          "The range "
              + area
              + " lies partly in the columns of the table "
              + table.name()
              + " and partly in those of the cells beside it, so it cannot follow the table. Move"
              + " those cells above the table or to another sheet.");
    }
  }
}
