package org.queuesheet.templates.kit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheetConditionalFormatting;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTConditionalFormatting;

/** A sheet with a title, a row of units, and a table of data or of fixed size. */
public final class Table {
  /** The formula for the number of a row, from 1. */
  public static final String POSITION = "ROW()-ROW($A$3)";

  private static final int UNITS_ROW = 1;
  private static final int HEADER_ROW = 2;
  private static final int FIRST_ROW = 3;

  /** The characters that an upright page holds in type of a readable size. */
  private static final int UPRIGHT_WIDTH = 140;

  private static final Pattern SHORTHAND = Pattern.compile("\\[(\\^?)([\\w ]+)]");

  private final Book book;
  private final XSSFSheet sheet;
  private List<Column> columns = List.of();
  private int lastRow = FIRST_ROW;

  Table(Book book, XSSFSheet sheet) {
    this.book = book;
    this.sheet = sheet;
  }

  /** Lays out so many rows of formulas, which a fill neither adds to nor takes from. */
  public void compute(List<Column> declared, int rows) {
    layOut(declared, Collections.nCopies(rows, List.of()));
  }

  /** Adds a line of small print under a table of fixed size. */
  public void footnote(String text) {
    book.cell(sheet, lastRow + 2, 0, Role.NOTE, Format.TEXT).setCellValue(text);
  }

  /** The address of a column's last cell, in a table of fixed size. */
  public String last(String column) {
    return Book.address(sheet.getRow(lastRow).getCell(range(column).getFirstColumn()));
  }

  /** For a sheet that only serves other formulas. */
  public void hide() {
    sheet.getWorkbook().setSheetHidden(sheet.getWorkbook().getSheetIndex(sheet), true);
  }

  private void layOut(List<Column> declared, List<List<String>> rows) {
    columns = declared;
    lastRow = FIRST_ROW + rows.size() - 1;
    for (int index = 0; index < columns.size(); index++) {
      addColumn(index, rows);
    }
    sheet.getRow(HEADER_ROW).setHeightInPoints(19);
    sheet
        .getPrintSetup()
        .setLandscape(columns.stream().mapToInt(Column::width).sum() > UPRIGHT_WIDTH);
    sheet.createFreezePane(0, FIRST_ROW);
    sheet.setRepeatingRows(new CellRangeAddress(UNITS_ROW, HEADER_ROW, -1, -1));
  }

  /**
   * Lays out a table that the filler can grow. The columns that take data come first, in the order
   * of the rows' fields.
   */
  public void fill(List<Column> declared, List<List<String>> rows) {
    layOut(declared, rows);
    XSSFTable table =
        sheet.createTable(
            new AreaReference(
                new CellReference(HEADER_ROW, 0),
                new CellReference(lastRow, columns.size() - 1),
                SpreadsheetVersion.EXCEL2007));
    table.setName(sheet.getSheetName());
    table.setDisplayName(sheet.getSheetName());
  }

  /** Marks the rows that meet a condition. The first highlight that fits a row wins. */
  public void highlight(Highlight highlight, String condition) {
    XSSFSheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
    ConditionalFormattingRule rule =
        formatting.createConditionalFormattingRule(expand(condition, FIRST_ROW));
    highlight.apply(rule);
    if (formatting.getNumConditionalFormattings() == 0) {
      CellRangeAddress[] body = {new CellRangeAddress(FIRST_ROW, lastRow, 0, columns.size() - 1)};
      formatting.addConditionalFormatting(body, rule);
    } else {
      formatting.getConditionalFormattingAt(0).addRule(rule);
      // The schema requires a priority, which addRule leaves out.
      CTConditionalFormatting rules = sheet.getCTWorksheet().getConditionalFormattingArray(0);
      rules.getCfRuleArray(rules.sizeOfCfRuleArray() - 1).setPriority(rules.sizeOfCfRuleArray());
    }
  }

  boolean has(String name) {
    return columns.stream().anyMatch(column -> column.name().equals(name));
  }

  /** The address of the columns from one to another. */
  String address(String first, String last) {
    return new CellRangeAddress(
            FIRST_ROW, lastRow, range(first).getFirstColumn(), range(last).getFirstColumn())
        .formatAsString(sheet.getSheetName(), true);
  }

  Format format(String name) {
    return columns.get(range(name).getFirstColumn()).format();
  }

  CellRangeAddress range(String name) {
    int index = columns.stream().map(Column::name).toList().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("The table has no column " + name);
    }
    return new CellRangeAddress(FIRST_ROW, lastRow, index, index);
  }

  /** Replaces the shorthands for single cells, in a formula that stands in the given row. */
  private String expand(String formula, int row) {
    return SHORTHAND
        .matcher(formula)
        .replaceAll(
            match -> {
              int target = match.group(1).isEmpty() ? row : row - 1;
              int column = range(match.group(2)).getFirstColumn();
              return Matcher.quoteReplacement(
                  new CellReference(target, column, false, true).formatAsString());
            });
  }

  private void addColumn(int index, List<List<String>> rows) {
    Column column = columns.get(index);
    sheet.setColumnWidth(index, Math.max(column.width(), 6) * 256);
    sheet.setColumnHidden(index, column.width() == 0);
    Format heading =
        column.format() == Format.TEXT || column.format() == Format.DATE
            ? Format.TEXT
            : Format.GENERAL;
    book.cell(sheet, HEADER_ROW, index, Role.HEADING, heading).setCellValue(column.name());
    if (!column.unit().isEmpty()) {
      book.cell(sheet, UNITS_ROW, index, Role.NOTE, heading).setCellValue(column.unit());
    }
    if (column.rule() != null) {
      column.rule().apply(sheet, range(column.name()));
    }
    for (int row = FIRST_ROW; row <= lastRow; row++) {
      if (column.formula() == null) {
        Cell cell = book.cell(sheet, row, index, Role.INPUT, column.format());
        setSample(cell, column.format(), rows.get(row - FIRST_ROW).get(index));
      } else {
        Cell cell = book.cell(sheet, row, index, Role.BODY, column.format());
        book.setFormula(cell, expand(column.formula(), row));
      }
    }
  }

  private static void setSample(Cell cell, Format format, String text) {
    if (text.isEmpty()) {
      return;
    }
    switch (format) {
      case TEXT, COUNT_OR_WORD -> cell.setCellValue(text);
      case DATE -> cell.setCellValue(LocalDate.parse(text));
      case CLOCK, CLOCK_SECONDS -> cell.setCellValue(DateUtil.convertTime(text));
      default -> cell.setCellValue(Double.parseDouble(text));
    }
  }
}
