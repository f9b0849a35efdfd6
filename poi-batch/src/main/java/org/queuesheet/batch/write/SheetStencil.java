package org.queuesheet.batch.write;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.xml.Element;

/**
 * Cuts a sheet's XML into stencils of bounded size, with a gap for each cell's value. Each formula
 * has its result cached beside it.
 */
final class SheetStencil {
  private final int index;
  private final Sheet sheet;
  private final StringBuilder formulaText = new StringBuilder();
  private int nextChild;
  private int nextRow;
  private boolean isStarted;

  SheetStencil(Sheet sheet, int index) {
    this.sheet = sheet;
    this.index = index;
  }

  boolean hasNext() {
    return !isStarted || nextChild < sheet.frame().children().size();
  }

  /** The next piece, which ends with the sheet or with the row that takes it past {@code bytes}. */
  Stencil next(int bytes) {
    Stencil.Builder piece = new Stencil.Builder();
    Element frame = sheet.frame();
    if (!isStarted) {
      frame.appendOpening(piece.text.append(Element.DECLARATION));
      piece.text.append('>');
      isStarted = true;
    }
    for (; hasNext(); nextChild++) {
      Element child = frame.children().get(nextChild);
      if (!child.is("sheetData")) {
        (child.is("dimension") ? child.with("ref", extent().toString()) : child)
            .appendTo(piece.text);
      } else if (!addRows(piece, bytes)) {
        return piece.build();
      }
    }
    piece.text.append("</").append(frame.name()).append('>');
    return piece.build();
  }

  private Area extent() {
    int columns = sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return new Area(0, 0, Math.max(sheet.rows().size() - 1, 0), Math.max(columns - 1, 0));
  }

  /** Whether they all fitted. */
  private boolean addRows(Stencil.Builder piece, int bytes) {
    if (nextRow == 0) {
      openRows(piece.text);
    }
    while (nextRow < sheet.rows().size()) {
      addRow(nextRow++, piece);
      if (piece.likelySize() > bytes) {
        return false;
      }
    }
    piece.text.append("</sheetData>");
    return true;
  }

  private void openRows(StringBuilder xml) {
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
  }

  private void addRow(int row, Stencil.Builder piece) {
    Row content = sheet.row(row);
    if (content.cells().isEmpty() && content.attributes().isEmpty()) {
      return;
    }
    piece.text.append("<row r=\"").append(row + 1).append('"');
    content.attributes().forEach((key, value) -> Element.appendAttribute(key, value, piece.text));
    piece.text.append('>');
    for (int column = 0; column < content.cells().size(); column++) {
      Cell cell = content.cell(column);
      if (cell != null) {
        CellXml.open(row, column, cell.style(), piece.text);
        Formula formula = cell.formula();
        byte[] xml =
            Bytes.utf8(formula == null ? cell.stored() : beforeResult(row, column, formula));
        piece.gap(xml.length, new CellGap(index, row, column, formula != null, xml));
      }
    }
    piece.text.append("</row>");
  }

  private StringBuilder beforeResult(int row, int column, Formula formula) {
    StringBuilder xml = new StringBuilder();
    if (!formula.metadata().isEmpty()) {
      Element.appendAttribute("cm", formula.metadata(), xml);
    }
    xml.append('>');
    Formula.ArrayPart array = formula.array();
    if (array == null || array.isFirst()) {
      xml.append("<f");
      if (array != null) {
        xml.append(" t=\"array\" ref=\"").append(array.around(row, column)).append('"');
      }
      formulaText.setLength(0);
      formula.text().appendTo(formulaText, row - formula.row());
      Element.escape(formulaText, xml.append('>'));
      xml.append("</f>");
    }
    return xml.append("<v>");
  }

  private static final class CellGap implements Stencil.Gap {
    private final int sheet;
    private final int row;
    private final int column;
    private final boolean isFormula;

    /** The formula, or the whole of the stored constant. */
    private final byte[] xml;

    CellGap(int sheet, int row, int column, boolean isFormula, byte[] xml) {
      this.sheet = sheet;
      this.row = row;
      this.column = column;
      this.isFormula = isFormula;
      this.xml = xml;
    }

    @Override
    public void fill(Values values, Bytes out) {
      ValueEval value = values.laidOver(sheet, row, column);
      if (isFormula) {
        CellXml.result(value == null ? BlankEval.instance : value, xml, out);
      } else if (value == null) {
        out.add(xml);
      } else {
        CellXml.constant(value, out);
      }
    }
  }
}
