package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.container.XNameAccess;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.DataPilotFieldOrientation;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XDataPilotDescriptor;
import com.sun.star.sheet.XDataPilotTables;
import com.sun.star.sheet.XDataPilotTablesSupplier;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellContentType;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.CloseVetoException;
import com.sun.star.util.XCloseable;
import com.sun.star.util.XModifiable;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;

/** A spreadsheet that is open in {@link Calc}. */
record Document(Object component) implements AutoCloseable {
  private static final Map<String, String> FILTERS =
      Map.of(
          "ods",
          "calc8",
          "ots",
          "calc8_template",
          "xls",
          "MS Excel 97",
          "xlsx",
          "Calc MS Excel 2007 XML",
          "xltx",
          "Calc MS Excel 2007 XML Template");

  static PropertyValue option(String name, Object value) {
    PropertyValue option = new PropertyValue();
    option.Name = name;
    option.Value = value;
    return option;
  }

  /** A cell's number, or else the text or error it shows. */
  static Object shown(XCell cell) throws Exception {
    boolean isNumber =
        cell.getType() == CellContentType.VALUE
            || (cell.getType() == CellContentType.FORMULA
                && queryInterface(XPropertySet.class, cell)
                    .getPropertyValue("FormulaResultType2")
                    .equals(FormulaResult.VALUE));
    return isNumber ? cell.getValue() : queryInterface(XTextRange.class, cell).getString();
  }

  XCell cell(int sheet, int row, int column) throws Exception {
    return sheet(sheet).getCellByPosition(column, row);
  }

  XSpreadsheet sheet(int index) throws Exception {
    XIndexAccess sheets =
        queryInterface(
            XIndexAccess.class, queryInterface(XSpreadsheetDocument.class, component).getSheets());
    return queryInterface(XSpreadsheet.class, sheets.getByIndex(index));
  }

  /** Adds a pivot table with the sum of the source's second column for each value of its first. */
  void addPivotOfSums(CellRangeAddress source, CellAddress place) throws Exception {
    XDataPilotTables pivots =
        queryInterface(XDataPilotTablesSupplier.class, sheet(place.Sheet)).getDataPilotTables();
    XDataPilotDescriptor pivot = pivots.createDataPilotDescriptor();
    pivot.setSourceRange(source);
    DataPilotFieldOrientation[] roles = {
      DataPilotFieldOrientation.ROW, DataPilotFieldOrientation.DATA
    };
    for (int field = 0; field < roles.length; field++) {
      queryInterface(XPropertySet.class, pivot.getDataPilotFields().getByIndex(field))
          .setPropertyValue("Orientation", roles[field]);
    }
    pivots.insertNewByName("sums", place, pivot);
  }

  /** Such as {@code B2}, {@code Other.B2} or {@code B2:C3}. The first sheet need not be named. */
  XCellRange range(String address) throws Exception {
    Object sheets = queryInterface(XSpreadsheetDocument.class, component).getSheets();
    return queryInterface(XCellRangesAccess.class, sheets).getCellRangesByName(address)[0];
  }

  XCell cell(String address) throws Exception {
    return range(address).getCellByPosition(0, 0);
  }

  XUndoManager undoManager() {
    return queryInterface(XUndoManagerSupplier.class, component).getUndoManager();
  }

  boolean isModified() {
    return queryInterface(XModifiable.class, component).isModified();
  }

  XCell named(String name) throws Exception {
    Object range = property(XNameAccess.class, "NamedRanges").getByName(name);
    return queryInterface(XCellRangeReferrer.class, range)
        .getReferredCells()
        .getCellByPosition(0, 0);
  }

  <T> T property(Class<T> type, String name) throws Exception {
    return queryInterface(
        type, queryInterface(XPropertySet.class, component).getPropertyValue(name));
  }

  void set(String property, Object value) throws Exception {
    queryInterface(XPropertySet.class, component).setPropertyValue(property, value);
  }

  /** Enters rows of the first sheet from A1, as if typed. */
  void enter(String[][] cells) throws Exception {
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        cell(0, row, column).setFormula(cells[row][column]);
      }
    }
  }

  /** Calc trusts cached results, even wrong ones, until told otherwise. */
  void recalculateHard() {
    queryInterface(XCalculatable.class, component).calculateAll();
  }

  Path saveAs(Path file) throws Exception {
    String filter = FILTERS.get(FilenameUtils.getExtension(file.toString()));
    queryInterface(XStorable.class, component)
        .storeToURL(file.toUri().toString(), new PropertyValue[] {option("FilterName", filter)});
    return file;
  }

  @Override
  public void close() throws CloseVetoException {
    queryInterface(XCloseable.class, component).close(true);
  }
}
