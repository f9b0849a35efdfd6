package org.queuesheet.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The templates of {@link ScaleBenchmark}, made with stock POI as a user's might be. */
final class ScaleTemplates {
  /** A heading and a formula, in which @ stands for the row and ~ for the row above. */
  private static final List<String> COLUMNS =
      List.of(
          "load=C@*180/900",
          "lines=ROUNDUP(D@,0)+3",
          "blocking=QS.ERLANGB(E@,D@)",
          "lost=C@*F@",
          "busy=IF(E@>0,D@*(1-F@)/E@,0)",
          "share=C@/SUM(Year[calls])",
          "peak=IF(C@=MAX(C:C),1,0)",
          "daily=SUMIF(Year[day],B@,Year[calls])",
          "found=VLOOKUP(A@,Year[[slot]:[calls]],3,FALSE)",
          "hours=E@/4",
          "cost=M@*21.5");

  private ScaleTemplates() {}

  /** A summary sheet, then a table of 12 formulas a row, of which the last is the running total. */
  static Path year(Path file, String firstRunning, String running) throws IOException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    XSSFSheet summary = workbook.createSheet("Summary");
    formula(named(summary, "closing"), "INDEX(Year[running],ROWS(Year[running]))");
    for (String column : List.of("running", "lost", "share", "daily", "found")) {
      formula(named(summary, "sum_" + column), "SUM(Year[" + column + "])");
    }
    XSSFSheet sheet = workbook.createSheet("Rows");
    XSSFRow headings = sheet.createRow(0);
    List.of("slot", "day", "calls").forEach(text -> next(headings).setCellValue(text));
    COLUMNS.forEach(column -> next(headings).setCellValue(column.split("=", 2)[0]));
    next(headings).setCellValue("running");
    for (int number = 2; number <= 5; number++) {
      XSSFRow row = sheet.createRow(number - 1);
      List.of(number, 1, 10).forEach(value -> next(row).setCellValue(value));
      for (String column : COLUMNS) {
        formula(next(row), inRow(column.split("=", 2)[1], number));
      }
      formula(next(row), inRow(number == 2 ? firstRunning : running, number));
    }
    XSSFTable table = sheet.createTable(new AreaReference("A1:O5", SpreadsheetVersion.EXCEL2007));
    table.setName("Year");
    table.setDisplayName("Year");
    return save(workbook, file);
  }

  /** One input and one output. */
  static Path scenario(Path file) throws IOException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    XSSFSheet sheet = workbook.createSheet("Plan");
    named(sheet, "calls").setCellValue(10);
    formula(named(sheet, "lost"), "calls*QS.ERLANGB(ROUNDUP(calls/5,0)+3,calls/5)");
    return save(workbook, file);
  }

  private static String inRow(String formula, int row) {
    return formula.replace("@", Integer.toString(row)).replace("~", Integer.toString(row - 1));
  }

  private static XSSFCell next(XSSFRow row) {
    return row.createCell(row.getPhysicalNumberOfCells());
  }

  private static XSSFCell named(XSSFSheet sheet, String text) {
    XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    Name name = sheet.getWorkbook().createName();
    name.setNameName(text);
    name.setRefersToFormula(sheet.getSheetName() + "!$A$" + (row.getRowNum() + 1));
    return next(row);
  }

  /** Past POI's parser, which knows neither our functions nor a table still to be made. */
  private static void formula(XSSFCell cell, String text) {
    cell.getCTCell().addNewF().setStringValue(text);
  }

  private static Path save(XSSFWorkbook workbook, Path file) throws IOException {
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }
}
