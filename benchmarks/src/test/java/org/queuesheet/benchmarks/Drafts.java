package org.queuesheet.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes templates with stock POI, as a user's might be. */
final class Drafts {
  private Drafts() {}

  static void table(XSSFSheet sheet, String name, String range) {
    XSSFTable table = sheet.createTable(new AreaReference(range, SpreadsheetVersion.EXCEL2007));
    table.setName(name);
    table.setDisplayName(name);
  }

  /** In the formula @ stands for the row, and ~ for the row above. */
  static String inRow(String formula, int row) {
    return formula.replace("@", Integer.toString(row)).replace("~", Integer.toString(row - 1));
  }

  static XSSFCell next(XSSFRow row) {
    return row.createCell(row.getPhysicalNumberOfCells());
  }

  static XSSFCell named(XSSFSheet sheet, String text) {
    XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    Name name = sheet.getWorkbook().createName();
    name.setNameName(text);
    name.setRefersToFormula(sheet.getSheetName() + "!$A$" + (row.getRowNum() + 1));
    return next(row);
  }

  /** Past POI's parser, which knows neither our functions nor a table still to be made. */
  static void formula(XSSFCell cell, String text) {
    cell.getCTCell().addNewF().setStringValue(text);
  }

  static Path save(XSSFWorkbook workbook, Path file) throws IOException {
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }
}
