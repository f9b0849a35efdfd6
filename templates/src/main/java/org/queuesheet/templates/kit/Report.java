package org.queuesheet.templates.kit;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * The front page. From the top: four answers, a line for a warning, the inputs beside further
 * figures, a chart, and notes.
 */
public final class Report {
  private static final int COLUMNS = 8;
  private static final int ANSWERS_ROW = 3;
  private static final int WARNING_ROW = 6;
  private static final int PANELS_ROW = 7;
  private static final int CHART_ROWS = 26;

  private final Book book;
  private final XSSFSheet sheet;
  private int answers;
  private int inputs;
  private int figures;
  private int notes;

  Report(Book book, XSSFSheet sheet) {
    this.book = book;
    this.sheet = sheet;
    for (int column = 0; column < COLUMNS; column++) {
      sheet.setColumnWidth(column, (column % 2 == 0 ? 11 : 16) * 256);
    }
    book.withTable(
        table ->
            sheet
                .getWorkbook()
                .setPrintArea(0, 0, COLUMNS - 1, 0, chartRow() + CHART_ROWS + notes));
    heading(0, "Assumptions");
    heading(COLUMNS / 2, "Over the whole plan");
  }

  public void subtitle(String formula) {
    setFormula(span(1, 0, COLUMNS, Role.SUBTITLE, Format.TEXT), formula);
    height(2, 8);
  }

  /** Adds an output, as the next large figure at the top. */
  public void answer(String name, String label, String caption, Format format, String formula) {
    int column = 2 * answers++;
    span(ANSWERS_ROW, column, 2, Role.ANSWER_LABEL, Format.TEXT).setCellValue(label);
    Cell cell = span(ANSWERS_ROW + 1, column, 2, Role.ANSWER, format);
    span(ANSWERS_ROW + 2, column, 2, Role.ANSWER_CAPTION, Format.TEXT).setCellValue(caption);
    setFormula(cell, formula);
    book.name(name, cell);
    height(ANSWERS_ROW, 22);
    height(ANSWERS_ROW + 1, 34);
    height(ANSWERS_ROW + 2, 20);
  }

  /** A formula that gives empty text while all is well. The filler prints any other text. */
  public void warning(String formula) {
    Cell cell = span(WARNING_ROW, 0, COLUMNS, Role.WARNING, Format.TEXT);
    setFormula(cell, formula);
    book.name("warning", cell);
    height(WARNING_ROW, 20);
  }

  public void input(String name, String label, double value, String unit, Rule rule) {
    Cell cell = line(PANELS_ROW + ++inputs, 0, label, Role.INPUT, rule.format, unit);
    cell.setCellValue(value);
    book.name(name, cell);
    int row = cell.getRowIndex();
    rule.apply(sheet, new CellRangeAddress(row, row, cell.getColumnIndex(), cell.getColumnIndex()));
  }

  /** Adds a figure that is not an output, and returns its address for use in other formulas. */
  public String figure(String label, Format format, String unit, String formula) {
    Cell cell = line(PANELS_ROW + ++figures, COLUMNS / 2, label, Role.BODY, format, unit);
    setFormula(cell, formula);
    return Book.address(cell);
  }

  public void chart(ComboChart chart) {
    book.withTable(
        table ->
            chart.draw(
                sheet,
                new CellRangeAddress(chartRow(), chartRow() + CHART_ROWS, 0, COLUMNS),
                table));
  }

  public void note(String text) {
    int index = notes++;
    book.withTable(
        table ->
            span(chartRow() + CHART_ROWS + 1 + index, 0, COLUMNS, Role.NOTE, Format.TEXT)
                .setCellValue(text));
  }

  private int chartRow() {
    return PANELS_ROW + Math.max(inputs, figures) + 2;
  }

  private void heading(int column, String text) {
    span(PANELS_ROW, column, COLUMNS / 2, Role.HEADING, Format.TEXT).setCellValue(text);
    height(PANELS_ROW, 19);
  }

  private Cell line(int row, int column, String label, Role role, Format format, String unit) {
    span(row, column, 2, Role.BODY, Format.TEXT).setCellValue(label);
    book.cell(sheet, row, column + 3, Role.UNIT, Format.TEXT).setCellValue(unit);
    height(row, 17);
    return book.cell(sheet, row, column + 2, role, format);
  }

  private Cell span(int row, int column, int width, Role role, Format format) {
    for (int covered = 1; covered < width; covered++) {
      book.cell(sheet, row, column + covered, role, format);
    }
    sheet.addMergedRegion(new CellRangeAddress(row, row, column, column + width - 1));
    return book.cell(sheet, row, column, role, format);
  }

  private void setFormula(Cell cell, String formula) {
    book.withTable(table -> cell.setCellFormula(table.expand(formula, 0)));
  }

  private void height(int row, float points) {
    CellUtil.getRow(row, sheet).setHeightInPoints(points);
  }
}
