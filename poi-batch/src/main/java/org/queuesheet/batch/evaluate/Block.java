package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;

/** A formula with all its cells: one, a stretch of a column, or an array. */
record Block(Formula formula, Range cells) {
  /** In the order of their first cells. */
  static List<Block> allIn(Workbook workbook) {
    List<Address> firsts = new ArrayList<>();
    List<Formula> formulas = new ArrayList<>();
    IdentityHashMap<Formula, Address> lasts = new IdentityHashMap<>();
    workbook.forEachFormula(
        (cell, formula) -> {
          Formula.ArrayPart array = formula.array();
          if ((array == null || array.isFirst()) && lasts.put(formula, cell) == null) {
            firsts.add(cell);
            formulas.add(formula);
          }
        });
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      Formula formula = formulas.get(i);
      Address first = firsts.get(i);
      Formula.ArrayPart array = formula.array();
      int bottom =
          array == null ? lasts.getOrDefault(formula, first).row() : first.row() + array.rows() - 1;
      int right = first.column() + (array == null ? 0 : array.columns() - 1);
      blocks.add(
          new Block(
              formula,
              new Range(first.sheet(), new Area(first.row(), first.column(), bottom, right))));
    }
    return blocks;
  }

  /** The cell in which the formula that fills a cell runs: itself, or the first of its array. */
  static Address runningCell(Address cell, Formula formula) {
    Formula.ArrayPart part = formula.array();
    return part == null
        ? cell
        : new Address(cell.sheet(), cell.row() - part.row(), cell.column() - part.column());
  }
}
