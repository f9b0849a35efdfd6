package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** Streams one sheet's XML, with each formula's result cached beside it. */
final class SheetWriter {
  private static final int FLUSH_AT = 1 << 15;

  private final Values values;
  private final int index;
  private final Sheet sheet;
  private final OutputStream out;
  private final StringBuilder xml = new StringBuilder(FLUSH_AT);
  private final StringBuilder formulaText = new StringBuilder();

  SheetWriter(Values values, int index, OutputStream out) {
    this.values = values;
    this.index = index;
    this.sheet = values.workbook().sheets().get(index);
    this.out = out;
  }

  void write() throws IOException {
    Element frame = sheet.frame();
    frame.appendOpening(xml.append(Element.DECLARATION));
    xml.append('>');
    for (Element child : frame.children()) {
      if (child.is("sheetData")) {
        writeRows();
      } else if (child.is("dimension")) {
        child.with("ref", extent().toString()).appendTo(xml);
      } else {
        child.appendTo(xml);
      }
    }
    xml.append("</").append(frame.name()).append('>');
    flush();
  }

  private Area extent() {
    int columns = sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return new Area(0, 0, Math.max(sheet.rows().size() - 1, 0), Math.max(columns - 1, 0));
  }

  private void writeRows() throws IOException {
    xml.append("<sheetData");
    // Some writers give the sheet's namespace a prefix; the rows here have none.
    int colon = sheet.frame().name().indexOf(':');
    if (colon > 0) {
      Element.appendAttribute(
          "xmlns",
          sheet.frame().attribute("xmlns:" + sheet.frame().name().substring(0, colon)),
          xml);
    }
    xml.append('>');
    for (int row = 0; row < sheet.rows().size(); row++) {
      Row content = sheet.row(row);
      if (!content.cells().isEmpty() || !content.attributes().isEmpty()) {
        appendRow(row, content);
      }
      if (xml.length() >= FLUSH_AT) {
        flush();
      }
    }
    xml.append("</sheetData>");
  }

  private void appendRow(int row, Row content) {
    xml.append("<row r=\"").append(row + 1).append('"');
    content.attributes().forEach((key, value) -> Element.appendAttribute(key, value, xml));
    xml.append('>');
    for (int column = 0; column < content.cells().size(); column++) {
      Cell cell = content.cell(column);
      if (cell != null) {
        appendCell(row, column, cell);
      }
    }
    xml.append("</row>");
  }

  private void appendCell(int row, int column, Cell cell) {
    Corner.appendColumn(column, xml.append("<c r=\""));
    xml.append(row + 1).append("\" s=\"").append(cell.style()).append('"');
    ValueEval value = values.laidOver(index, row, column);
    Formula formula = cell.formula();
    if (value == null) {
      xml.append(cell.stored());
    } else if (value == BlankEval.instance) {
      xml.append("/>");
    } else if (formula == null) {
      appendConstant(value, xml);
    } else {
      if (!formula.metadata().isEmpty()) {
        Element.appendAttribute("cm", formula.metadata(), xml);
      }
      xml.append(typeAttribute(value)).append('>');
      appendFormula(row, column, formula);
      appendValue(value, xml);
    }
  }

  /** Ends a cell whose start tag is still open. */
  static void appendConstant(ValueEval value, StringBuilder xml) {
    if (value instanceof StringEval text) {
      // Inline text is never taken for a formula, whatever it starts with.
      xml.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
      Element.escape(CellText.encode(text.getStringValue()), xml);
      xml.append("</t></is></c>");
    } else {
      appendValue(value, xml.append(typeAttribute(value)).append('>'));
    }
  }

  private static String typeAttribute(ValueEval value) {
    if (value instanceof StringEval) {
      return " t=\"str\"";
    }
    if (value instanceof BoolEval) {
      return " t=\"b\"";
    }
    return value instanceof ErrorEval ? " t=\"e\"" : "";
  }

  private void appendFormula(int row, int column, Formula formula) {
    Formula.ArrayPart array = formula.array();
    if (array != null && !array.isFirst()) {
      return;
    }
    xml.append("<f");
    if (array != null) {
      xml.append(" t=\"array\" ref=\"").append(array.around(row, column)).append('"');
    }
    formulaText.setLength(0);
    formula.text().appendTo(formulaText, row - formula.row());
    Element.escape(formulaText, xml.append('>'));
    xml.append("</f>");
  }

  private static void appendValue(ValueEval value, StringBuilder xml) {
    xml.append("<v>");
    if (value instanceof BoolEval truth) {
      xml.append(truth.getBooleanValue() ? '1' : '0');
    } else if (value instanceof StringEval text) {
      Element.escape(CellText.encode(text.getStringValue()), xml);
    } else {
      xml.append(Shown.text(value));
    }
    xml.append("</v></c>");
  }

  private void flush() throws IOException {
    out.write(xml.toString().getBytes(StandardCharsets.UTF_8));
    xml.setLength(0);
  }
}
