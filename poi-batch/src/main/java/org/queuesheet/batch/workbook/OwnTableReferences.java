package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.xml.Element;

/**
 * Puts a table's name before each {@code [calls]} in its own cells. Some programs leave it out, and
 * Calc then cannot calculate the formula.
 */
final class OwnTableReferences {
  private OwnTableReferences() {}

  static Workbook qualify(Workbook workbook) {
    List<Sheet> sheets = new ArrayList<>(workbook.sheets());
    Map<String, Element> parts = new HashMap<>();
    for (Table table : workbook.tables()) {
      sheets.set(table.sheet(), qualified(sheets.get(table.sheet()), table));
      parts.put(
          table.part(),
          FormulaElements.rewrite(workbook.xml(table.part()), text -> qualified(text, table)));
    }
    return workbook.with(sheets, parts, Map.of());
  }

  private static Sheet qualified(Sheet sheet, Table table) {
    Area whole = table.whole();
    List<Row> rows = new ArrayList<>(sheet.rows());
    // Cells that shared a formula go on sharing one.
    Map<Formula, Formula> changed = new HashMap<>();
    for (int row = whole.top(); row <= Math.min(whole.bottom(), rows.size() - 1); row++) {
      for (int column = whole.left(); column <= whole.right(); column++) {
        Cell cell = sheet.cell(row, column);
        Formula formula = sheet.formula(row, column);
        if (cell != null
            && formula != null
            && formula.text().tokens().stream().anyMatch(OwnTableReferences::isBare)) {
          Formula named =
              changed.computeIfAbsent(
                  formula, old -> old.rewritten(qualified(old.text(), table), old.row()));
          rows.set(row, rows.get(row).with(column, Cell.of(cell.style(), named)));
        }
      }
    }
    return new Sheet(sheet.name(), sheet.part(), sheet.frame(), rows, sheet.isAsStored());
  }

  private static FormulaText qualified(FormulaText text, Table table) {
    return new FormulaText(
        text.tokens().stream()
            .map(
                token ->
                    token instanceof Token.TablePart part && isBare(part)
                        ? new Token.TablePart(table.name(), part.selector())
                        : token)
            .toList());
  }

  private static boolean isBare(Token token) {
    return token instanceof Token.TablePart part && part.table().isEmpty();
  }
}
