package org.queuesheet.batch.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.numerics.Decimal;

/** The summary as CSV in UTF-8. */
public final class CsvSummary implements Summary {
  private static final String STARTS_A_FORMULA = "=+-@\t\r";

  private final CsvWriter csv;

  /** Writes the header. */
  public CsvSummary(OutputStream out, List<Column> columns) throws IOException {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(
                new QuoteStrategy() {
                  /** A spreadsheet that splits at these too would find a formula after one. */
                  @Override
                  public boolean quoteValue(int line, int field, String value) {
                    return StringUtils.containsAny(value, ";\t");
                  }
                })
            .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    write(columns.stream().map(Column::name));
  }

  @Override
  public void row(List<ValueEval> values) throws IOException {
    write(values.stream().map(Shown::text));
  }

  @Override
  public void finish() throws IOException {
    csv.flush();
  }

  private void write(Stream<String> fields) throws IOException {
    try {
      csv.writeRecord(fields.map(CsvSummary::neutral).toList());
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. Numbers need none. */
  private static String neutral(String field) {
    boolean isRisky = !field.isEmpty() && STARTS_A_FORMULA.indexOf(field.charAt(0)) >= 0;
    return isRisky && Decimal.parse(field).isEmpty() ? "'" + field : field;
  }
}
