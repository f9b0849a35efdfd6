package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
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
  private final StringBuilder waiting = new StringBuilder();
  private int rows;

  public XlsxSummary(OutputStream out, List<Column> columns, boolean counts1904)
      throws IOException {
    this.workbook = new NewWorkbook(out, "Summary", counts1904);
    this.columns = columns;
    this.counts1904 = counts1904;
    this.widths = new int[columns.size()];
    waiting.append("<row r=\"").append(++rows).append("\">");
    for (int column = 0; column < columns.size(); column++) {
      append(column, new StringEval(columns.get(column).name()), NewWorkbook.HEADING);
    }
    waiting.append("</row>");
  }

  @Override
  public void row(List<ValueEval> values) throws IOException {
    waiting.append("<row r=\"").append(++rows).append("\">");
    for (int column = 0; column < values.size(); column++) {
      ValueEval value = values.get(column);
      if (columns.get(column).isData()) {
        appendData(column, Shown.text(value));
      } else {
        String format = value instanceof NumberEval ? columns.get(column).format() : GENERAL;
        append(column, value, workbook.style(format));
      }
    }
    waiting.append("</row>");
    if (rows == ROWS_MEASURED) {
      workbook.write(opening());
    }
    if (rows >= ROWS_MEASURED) {
      workbook.write(waiting);
      waiting.setLength(0);
    }
  }

  @Override
  public void finish() throws IOException {
    if (rows < ROWS_MEASURED) {
      workbook.write(opening().append(waiting));
    }
    workbook.write(
        """
        </sheetData><autoFilter ref="%s"/><pageSetup orientation="landscape" fitToHeight="0"/>\
        """
            .formatted(new Area(0, 0, rows - 1, columns.size() - 1)));
    workbook.finish();
  }

  private StringBuilder opening() {
    StringBuilder xml =
        new StringBuilder(
            """
            <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView \
            workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" \
            state="frozen"/></sheetView></sheetViews><cols>\
            """);
    for (int column = 1; column <= widths.length; column++) {
      // The margin is for the filter's button.
      int width = Math.min(Math.max(widths[column - 1] + 4, NARROWEST), WIDEST);
      xml.append(
          "<col min=\"%1$d\" max=\"%1$d\" width=\"%2$d\" customWidth=\"1\"/>"
              .formatted(column, width));
    }
    return xml.append("</cols><sheetData>");
  }

  private void appendData(int column, String text) {
    OptionalDouble number = Typed.isCode(text) ? OptionalDouble.empty() : Decimal.parse(text);
    OptionalDouble date = Typed.date(text, counts1904);
    if (number.isPresent()) {
      String format = text.contains(".") ? "0.0#%" : "0%";
      append(
          column,
          new NumberEval(number.getAsDouble()),
          workbook.style(text.endsWith("%") ? format : GENERAL));
    } else if (date.isPresent()) {
      String format = text.contains(":") ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd";
      append(column, new NumberEval(date.getAsDouble()), workbook.style(format));
    } else {
      append(column, new StringEval(text), workbook.style(GENERAL));
    }
  }

  private void append(int column, ValueEval value, int style) {
    String text = Shown.text(value);
    if (text.isEmpty()) {
      return;
    }
    widths[column] =
        Math.max(
            widths[column],
            value instanceof NumberEval number
                ? widthOf(number.getNumberValue(), workbook.format(style))
                : text.length());
    Corner.appendColumn(column, waiting.append("<c r=\""));
    waiting.append(rows).append("\" s=\"").append(style).append('"');
    SheetWriter.appendConstant(value, waiting);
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
