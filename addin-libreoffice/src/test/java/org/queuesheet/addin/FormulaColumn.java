package org.queuesheet.addin;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Formulas one under another. "3x1 ..." is an array formula over that many rows and columns. */
final class FormulaColumn {
  private static final Pattern ARRAY = Pattern.compile("(\\d+)x(\\d) (.*)");

  private FormulaColumn() {}

  static void write(Sheet sheet, int column, List<String> formulas) {
    int row = 0;
    for (String line : formulas) {
      CTCellFormula formula = cell(sheet, row, column).getCTCell().addNewF();
      Matcher array = ARRAY.matcher(line);
      int rows = array.matches() ? Integer.parseInt(array.group(1)) : 1;
      formula.setStringValue(array.matches() ? array.group(3) : line);
      if (array.matches()) {
        int right = column + Integer.parseInt(array.group(2)) - 1;
        formula.setT(STCellFormulaType.ARRAY);
        formula.setRef(new CellRangeAddress(row, row + rows - 1, column, right).formatAsString());
      }
      row += rows;
    }
  }

  static XSSFCell cell(Sheet sheet, int row, int column) {
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }
}
