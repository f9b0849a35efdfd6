package org.queuesheet.templates.kit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A small table of fixed size on the front page, with its cases side by side. */
public final class Comparison {
  private static final Pattern SHORTHAND = Pattern.compile("\\[([^]]+)]");

  private final Book book;
  private final XSSFSheet sheet;
  private final int headingRow;
  private final String heading;
  private final List<?> cases;
  private final List<Line> lines;

  Comparison(
      Book book, XSSFSheet sheet, int headingRow, String heading, List<?> cases, List<Line> lines) {
    this.book = book;
    this.sheet = sheet;
    this.headingRow = headingRow;
    this.heading = heading;
    this.cases = cases;
    this.lines = lines;
  }

  /** The address of a line's cells, for use in other formulas. */
  public String range(String line) {
    return new CellRangeAddress(row(line), row(line), 1, cases.size())
        .formatAsString(sheet.getSheetName(), true);
  }

  /** The address of one case's cell in a line. */
  public String cell(String line, String caseName) {
    if (!cases.contains(caseName)) {
      throw new IllegalArgumentException("The comparison has no case " + caseName);
    }
    return Book.address(sheet.getRow(row(line)).getCell(cases.indexOf(caseName) + 1));
  }

  /** Names a line's cells, case by case, which makes them outputs. */
  public void outputs(String line, String... names) {
    for (int index = 0; index < names.length; index++) {
      book.name(names[index], sheet.getRow(row(line)).getCell(index + 1));
    }
  }

  int captionRow() {
    return headingRow - 1;
  }

  void draw(Format caseFormat) {
    book.cell(sheet, headingRow, 0, Role.HEADING, Format.TEXT).setCellValue(heading);
    sheet.getRow(headingRow).setHeightInPoints(17);
    for (int column = 1; column <= cases.size(); column++) {
      Cell cell = book.cell(sheet, headingRow, column, Role.HEADING, caseFormat);
      if (cases.get(column - 1) instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (cases.get(column - 1) instanceof String text && text.startsWith("=")) {
        book.setFormula(cell, text.substring(1));
      } else {
        cell.setCellValue(cases.get(column - 1).toString());
      }
    }
    lines.forEach(this::draw);
  }

  private void draw(Line line) {
    int row = row(line.name());
    book.cell(sheet, row, 0, Role.BODY, Format.TEXT).setCellValue(line.name());
    sheet.getRow(row).setHeightInPoints(15);
    sheet.getRow(row).setZeroHeight(line.isHidden());
    for (int column = 1; column <= cases.size(); column++) {
      Cell cell = book.cell(sheet, row, column, Role.BODY, line.format());
      book.setFormula(cell, expand(line.formula(column - 1), column));
    }
  }

  private String expand(String formula, int column) {
    return SHORTHAND
        .matcher(formula)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    new CellReference(row(match.group(1)), column, true, false).formatAsString()));
  }

  private int row(String name) {
    int index = lines.stream().map(Line::name).toList().indexOf(name);
    if (index < 0 && !name.equals(heading)) {
      throw new IllegalArgumentException("The comparison has no line " + name);
    }
    return headingRow + 1 + index;
  }
}
