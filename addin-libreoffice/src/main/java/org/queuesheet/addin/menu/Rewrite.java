package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.document.XActionLockable;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.table.XCellRange;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Enters repaired formulas, as one undo step. */
final class Rewrite {
  private static final String UNDO_TITLE = "Repair Formulas";

  private final Book book;
  private final XUndoManager undo;

  /** One formula to enter, and the result that its first cell had. */
  record Edit(Area area, boolean isArray, String formula, Object stored) {}

  Rewrite(Book book) {
    this.book = book;
    undo = as(XUndoManagerSupplier.class, book.document()).getUndoManager();
  }

  void apply(List<Edit> edits, List<XNamedRange> names) {
    XActionLockable layout = as(XActionLockable.class, book.document());
    XCalculatable calculation = as(XCalculatable.class, book.document());
    boolean wasAutomatic = calculation.isAutomaticCalculationEnabled();
    undo.enterUndoContext(UNDO_TITLE);
    layout.addActionLock();
    calculation.enableAutomaticCalculation(false);
    try {
      enterCells(edits.stream().filter(edit -> !edit.isArray()).toList());
      edits.stream().filter(Edit::isArray).forEach(this::enterArray);
      names.forEach(name -> name.setContent(new Formula(name.getContent()).withNamesBound()));
    } finally {
      calculation.enableAutomaticCalculation(wasAutomatic);
      layout.removeActionLock();
      Uno.run(undo::leaveUndoContext);
    }
    calculation.calculate();
  }

  /** Calc regroups a filled-down column at every change to it, unless it is cleared first. */
  private void enterCells(List<Edit> edits) {
    Comparator<Area> downColumns =
        Comparator.comparingInt(Area::sheet)
            .thenComparingInt(Area::left)
            .thenComparingInt(Area::top);
    List<Edit> sorted =
        edits.stream().sorted(Comparator.comparing(Edit::area, downColumns)).toList();
    int start = 0;
    while (start < sorted.size()) {
      Area top = sorted.get(start).area();
      int end = start + 1;
      while (end < sorted.size()
          && sorted
              .get(end)
              .area()
              .equals(Area.cell(top.sheet(), top.top() + end - start, top.left()))) {
        end++;
      }
      Area run = new Area(top.sheet(), top.top(), top.left(), end - start, 1);
      if (!run.isCell()) {
        as(XSheetOperation.class, book.range(run)).clearContents(CellFlags.FORMULA);
      }
      sorted.subList(start, end).forEach(edit -> book.cell(edit.area()).setFormula(edit.formula()));
      start = end;
    }
  }

  /**
   * Redo would read an array formula's text in the user's language, and so spoil it. Overwriting
   * the cells is recorded instead, since that step's redo restores whatever its undo found there.
   * But it also deletes comments, which matter more.
   */
  private void enterArray(Edit edit) {
    XCellRange range = book.range(edit.area());
    XArrayFormulaRange array = as(XArrayFormulaRange.class, range);
    if (!Book.find(range, cells -> cells.queryContentCells((short) CellFlags.ANNOTATION))
        .isEmpty()) {
      array.setArrayFormula(edit.formula());
      return;
    }
    String[][] blanks = new String[edit.area().rows()][];
    Arrays.fill(blanks, Collections.nCopies(edit.area().columns(), "").toArray(String[]::new));
    as(XCellRangeFormula.class, range).setFormulaArray(blanks);
    undo.lock();
    try {
      array.setArrayFormula(edit.formula());
    } finally {
      Uno.run(undo::unlock);
    }
  }
}
