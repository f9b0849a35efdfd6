package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.container.XNamed;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.FormulaLanguage;
import com.sun.star.sheet.FormulaMapGroup;
import com.sun.star.sheet.FormulaMapGroupSpecialOffset;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XFormulaOpCodeMapper;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.CellProtection;
import com.sun.star.util.XProtectable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads a spreadsheet that is open in Calc. */
final class Book {
  private final Object document;
  private final List<XSpreadsheet> sheets;

  /**
   * What a cell holds.
   *
   * @param error Calc's number for it, or 0
   * @param shown in the user's language and the cell's format
   * @param value a Double or a String, unless there is an error
   */
  record Result(int error, String shown, Object value) {
    boolean isError() {
      return error != 0;
    }
  }

  Book(Object document) {
    this.document = document;
    sheets =
        Uno.elements(as(XSpreadsheetDocument.class, document).getSheets()).stream()
            .map(sheet -> as(XSpreadsheet.class, sheet))
            .toList();
  }

  Object document() {
    return document;
  }

  List<XSpreadsheet> sheets() {
    return sheets;
  }

  XCellRange range(Area area) {
    return Uno.get(
        () ->
            sheets
                .get(area.sheet())
                .getCellRangeByPosition(
                    area.left(),
                    area.top(),
                    area.left() + area.columns() - 1,
                    area.top() + area.rows() - 1));
  }

  XCell cell(Area cell) {
    return Uno.get(() -> sheets.get(cell.sheet()).getCellByPosition(cell.left(), cell.top()));
  }

  Result result(Area place) {
    XCell cell = cell(place);
    return new Result(
        cell.getError(),
        as(XTextRange.class, cell).getString(),
        as(XCellRangeData.class, cell).getDataArray()[0][0]);
  }

  /** All the cells of the array formula that a cell is part of. */
  Optional<Area> arrayAround(Area cell) {
    if (!cell(cell).getFormula().startsWith("{=")) {
      return Optional.empty();
    }
    XSheetCellCursor cursor =
        sheets.get(cell.sheet()).createCursorByRange(as(XSheetCellRange.class, range(cell)));
    cursor.collapseToCurrentArray();
    return Optional.of(areaOf(cursor));
  }

  static Area areaOf(Object range) {
    return Area.of(as(XCellRangeAddressable.class, range).getRangeAddress());
  }

  static List<Area> find(Object range, Function<XCellRangesQuery, XSheetCellRanges> query) {
    return Arrays.stream(query.apply(as(XCellRangesQuery.class, range)).getRangeAddresses())
        .map(Area::of)
        .toList();
  }

  /** The words in a cell's or a name's formula that mean nothing to Calc. */
  List<String> unknownWords(Object cellOrName) {
    Object mapper =
        Uno.get(
            () ->
                as(XMultiServiceFactory.class, document)
                    .createInstance("com.sun.star.sheet.FormulaOpCodeMapper"));
    int unknown =
        as(XFormulaOpCodeMapper.class, mapper)
            .getAvailableMappings(FormulaLanguage.ENGLISH, FormulaMapGroup.SPECIAL)[
            FormulaMapGroupSpecialOffset.BAD]
            .Token
            .OpCode;
    return Arrays.stream(as(XFormulaTokens.class, cellOrName).getTokens())
        .filter(token -> token.OpCode == unknown && token.Data instanceof String)
        .map(token -> (String) token.Data)
        .distinct()
        .toList();
  }

  boolean isProtected(int sheet) {
    return as(XProtectable.class, sheets.get(sheet)).isProtected();
  }

  boolean isLocked(Area area) {
    return isProtected(area.sheet()) && area.cells().anyMatch(cell -> protection(cell).IsLocked);
  }

  boolean hidesFormula(Area cell) {
    return isProtected(cell.sheet())
        && (protection(cell).IsFormulaHidden || protection(cell).IsHidden);
  }

  String sheetName(int sheet) {
    return as(XNamed.class, sheets.get(sheet)).getName();
  }

  /** An address that names its sheet, where there is more than one. */
  String label(Area area) {
    return (sheets.size() == 1 ? "" : sheetName(area.sheet()) + ".") + area.address();
  }

  private CellProtection protection(Area cell) {
    return (CellProtection) Uno.property(cell(cell), "CellProtection");
  }
}
