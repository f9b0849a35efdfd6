package org.queuesheet.addin;

import java.util.UUID;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** An xlsx workbook as another program writes it, with its formulas just as they are given. */
final class ForeignWorkbook {
  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private XSSFSheet sheet;

  ForeignWorkbook() {
    workbook.setCellFormulaValidation(false);
    sheet = workbook.createSheet("Plan");
  }

  /** Starts another sheet. */
  ForeignWorkbook sheet(String name) {
    sheet = workbook.createSheet(name);
    return this;
  }

  XSSFSheet current() {
    return sheet;
  }

  ForeignWorkbook number(String address, double number) {
    cell(address).setCellValue(number);
    return this;
  }

  /** A range makes an array formula. */
  ForeignWorkbook formula(String address, String formula) {
    CTCellFormula element = ((XSSFCell) cell(address.split(":", -1)[0])).getCTCell().addNewF();
    element.setStringValue(formula);
    if (address.contains(":")) {
      element.setT(STCellFormulaType.ARRAY);
      element.setRef(CellRangeAddress.valueOf(address).formatAsString());
    }
    return this;
  }

  ForeignWorkbook formula(String address, String formula, double stored) {
    formula(address, formula);
    ((XSSFCell) cell(address)).getCTCell().setV(Double.toString(stored));
    return this;
  }

  ForeignWorkbook name(String name, String expression, boolean isLocal) {
    XSSFName defined = workbook.createName();
    defined.setSheetIndex(isLocal ? workbook.getSheetIndex(sheet) : -1);
    defined.setNameName(name);
    defined.setRefersToFormula(expression);
    return this;
  }

  ForeignWorkbook comment(String address) {
    Comment comment = sheet.createDrawingPatriarch().createCellComment(new XSSFClientAnchor());
    comment.setString(new XSSFRichTextString("A remark"));
    cell(address).setCellComment(comment);
    return this;
  }

  ForeignWorkbook protect() {
    sheet.protectSheet("secret");
    return this;
  }

  Cell cell(String address) {
    CellReference place = new CellReference(address);
    return CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol());
  }

  Document open(Calc calc) throws Exception {
    return calc.open(Filler.save(workbook, calc.file(UUID.randomUUID() + ".xlsx")));
  }
}
