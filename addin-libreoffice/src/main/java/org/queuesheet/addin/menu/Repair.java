package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.frame.XStorable;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XUniqueCellFormatRangesSupplier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesheet.addin.menu.RepairReport.Outcome;
import org.queuesheet.addin.menu.Rewrite.Edit;

/** "Repair formulas": gives calls of our functions the spelling that Calc binds. */
public final class Repair {
  /** Another program's stored result may differ from ours by this share, and mean the same. */
  private static final double SAME_WITHIN = 1e-6;

  private final Book book;
  private final Macros macros;
  private final RepairReport report = new RepairReport();
  private final List<XNamedRange> names = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();

  private Repair(Book book) {
    this.book = book;
    macros = new Macros(book);
  }

  /** Repairs a document in one undo step, and returns the report to show. */
  public static String of(Object document) {
    if (as(XStorable.class, document).isReadonly()) {
      return "The document is read-only. Choose Edit > Edit Mode, or save a copy, and try again.";
    }
    Repair repair = new Repair(new Book(document));
    repair.survey();
    if (!repair.edits.isEmpty() || !repair.names.isEmpty()) {
      new Rewrite(repair.book).apply(repair.edits, repair.names);
      repair.compareResults();
    }
    return repair.report.text(repair.edits.size(), repair.names.size());
  }

  /** All is read before anything changes, while the cells still hold their stored results. */
  private void survey() {
    Names.of(book.document()).forEach(name -> surveyName(name, false));
    for (int sheet = 0; sheet < book.sheets().size(); sheet++) {
      Object cells = book.sheets().get(sheet);
      for (XNamedRange name : Names.of(cells)) {
        surveyName(name, book.isProtected(sheet));
      }
      Set<Area> inArrays = new HashSet<>();
      Book.find(cells, query -> query.queryContentCells((short) CellFlags.FORMULA))
          .forEach(block -> surveyCells(block, inArrays));
      surveyRules(cells);
    }
  }

  private void surveyName(XNamedRange name, boolean isLocked) {
    Formula formula = new Formula(name.getContent());
    if (!formula.unboundCalls().isEmpty() && isFree(formula, isLocked, name.getName())) {
      names.add(name);
    }
  }

  private void surveyCells(Area block, Set<Area> inArrays) {
    String[][] formulas = as(XCellRangeFormula.class, book.range(block)).getFormulaArray();
    Object[][] stored = as(XCellRangeData.class, book.range(block)).getDataArray();
    for (Area cell : block.cells().toList()) {
      int row = cell.top() - block.top();
      int column = cell.left() - block.left();
      Formula formula = new Formula(formulas[row][column]);
      if (formula.unboundCalls().isEmpty() || inArrays.contains(cell)) {
        continue;
      }
      boolean isArray = formulas[row][column].startsWith("{");
      Area area = isArray ? book.arrayAround(cell).orElseThrow() : cell;
      if (isArray) {
        area.cells().forEach(inArrays::add);
      }
      if (isFree(formula, book.isLocked(area), book.label(area))) {
        Object result = area.first().equals(cell) ? stored[row][column] : "";
        edits.add(new Edit(area, isArray, "=" + formula.withNamesBound(), result));
      }
    }
  }

  /** Calc's API would rebuild a whole rule, and lose what it does not describe. */
  private void surveyRules(Object sheet) {
    for (Object alike :
        Uno.elements(
            as(XUniqueCellFormatRangesSupplier.class, sheet).getUniqueCellFormatRanges())) {
      boolean isUnbound =
          Stream.concat(
                  Stream.of(Uno.property(alike, "Validation")),
                  Uno.elements(Uno.property(alike, "ConditionalFormat")).stream())
              .map(rule -> as(XSheetCondition.class, rule))
              .flatMap(rule -> Stream.of(rule.getFormula1(), rule.getFormula2()))
              .anyMatch(formula -> !new Formula(formula).unboundCalls().isEmpty());
      if (isUnbound) {
        Area first = Area.of(as(XSheetCellRanges.class, alike).getRangeAddresses()[0]);
        report.add(Outcome.IN_A_RULE, book.label(first));
      }
    }
  }

  /** Entering a formula binds every plain name in it, so one that a macro claims rules it out. */
  private boolean isFree(Formula formula, boolean isLocked, String label) {
    boolean isClaimed = formula.calls().stream().anyMatch(macros::claim);
    if (isClaimed || isLocked) {
      report.add(isClaimed ? Outcome.CLAIMED : Outcome.PROTECTED, label);
    }
    return !isClaimed && !isLocked;
  }

  /** Another program's function of the same name may take other arguments, or in another order. */
  private void compareResults() {
    for (Edit edit : edits) {
      if (edit.area().cells().anyMatch(cell -> book.cell(cell).getError() != 0)) {
        report.add(Outcome.ERROR, book.label(edit.area()));
      } else if (edit.stored() instanceof Double before
          && Math.abs(book.cell(edit.area()).getValue() - before)
              > SAME_WITHIN * Math.abs(before)) {
        report.add(Outcome.CHANGED, book.label(edit.area()));
      }
    }
  }
}
