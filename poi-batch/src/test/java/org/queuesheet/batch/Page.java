package org.queuesheet.batch;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A filled bundled template, read by its labels as a person would. */
record Page(XSSFWorkbook workbook) {
  private static final int HEADER_ROW = 2;

  /** The figure beside a label in one of the front page's panels. */
  double figure(String label) {
    Cell cell = labelled(label).get(0);
    return cell.getRow().getCell(cell.getColumnIndex() + 2).getNumericCellValue();
  }

  /** The numbers and texts in a line of a small table on the front page. */
  List<Object> line(String label) {
    Cell first =
        labelled(label).stream()
            .filter(cell -> cell.getColumnIndex() == 0)
            .findFirst()
            .orElseThrow();
    return IntStream.range(1, 8)
        .filter(column -> first.getRow().getCell(column) != null)
        .mapToObj(column -> value(first.getRow().getCell(column)))
        .toList();
  }

  List<Object> column(String name) {
    return column("Intervals", name);
  }

  List<Object> column(String sheetName, String name) {
    Sheet sheet = workbook.getSheet(sheetName);
    int column =
        StreamSupport.stream(sheet.getRow(HEADER_ROW).spliterator(), false)
            .filter(cell -> cell.getStringCellValue().equals(name))
            .findFirst()
            .orElseThrow()
            .getColumnIndex();
    // A footnote may follow the table, after an empty row.
    return IntStream.iterate(HEADER_ROW + 1, row -> sheet.getRow(row) != null, row -> row + 1)
        .mapToObj(row -> value(sheet.getRow(row).getCell(column)))
        .toList();
  }

  static double[] numbers(List<Object> values) {
    return values.stream().mapToDouble(Double.class::cast).toArray();
  }

  /** Every text on the front page. */
  List<String> texts() {
    return textCells().stream().map(Cell::getStringCellValue).toList();
  }

  private List<Cell> labelled(String label) {
    return textCells().stream().filter(cell -> cell.getStringCellValue().equals(label)).toList();
  }

  private List<Cell> textCells() {
    return StreamSupport.stream(workbook.getSheetAt(0).spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
        .filter(Page::isText)
        .toList();
  }

  private static boolean isText(Cell cell) {
    CellType type = cell.getCellType();
    return (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) == CellType.STRING;
  }

  private static Object value(Cell cell) {
    return isText(cell) ? cell.getStringCellValue() : cell.getNumericCellValue();
  }
}
