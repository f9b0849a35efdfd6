package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Finds out from what stands around a table which cells move with its last row. */
final class Surroundings {
  private final Workbook workbook;
  private final Table table;
  private final Sheet sheet;
  private final Area body;

  /** Tables and named cells, which take up room even while they are blank. */
  private final List<Area> reserved = new ArrayList<>();

  private Surroundings(Workbook workbook, Table table) {
    this.workbook = workbook;
    this.table = table;
    this.sheet = workbook.sheets().get(table.sheet());
    this.body = table.body();
    workbook.tables().stream()
        .filter(other -> other.sheet() == table.sheet())
        .forEach(other -> reserved.add(other.whole()));
    named().stream().filter(Area::isSingle).forEach(reserved::add);
  }

  static RowShift shift(Workbook workbook, Table table, int rows) {
    Surroundings around = new Surroundings(workbook, table);
    int newLast = table.body().top() + rows - 1;
    RowShift shift = new RowShift(around.sheet.name(), around.band(), RowShift.NO_FLOOR, newLast);
    return shift.movesWholeRows()
        ? shift
        : new RowShift(shift.sheetName(), shift.band(), around.floor(shift), newLast);
  }

  private Area band() {
    int left = 0;
    int right = Corner.SHEET_COLUMNS - 1;
    for (int row = body.top(); row <= body.bottom(); row++) {
      for (int column = 0; column < sheet.row(row).cells().size(); column++) {
        if (!sheet.isEmpty(row, column)) {
          left = column < body.left() ? Math.max(left, column + 1) : left;
          right = column > body.right() ? Math.min(right, column - 1) : right;
        }
      }
    }
    List<Area> blocks = new ArrayList<>(reserved);
    sheet.mergedCells().stream()
        .filter(merged -> !sheet.isEmpty(merged.top(), merged.left()))
        .forEach(blocks::add);
    for (Area block : blocks) {
      if (block.top() <= body.bottom() && block.bottom() >= body.top()) {
        left = block.right() < body.left() ? Math.max(left, block.right() + 1) : left;
        right = block.left() > body.right() ? Math.min(right, block.left() - 1) : right;
      }
    }
    return new Area(body.top(), left, body.bottom(), right);
  }

  private int floor(RowShift shift) {
    List<Area> blocks = new ArrayList<>(reserved);
    blocks.addAll(named());
    blocks.addAll(sheet.mergedCells());
    workbook.forEachFormula(
        (cell, formula) -> {
          Formula.ArrayPart array = formula.array();
          if (array != null && array.isFirst() && cell.sheet() == table.sheet()) {
            blocks.add(array.around(cell.row(), cell.column()));
          }
          String host = workbook.sheets().get(cell.sheet()).name();
          for (Token.Reference reference : formula.textIn(cell.row()).references()) {
            if (reference.isOn(sheet.name(), host) && shift.straddles(reference.area())) {
              blocks.add(reference.area());
            }
          }
        });
    return blocks.stream()
        .filter(block -> block.top() > table.whole().bottom() && shift.straddles(block))
        .mapToInt(Area::top)
        .min()
        .orElse(RowShift.NO_FLOOR);
  }

  private List<Area> named() {
    return workbook.names().stream()
        .filter(name -> !name.isBuiltIn())
        .flatMap(name -> workbook.rangeOf(name.formula()).stream())
        .filter(range -> range.sheet() == table.sheet())
        .map(Range::area)
        .toList();
  }
}
