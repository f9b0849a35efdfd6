package org.queuesheet.templates.kit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * The front page. From the top: four answers, a line for a warning, the inputs beside further
 * figures, and then charts, comparisons and notes in the order of their adding.
 */
public final class Report {
  private static final int COLUMNS = 8;
  private static final int ANSWERS_ROW = 3;
  private static final int WARNING_ROW = 6;
  private static final int PANELS_ROW = 7;
  private static final int CHART_ROWS = 21;
  private static final int NOTE_CHARACTERS = 145;
  private static final int WORKINGS_COLUMN = COLUMNS + 1;

  private final Book book;
  private final XSSFSheet sheet;
  private final int panelRows;
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private int answers;
  private int inputs;
  private int figures;
  private int workings;
  private int nextRow;

  Report(Book book, XSSFSheet sheet, String figuresHeading, int panelRows) {
    this.book = book;
    this.panelRows = panelRows;
    nextRow = PANELS_ROW + panelRows + 2;
    this.sheet = sheet;
    for (int column = 0; column < COLUMNS; column++) {
      sheet.setColumnWidth(column, 14 * 256);
    }
    sheet.getPrintSetup().setFitHeight((short) 1);
    book.later(() -> sheet.getWorkbook().setPrintArea(0, 0, COLUMNS - 1, 0, nextRow - 1));
    heading(0, "Assumptions");
    heading(COLUMNS / 2, figuresHeading);
  }

  public void subtitle(String formula) {
    book.setFormula(span(1, 0, COLUMNS, Role.SUBTITLE, Format.TEXT), formula);
    height(2, 8);
  }

  /** Adds an output, as the next large figure at the top. */
  public void answer(String name, String label, String caption, Format format, String formula) {
    answer(name, label, caption, Role.ANSWER, format, formula);
  }

  /** The same for a name, in smaller type that wraps. */
  public void nameAnswer(String name, String label, String caption, String formula) {
    answer(name, label, caption, Role.ANSWER_NAME, Format.TEXT, formula);
  }

  private void answer(
      String name, String label, String caption, Role role, Format format, String formula) {
    int column = 2 * answers++;
    span(ANSWERS_ROW, column, 2, Role.ANSWER_LABEL, Format.TEXT).setCellValue(label);
    Cell cell = span(ANSWERS_ROW + 1, column, 2, role, format);
    span(ANSWERS_ROW + 2, column, 2, Role.ANSWER_CAPTION, Format.TEXT).setCellValue(caption);
    book.setFormula(cell, formula);
    book.name(name, cell);
    height(ANSWERS_ROW, 22);
    height(ANSWERS_ROW + 1, 34);
    height(ANSWERS_ROW + 2, 20);
  }

  /** A formula that gives empty text while all is well. The filler prints any other text. */
  public void warning(String formula) {
    warning(formula, 2);
  }

  /** The same, with room for so many lines. */
  public void warning(String formula, int lines) {
    Cell cell = span(WARNING_ROW, 0, COLUMNS, Role.WARNING, Format.TEXT);
    book.setFormula(cell, formula);
    book.name("warning", cell);
    height(WARNING_ROW, 14 * lines);
  }

  /** Adds an input, and returns its address. */
  public String input(String name, String label, double value, String unit, Rule rule) {
    Cell cell = line(++inputs, 0, label, Role.INPUT, rule.format, unit);
    cell.setCellValue(value);
    book.name(name, cell);
    rules.put(name, rule);
    int row = cell.getRowIndex();
    rule.apply(sheet, new CellRangeAddress(row, row, cell.getColumnIndex(), cell.getColumnIndex()));
    return Book.address(cell);
  }

  /** Adds an input that takes text. */
  public void input(String name, String label, String text) {
    int row = line(++inputs, 0, label, Role.INPUT, Format.TEXT, "").getRowIndex();
    Cell cell = span(row, 2, 2, Role.INPUT, Format.TEXT);
    cell.setCellValue(text);
    book.name(name, cell);
  }

  /** The rule of each numeric input so far, by its name. */
  public Map<String, Rule> rules() {
    return Collections.unmodifiableMap(rules);
  }

  /** Adds an output among the figures. */
  public void output(String name, String label, Format format, String unit, String formula) {
    book.name(name, figureCell(label, format, unit, formula));
  }

  /** The same for a name, which takes the room of the unit too. */
  public void nameOutput(String name, String label, String formula) {
    int row = figureCell(label, Format.TEXT, "", formula).getRowIndex();
    book.name(name, span(row, COLUMNS - 2, 2, Role.BODY, Format.TEXT));
  }

  /** Adds a figure that is not an output, and returns its address for use in other formulas. */
  public String figure(String label, Format format, String unit, String formula) {
    return Book.address(figureCell(label, format, unit, formula));
  }

  /** Adds a labelled cell that only serves other formulas, hidden beside the page. */
  public String working(String label, String formula) {
    int row = PANELS_ROW + workings++;
    book.cell(sheet, row, WORKINGS_COLUMN, Role.NOTE, Format.TEXT).setCellValue(label);
    Cell cell = book.cell(sheet, row, WORKINGS_COLUMN + 1, Role.NOTE, Format.GENERAL);
    book.setFormula(cell, formula);
    sheet.setColumnHidden(WORKINGS_COLUMN, true);
    sheet.setColumnHidden(WORKINGS_COLUMN + 1, true);
    return Book.address(cell);
  }

  /** Adds lines that say results in words. */
  public void findings(String... formulas) {
    for (String formula : formulas) {
      height(nextRow, 18);
      book.setFormula(span(nextRow++, 0, COLUMNS, Role.BODY, Format.TEXT), formula);
    }
    nextRow++;
  }

  public void chart(ComboChart chart) {
    CellRangeAddress place = new CellRangeAddress(nextRow, nextRow + CHART_ROWS, 0, COLUMNS - 1);
    nextRow += CHART_ROWS + 1;
    book.later(() -> chart.draw(sheet, place, book));
  }

  /** Adds a line of text over a comparison. Its formula may then read that comparison. */
  public void caption(Comparison comparison, String formula) {
    book.setFormula(span(comparison.captionRow(), 0, COLUMNS, Role.CAPTION, Format.TEXT), formula);
    height(comparison.captionRow(), 18);
  }

  /** Adds a small table with a column for each case, which is a number, a text or "=formula". */
  public Comparison comparison(String heading, Format format, List<?> cases, List<Line> lines) {
    Comparison comparison = new Comparison(book, sheet, nextRow + 1, heading, cases, lines);
    comparison.draw(format);
    nextRow += lines.size() + 3;
    return comparison;
  }

  /** Ends the page with three lines: which cells to change, how to use it, what it assumes. */
  public void notes(String inputSheet, String use, String assumptions) {
    smallPrint(" here and on the sheet " + inputSheet, use, assumptions);
  }

  /** The same where all inputs are on this page. */
  public void notes(String use, String assumptions) {
    smallPrint("", use, assumptions);
  }

  private void smallPrint(String where, String use, String assumptions) {
    String change =
        "Change the yellow cells%s. Unless this is a portable copy, recalculating needs Calc with the Queuesheet extension."
            .formatted(where);
    for (String text : List.of(change, use, assumptions)) {
      // A merged cell does not grow with its text.
      height(nextRow, 3 + 12 * (1 + text.length() / NOTE_CHARACTERS));
      span(nextRow++, 0, COLUMNS, Role.PARAGRAPH, Format.TEXT).setCellValue(text);
    }
  }

  private Cell figureCell(String label, Format format, String unit, String formula) {
    Cell cell = line(++figures, COLUMNS / 2, label, Role.BODY, format, unit);
    book.setFormula(cell, formula);
    return cell;
  }

  private void heading(int column, String text) {
    span(PANELS_ROW, column, COLUMNS / 2, Role.HEADING, Format.TEXT).setCellValue(text);
    height(PANELS_ROW, 19);
  }

  private Cell line(int place, int column, String label, Role role, Format format, String unit) {
    if (place > panelRows) {
      throw new IllegalStateException("The panel has no room for " + label);
    }
    int row = PANELS_ROW + place;
    span(row, column, 2, Role.BODY, Format.TEXT).setCellValue(label);
    book.cell(sheet, row, column + 3, Role.UNIT, Format.TEXT).setCellValue(unit);
    height(row, 16);
    return book.cell(sheet, row, column + 2, role, format);
  }

  private Cell span(int row, int column, int width, Role role, Format format) {
    for (int covered = 1; covered < width; covered++) {
      book.cell(sheet, row, column + covered, role, format);
    }
    sheet.addMergedRegion(new CellRangeAddress(row, row, column, column + width - 1));
    return book.cell(sheet, row, column, role, format);
  }

  private void height(int row, float points) {
    CellUtil.getRow(row, sheet).setHeightInPoints(points);
  }
}
