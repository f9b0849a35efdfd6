package org.queuesheet.batch.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.numerics.Decimal;

/** The summary as CSV in UTF-8: data columns, outputs, the file and the problem. */
public final class SummaryWriter {
  private static final String STARTS_A_FORMULA = "=+-@\t\r";

  private final CsvWriter csv;

  /** Writes the header. An output keeps its name; any other column gives way to it. */
  public SummaryWriter(OutputStream out, List<String> dataColumns, List<String> outputs) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    Set<String> taken = new HashSet<>();
    outputs.forEach(output -> taken.add(output.toLowerCase(Locale.ROOT)));
    String file = unused("file", "summary_", taken);
    String problem = unused("problem", "summary_", taken);
    List<String> data = new ArrayList<>();
    dataColumns.forEach(column -> data.add(unused(column, "data_", taken)));
    row(data, outputs, file, problem);
  }

  public void row(List<String> data, List<String> outputs, String file, String problem) {
    try {
      csv.writeRecord(
          Stream.of(data, outputs, List.of(file, problem))
              .flatMap(List::stream)
              .map(SummaryWriter::neutral)
              .toList());
    } catch (UncheckedIOException e) {
      throw BadInputException.cannot("write the summary", Objects.requireNonNull(e.getCause()));
    }
  }

  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw BadInputException.cannot("write the summary", e);
    }
  }

  private static String unused(String wanted, String prefix, Set<String> taken) {
    return taken.add(wanted.toLowerCase(Locale.ROOT))
        ? wanted
        : unused(prefix + wanted, prefix, taken);
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. Numbers need none. */
  private static String neutral(String field) {
    boolean isRisky = !field.isEmpty() && STARTS_A_FORMULA.indexOf(field.charAt(0)) >= 0;
    return isRisky && Decimal.parse(field).isEmpty() ? "'" + field : field;
  }
}
