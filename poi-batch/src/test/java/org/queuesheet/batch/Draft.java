package org.queuesheet.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.workbook.WorkbookReader;

/** A user's template, made with stock POI. Each call works on the latest sheet. */
final class Draft {
  final XSSFWorkbook workbook = new XSSFWorkbook();
  XSSFSheet sheet;

  Draft(String sheetName) {
    sheet(sheetName);
  }

  Draft sheet(String name) {
    sheet = workbook.createSheet(name);
    return this;
  }

  /** Fills cells to the right of an address with numbers, text, or formulas that start with =. */
  Draft row(String address, Object... contents) {
    CellReference first = new CellReference(address);
    for (int i = 0; i < contents.length; i++) {
      XSSFCell cell = cell(first.getRow(), first.getCol() + i);
      if (contents[i] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (contents[i] instanceof String text && text.startsWith("=")) {
        cell.getCTCell().addNewF().setStringValue(text.substring(1));
      } else if (contents[i] != null) {
        cell.setCellValue((String) contents[i]);
      }
    }
    return this;
  }

  /** Names cells of this sheet. */
  Draft name(String text, String cells) {
    Name name = workbook.createName();
    name.setNameName(text);
    name.setRefersToFormula(
        "'"
            + sheet.getSheetName().replace("'", "''")
            + "'!"
            + cells.replaceAll("([A-Z]+)(\\d+)", "\\$$1\\$$2"));
    return this;
  }

  /** A named cell with its content. */
  Draft named(String text, String address, Object content) {
    return row(address, content).name(text, address);
  }

  Draft table(String name, String cells) {
    XSSFTable table = sheet.createTable(new AreaReference(cells, SpreadsheetVersion.EXCEL2007));
    table.setName(name);
    table.setDisplayName(name);
    return this;
  }

  Draft format(String address, String code) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(code));
    cell(address).setCellStyle(style);
    return this;
  }

  XSSFCell cell(String address) {
    CellReference place = new CellReference(address);
    return cell(place.getRow(), place.getCol());
  }

  private XSSFCell cell(int row, int column) {
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  Workbook read() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return WorkbookReader.read(out.toByteArray());
  }

  Path save(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }
}
