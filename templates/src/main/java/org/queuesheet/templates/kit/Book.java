package org.queuesheet.templates.kit;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A template under construction. It is saved with no cached results; a fill computes those. */
public final class Book implements Closeable {
  private static final Pattern COLUMNS = Pattern.compile("\\{([\\w ]+)(?::([\\w ]+))?}");

  private static final String INDEX = "INDEX(";

  /** Gnumeric's own N gives an error for a blank cell. */
  private static final Pattern NUMBER_OF = Pattern.compile("\\bN\\(([^()]+)\\)");

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final Map<List<?>, CellStyle> styles = new HashMap<>();
  private final List<Runnable> deferred = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  public Book() {
    // POI's parser has no need to know our functions; the tests evaluate every formula.
    workbook.setCellFormulaValidation(false);
    workbook.getFontAt(0).setFontName(Role.FONT);
    workbook.getFontAt(0).setFontHeightInPoints((short) 10);
    workbook.getProperties().getCoreProperties().setCreator("Queuesheet");
  }

  /** Adds the front page, with room for so many inputs and for as many figures beside them. */
  public Report report(String sheetName, String title, String figuresHeading, int panelRows) {
    workbook.getProperties().getCoreProperties().setTitle(title);
    return new Report(this, page(sheetName, title), figuresHeading, panelRows);
  }

  /** Adds a table, on a sheet of the same name. No two columns in a book may share a name. */
  public Table table(String name, String title) {
    Table table = new Table(this, page(name, title));
    tables.add(table);
    return table;
  }

  public Exercises exercises(String name, String title) {
    return new Exercises(this, page(name, title));
  }

  public void save(Path file) throws IOException {
    deferred.forEach(Runnable::run);
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  /** Defers a step until the place and size of every table are known. */
  void later(Runnable step) {
    deferred.add(step);
  }

  void setFormula(Cell cell, String formula) {
    String shared = NUMBER_OF.matcher(formula).replaceAll("IF(ISNUMBER($1),$1,0)");
    later(() -> cell.setCellFormula(expand(shared)));
  }

  /** Replaces the shorthands for whole columns. */
  String expand(String formula) {
    return COLUMNS
        .matcher(formula)
        .replaceAll(
            match -> {
              String first = match.group(1);
              String last = match.group(2) == null ? first : match.group(2);
              String address = tableWith(first).address(first, last);
              boolean isIndexed = formula.startsWith(INDEX, match.start() - INDEX.length());
              return Matcher.quoteReplacement(isIndexed ? withUnlikeEnds(address) : address);
            });
  }

  /**
   * Gnumeric takes $A$4:$A$4 for a cell, which its INDEX refuses. $A$4:A$4 stays a range, so a
   * table may have one row.
   */
  private static String withUnlikeEnds(String address) {
    return address.replace(":$", ":");
  }

  Table tableWith(String column) {
    List<Table> owners = tables.stream().filter(table -> table.has(column)).toList();
    if (owners.size() != 1) {
      throw new IllegalArgumentException(owners.size() + " tables have the column " + column);
    }
    return owners.get(0);
  }

  Cell cell(Sheet sheet, int row, int column, Role role, Format format) {
    Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    cell.setCellStyle(
        styles.computeIfAbsent(List.of(role, format), key -> role.createStyle(workbook, format)));
    return cell;
  }

  void name(String text, Cell cell) {
    Name name = workbook.createName();
    name.setNameName(text);
    name.setRefersToFormula(address(cell));
  }

  static String address(Cell cell) {
    return new CellReference(
            cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex(), true, true)
        .formatAsString();
  }

  private XSSFSheet page(String name, String title) {
    XSSFSheet sheet = workbook.createSheet(name);
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.setHorizontallyCenter(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setMargin(PageMargin.LEFT, 0.5);
    sheet.setMargin(PageMargin.RIGHT, 0.5);
    sheet.getFooter().setLeft("&8" + title);
    sheet.getFooter().setRight("&8Page &P of &N");
    cell(sheet, 0, 0, Role.TITLE, Format.TEXT).setCellValue(title);
    sheet.getRow(0).setHeightInPoints(32);
    return sheet;
  }
}
