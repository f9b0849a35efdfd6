package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.notation.CellFormat;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.numerics.Decimal;

/** The summary as a workbook of one sheet, with a frozen header and a filter. */
public final class XlsxSummary implements Summary {
  private static final String GENERAL = "General";
  private static final int NARROWEST = 12;
  private static final int WIDEST = 60;

  /** The columns are fitted to this many rows, which wait in memory for it. */
  private static final int ROWS_MEASURED = 200;

  private final NewWorkbook workbook;
  private final List<Column> columns;
  private final boolean counts1904;
  private final int[] widths;
  private final Bytes waiting = new Bytes(0);
  private final BitSet haveNumbers = new BitSet();
  private int rows = 1;

  public XlsxSummary(OutputStream out, List<Column> columns, boolean counts1904)
      throws IOException {
    this.workbook = new NewWorkbook(out, "Summary", counts1904);
    this.columns = columns;
    this.counts1904 = counts1904;
    this.widths = new int[columns.size()];
  }

  @Override
  public void row(List<ValueEval> values) throws IOException {
    waiting.add("<row r=\"" + ++rows + "\">");
    for (int column = 0; column < values.size(); column++) {
      ValueEval value = values.get(column);
      if (columns.get(column).isData()) {
        appendData(column, Shown.text(value));
      } else {
        append(column, value, columns.get(column).format());
      }
    }
    waiting.add("</row>");
    if (rows == ROWS_MEASURED) {
      workbook.write(opening());
    }
    if (rows >= ROWS_MEASURED) {
      workbook.write(waiting);
      waiting.clear();
    }
  }

  @Override
  public void finish() throws IOException {
    if (rows < ROWS_MEASURED) {
      workbook.write(opening());
      workbook.write(waiting);
    }
    workbook.write(
        """
        </sheetData><autoFilter ref="%s"/><pageSetup orientation="landscape" fitToHeight="0"/>\
        """
            .formatted(new Area(0, 0, rows - 1, columns.size() - 1)));
    workbook.finish();
  }

  private Bytes opening() {
    Bytes xml =
        new Bytes(0)
            .add(
                """
                <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView \
                workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" \
                state="frozen"/></sheetView></sheetViews><cols>\
                """);
    for (int column = 1; column <= widths.length; column++) {
      // The margin is for the filter's button.
      int longest = Math.max(widths[column - 1], columns.get(column - 1).name().length());
      int width = Math.min(Math.max(longest + 5, NARROWEST), WIDEST);
      xml.add(
          "<col min=\"%1$d\" max=\"%1$d\" width=\"%2$d\" customWidth=\"1\"/>"
              .formatted(column, width));
    }
    xml.add("</cols><sheetData><row r=\"1\">");
    for (int column = 0; column < widths.length; column++) {
      int style = haveNumbers.get(column) ? NewWorkbook.NUMBERS_HEADING : NewWorkbook.HEADING;
      appendCell(1, column, new StringEval(columns.get(column).name()), style, xml);
    }
    return xml.add("</row>");
  }

  private void appendData(int column, String text) {
    OptionalDouble number = Typed.isCode(text) ? OptionalDouble.empty() : Decimal.parse(text);
    OptionalDouble date = Typed.date(text, counts1904);
    if (number.isPresent()) {
      String format = text.contains(".") ? "0.0#%" : "0%";
      append(column, new NumberEval(number.getAsDouble()), text.endsWith("%") ? format : GENERAL);
    } else if (date.isPresent()) {
      String format = text.contains(":") ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd";
      append(column, new NumberEval(date.getAsDouble()), format);
    } else {
      append(column, new StringEval(text), GENERAL);
    }
  }

  private void append(int column, ValueEval value, String format) {
    String text = Shown.text(value);
    if (value instanceof NumberEval number) {
      haveNumbers.set(column);
      widths[column] = Math.max(widths[column], widthOf(number.getNumberValue(), format));
      appendCell(rows, column, value, workbook.style(format), waiting);
    } else if (!text.isEmpty()) {
      widths[column] = Math.max(widths[column], text.length());
      appendCell(rows, column, value, NewWorkbook.TEXT, waiting);
    }
  }

  private static void appendCell(int row, int column, ValueEval value, int style, Bytes xml) {
    StringBuilder tag = new StringBuilder();
    CellXml.open(row - 1, column, style, tag);
    CellXml.constant(value, xml.add(tag));
  }

  /** Enough for the whole digits with their separators, and for all that the format adds. */
  private static int widthOf(double number, String format) {
    int digits = (int) Math.log10(Math.max(Math.abs(number), 1));
    return CellFormat.of(format) == CellFormat.DATE
        ? format.length()
            + 4 * StringUtils.countMatches(format, "dddd")
            + 4 * StringUtils.countMatches(format, "mmmm")
        : digits * 4 / 3 + StringUtils.substringBefore(format, ';').length();
  }
}
