package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.xml.Element;

/** Turns the rows of one sheet into cells as they stream past. */
final class SheetReader {
  private static final FormulaText NO_TEXT = new FormulaText(List.of());

  private final String sheetName;
  private final Constants constants;
  private final Allowance allowance;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Shared> sharedFormulas = new HashMap<>();
  private final Map<Area, Formula> arrays = new LinkedHashMap<>();
  private int row = -1;
  private boolean sawFormula;

  private record Shared(FormulaText text, int row, int column) {}

  SheetReader(String sheetName, Constants constants, Allowance allowance) {
    this.sheetName = sheetName;
    this.constants = constants;
    this.allowance = allowance;
  }

  /** Takes the element if it is a row. */
  boolean consume(String parent, Element xml) {
    if (!parent.equals("sheetData")) {
      return false;
    }
    row = xml.number("r", row + 2) - 1;
    List<@Nullable Cell> cells = new ArrayList<>();
    int column = -1;
    for (Element cell : xml.children()) {
      if (cell.is("c")) {
        column =
            cell.attribute("r").isEmpty() ? column + 1 : Area.parse(cell.attribute("r")).left();
        requireOnSheet(row, column);
        Row.put(cells, column, cell(cell, column));
      }
    }
    Map<String, String> attributes = new LinkedHashMap<>(xml.attributes());
    attributes.remove("r");
    attributes.remove("spans");
    Row content = new Row(attributes, cells);
    // A format on a million empty rows takes the room of one.
    Row above = Row.at(rows, Math.max(row - 1, 0));
    boolean isRepeated = content.equals(above);
    allowance.takeRow(content, isRepeated);
    set(row, isRepeated ? above : content);
    return true;
  }

  boolean sawFormula() {
    return sawFormula;
  }

  /** The rows, once all are consumed. */
  List<Row> rows() {
    arrays.forEach(this::spread);
    arrays.clear();
    return rows;
  }

  private Cell cell(Element xml, int column) {
    int style = xml.number("s", 0);
    Element formula = xml.child("f").orElse(null);
    if (formula == null || (formula.text().isEmpty() && formula.attribute("t").isEmpty())) {
      return constants.cell(style, xml);
    }
    sawFormula = true;
    return Constants.truth(style, formula.text())
        .filter(unused -> isPlain(formula))
        .orElseGet(() -> Cell.of(style, formula(formula, column, xml.attribute("cm"))));
  }

  private static boolean isPlain(Element formula) {
    return formula.attribute("t").isEmpty() || formula.attribute("t").equals("normal");
  }

  private Formula formula(Element xml, int column, String metadata) {
    Cell above = row > 0 ? Row.at(rows, row - 1).cell(column) : null;
    Formula copiedDown = above == null ? null : above.formula();
    // Most formulas of a long sheet are copies, and comparing is much quicker than parsing.
    if (copiedDown != null && isPlain(xml) && copiedDown.reads(xml.text(), row)) {
      return copiedDown;
    }
    FormulaText text = FormulaText.parse(xml.text()).inFileSpelling();
    switch (xml.attribute("t")) {
      case "array" ->
          arrays.put(Area.parse(xml.attribute("ref")), new Formula(text, row, null, metadata));
      case "shared" -> text = shared(xml.attribute("si"), text, column);
      case "dataTable" ->
          throw new BadInputException(
                  "The cells "
                      + xml.attribute("ref")
                      + " are a what-if data table, which the filler cannot calculate. Give each"
                      + " its own formula, or use --sweep.")
              .at(new CellReference(sheetName, row, column, false, false).formatAsString());
      default -> {}
    }
    if (copiedDown != null && copiedDown.textIn(row).equals(text)) {
      return copiedDown;
    }
    allowance.takeFormula(text);
    return new Formula(text, row, null);
  }

  private FormulaText shared(String id, FormulaText own, int column) {
    if (!own.tokens().isEmpty()) {
      sharedFormulas.put(id, new Shared(own, row, column));
    }
    Shared first = sharedFormulas.get(id);
    if (first == null) {
      throw new IllegalArgumentException("shared formula " + id + " has no text");
    }
    return first.text().copied(row - first.row(), column - first.column());
  }

  /** The file gives an array formula in its first cell only. */
  private void spread(Area area, Formula first) {
    requireOnSheet(area.bottom(), area.right());
    if ((long) area.rows() * area.columns() > Corner.SHEET_ROWS) {
      throw new BadInputException(
          "The array formula in " + area + " is past the limit of 1,048,576 cells.");
    }
    allowance.takeArray(area);
    for (int r = area.top(); r <= area.bottom(); r++) {
      Row stored = Row.at(rows, r);
      List<@Nullable Cell> cells = new ArrayList<>(stored.cells());
      for (int c = area.left(); c <= area.right(); c++) {
        Cell old = stored.cell(c);
        Formula.ArrayPart part =
            new Formula.ArrayPart(r - area.top(), c - area.left(), area.rows(), area.columns());
        Formula own =
            part.isFirst()
                ? new Formula(first.text(), r, part, first.metadata())
                : new Formula(NO_TEXT, r, part);
        Row.put(cells, c, Cell.of(old == null ? 0 : old.style(), own));
      }
      set(r, new Row(stored.attributes(), cells));
    }
  }

  private void set(int index, Row content) {
    requireOnSheet(index, 0);
    while (rows.size() <= index) {
      rows.add(Row.EMPTY);
    }
    rows.set(index, content);
  }

  private static void requireOnSheet(int row, int column) {
    if (row >= Corner.SHEET_ROWS || column >= Corner.SHEET_COLUMNS) {
      throw new IllegalArgumentException("a cell lies beyond XFD1048576");
    }
  }
}
