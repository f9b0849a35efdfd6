package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.container.XIndexAccess;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Compares the results that the filler stored with those in Calc, a whole sheet to a call. */
final class StoredResults {
  /** What Calc shows where it will not make a call at all. An xlsx file has no such codes. */
  private static final Set<Object> REFUSED_CALL = Set.of("Err:502", "Err:504");

  private StoredResults() {}

  /** Asserts that each formula's stored result in a workbook is what an open document shows. */
  static void assertShownBy(Path workbook, Document document) throws Exception {
    List<String> differences = new ArrayList<>();
    int compared = 0;
    try (InputStream in = Files.newInputStream(workbook);
        XSSFWorkbook stored = new XSSFWorkbook(in)) {
      for (int sheet = 0; sheet < stored.getNumberOfSheets(); sheet++) {
        List<Cell> formulas = formulas(stored.getSheetAt(sheet));
        Object[][] values = values(document, sheet, formulas);
        for (Cell cell : formulas) {
          compared++;
          Object shown = values[cell.getRowIndex()][cell.getColumnIndex()];
          if (!(shown instanceof Double || shown instanceof String)) {
            // An error comes without its code.
            shown = Document.shown(document.cell(sheet, cell.getRowIndex(), cell.getColumnIndex()));
          }
          Object expected = Filler.cachedResult(cell);
          if (!agree(expected, shown)) {
            differences.add(
                "%s!%s %s: filler %s, Calc %s%n"
                    .formatted(
                        stored.getSheetName(sheet),
                        cell.getAddress(),
                        cell.getCellFormula(),
                        expected,
                        shown));
          }
        }
      }
    }
    assertThat(compared).isPositive();
    assertThat(differences).isEmpty();
  }

  static List<Cell> formulas(Sheet sheet) {
    return StreamSupport.stream(sheet.spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .toList();
  }

  /** From A1 to the last row and column of the cells. */
  private static Object[][] values(Document document, int sheet, List<Cell> cells)
      throws Exception {
    XIndexAccess sheets =
        queryInterface(
            XIndexAccess.class,
            queryInterface(XSpreadsheetDocument.class, document.component()).getSheets());
    XCellRange range =
        queryInterface(XCellRange.class, sheets.getByIndex(sheet))
            .getCellRangeByPosition(
                0,
                0,
                cells.stream().mapToInt(Cell::getColumnIndex).max().orElse(0),
                cells.stream().mapToInt(Cell::getRowIndex).max().orElse(0));
    return queryInterface(XCellRangeData.class, range).getDataArray();
  }

  /** The two add up long sums in different orders. */
  private static boolean agree(Object filler, Object calc) {
    return filler instanceof Double one && calc instanceof Double other
        ? Math.abs(one - other) <= 1e-13 * Math.abs(other)
        : filler.equals(REFUSED_CALL.contains(calc) ? "#VALUE!" : calc);
  }
}
