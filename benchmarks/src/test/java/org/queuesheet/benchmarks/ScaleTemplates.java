package org.queuesheet.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The templates of {@link ScaleBenchmark}. */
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
    Drafts.formula(Drafts.named(summary, "closing"), "INDEX(Year[running],ROWS(Year[running]))");
    for (String column : List.of("running", "lost", "share", "daily", "found")) {
      Drafts.formula(Drafts.named(summary, "sum_" + column), "SUM(Year[" + column + "])");
    }
    XSSFSheet sheet = workbook.createSheet("Rows");
    XSSFRow headings = sheet.createRow(0);
    List.of("slot", "day", "calls").forEach(text -> Drafts.next(headings).setCellValue(text));
    COLUMNS.forEach(column -> Drafts.next(headings).setCellValue(column.split("=", 2)[0]));
    Drafts.next(headings).setCellValue("running");
    for (int number = 2; number <= 5; number++) {
      XSSFRow row = sheet.createRow(number - 1);
      List.of(number, 1, 10).forEach(value -> Drafts.next(row).setCellValue(value));
      for (String column : COLUMNS) {
        Drafts.formula(Drafts.next(row), Drafts.inRow(column.split("=", 2)[1], number));
      }
      Drafts.formula(Drafts.next(row), Drafts.inRow(number == 2 ? firstRunning : running, number));
    }
    Drafts.table(sheet, "Year", "A1:O5");
    return Drafts.save(workbook, file);
  }

  /** One input and one output. */
  static Path scenario(Path file) throws IOException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    XSSFSheet sheet = workbook.createSheet("Plan");
    Drafts.named(sheet, "calls").setCellValue(10);
    Drafts.formula(Drafts.named(sheet, "lost"), "calls*QS.ERLANGB(ROUNDUP(calls/5,0)+3,calls/5)");
    return Drafts.save(workbook, file);
  }
}
