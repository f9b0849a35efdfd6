package org.queuesheet.batch.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** Turns the rows of one sheet into cells as they stream past. */
final class SheetReader {
  private final List<String> sharedStrings;
  private final boolean counts1904;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Shared> sharedFormulas = new HashMap<>();
  private final Map<Area, FormulaText> arrays = new LinkedHashMap<>();
  private int row = -1;
  private boolean sawFormula;

  private record Shared(FormulaText text, int row, int column) {}

  SheetReader(List<String> sharedStrings, boolean counts1904) {
    this.sharedStrings = sharedStrings;
    this.counts1904 = counts1904;
  }

  /** The characters of a string item, without its formatting and phonetic hints. */
  static String plainText(Element item) {
    StringBuilder text = new StringBuilder();
    for (Element child : item.children()) {
      if (child.is("t")) {
        text.append(child.text());
      } else if (child.is("r")) {
        child.child("t").ifPresent(run -> text.append(run.text()));
      }
    }
    return CellText.decode(text.toString());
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
    set(row, new Row(attributes, cells));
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
    Optional<Element> formula = xml.child("f");
    if (formula.isPresent()) {
      sawFormula = true;
      return Cell.of(style, formula(formula.get(), column));
    }
    ValueEval constant = constant(xml);
    if (constant == BlankEval.instance) {
      return Cell.blank(style);
    }
    StringBuilder stored = new StringBuilder();
    xml.attributes()
        .forEach(
            (key, value) -> {
              if (!key.equals("r") && !key.equals("s")) {
                Element.appendAttribute(key, value, stored);
              }
            });
    stored.append('>');
    xml.children().forEach(child -> child.appendTo(stored));
    return new Cell(style, constant, stored.append("</c>").toString(), null);
  }

  private ValueEval constant(Element xml) {
    String type = xml.attribute("t");
    if (type.equals("inlineStr")) {
      return xml.child("is")
          .<ValueEval>map(item -> new StringEval(plainText(item)))
          .orElse(BlankEval.instance);
    }
    String value = xml.child("v").map(Element::text).orElse("");
    if (value.isEmpty()) {
      return BlankEval.instance;
    }
    return switch (type) {
      case "s" -> new StringEval(sharedStrings.get(Integer.parseInt(value.strip())));
      case "str" -> new StringEval(CellText.decode(value));
      case "b" -> BoolEval.valueOf(value.equals("1") || value.equals("true"));
      case "e" -> ErrorEval.valueOf(FormulaError.forString(value).getCode());
      case "d" -> new NumberEval(DateUtil.getExcelDate(moment(value), counts1904));
      default -> new NumberEval(Double.parseDouble(value));
    };
  }

  private static LocalDateTime moment(String iso) {
    return iso.contains("T")
        ? LocalDateTime.parse(iso.replace("Z", ""))
        : LocalDate.parse(iso).atStartOfDay();
  }

  private Formula formula(Element xml, int column) {
    FormulaText text = FormulaText.parse(xml.text());
    switch (xml.attribute("t")) {
      case "array" -> arrays.put(Area.parse(xml.attribute("ref")), text);
      case "shared" -> text = shared(xml.attribute("si"), text, column);
      case "dataTable" ->
          throw new BadInputException(
              "The cells "
                  + xml.attribute("ref")
                  + " are a what-if data table, which the filler cannot calculate.");
      default -> {}
    }
    Cell above = row > 0 ? Row.at(rows, row - 1).cell(column) : null;
    Formula copiedDown = above == null ? null : above.formula();
    return copiedDown != null && copiedDown.textIn(row).equals(text)
        ? copiedDown
        : new Formula(text, row, null);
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
  private void spread(Area area, FormulaText text) {
    requireOnSheet(area.bottom(), area.right());
    if ((long) area.rows() * area.columns() > Corner.SHEET_ROWS) {
      throw new BadInputException(
          "The array formula in " + area + " is past the limit of 1,048,576 cells.");
    }
    for (int r = area.top(); r <= area.bottom(); r++) {
      Row stored = Row.at(rows, r);
      List<@Nullable Cell> cells = new ArrayList<>(stored.cells());
      for (int c = area.left(); c <= area.right(); c++) {
        Cell old = stored.cell(c);
        Formula.ArrayPart part =
            new Formula.ArrayPart(r - area.top(), c - area.left(), area.rows(), area.columns());
        FormulaText own = part.isFirst() ? text : new FormulaText(List.of());
        Row.put(cells, c, Cell.of(old == null ? 0 : old.style(), new Formula(own, r, part)));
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
