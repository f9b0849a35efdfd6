package org.queuesheet.batch.write;

import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** The XML of a cell after its address and style, in a start tag that is still open. */
final class CellXml {
  private static final byte[] EMPTY = Bytes.utf8("/>");
  private static final byte[] TEXT = Bytes.utf8(" t=\"str\"");
  private static final byte[] TRUTH = Bytes.utf8(" t=\"b\"");
  private static final byte[] ERROR = Bytes.utf8(" t=\"e\"");
  private static final byte[] BEFORE_CONSTANT = Bytes.utf8("><v>");
  private static final byte[] AFTER_VALUE = Bytes.utf8("</v></c>");
  private static final byte[] BEFORE_INLINE =
      Bytes.utf8(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
  private static final byte[] AFTER_INLINE = Bytes.utf8("</t></is></c>");

  private CellXml() {}

  /** Appends the start tag without its closing bracket. */
  static void open(int row, int column, int style, StringBuilder xml) {
    Corner.appendColumn(column, xml.append("<c r=\""));
    xml.append(row + 1).append("\" s=\"").append(style).append('"');
  }

  static void constant(ValueEval value, Bytes out) {
    if (value instanceof StringEval text) {
      // Inline text is never taken for a formula, whatever it starts with.
      out.add(BEFORE_INLINE).add(escaped(text.getStringValue())).add(AFTER_INLINE);
    } else {
      result(value, BEFORE_CONSTANT, out);
    }
  }

  /** {@code formula} is all from the cell's type to its value. */
  static void result(ValueEval value, byte[] formula, Bytes out) {
    if (value instanceof NumberEval number) {
      Digits.append(number.getNumberValue(), out.add(formula));
    } else if (value instanceof StringEval text) {
      out.add(TEXT).add(formula).add(escaped(text.getStringValue()));
    } else if (value instanceof BoolEval truth) {
      Digits.append(truth.getNumberValue(), out.add(TRUTH).add(formula));
    } else if (value instanceof ErrorEval error) {
      out.add(ERROR).add(formula).add(error.getErrorString());
    } else {
      out.add(EMPTY);
      return;
    }
    out.add(AFTER_VALUE);
  }

  static byte[] escaped(String text) {
    StringBuilder xml = new StringBuilder(text.length());
    Element.escape(CellText.encode(text), xml);
    return Bytes.utf8(xml);
  }
}
