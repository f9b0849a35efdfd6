package org.queuesheet.filler;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the scenarios from a fill's CSV summary, whose last columns are the file and problem. */
final class SummaryRows {
  /** The apostrophe that keeps a spreadsheet from running text. A program wants the text. */
  private static final Pattern GUARD = Pattern.compile("^'(?=[-=+@\t\r])");

  private SummaryRows() {}

  static List<Scenario> read(byte[] summary) {
    Iterator<CsvRecord> rows =
        CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(summary)).iterator();
    List<String> header = fields(rows.next());
    int file = header.size() - 2;
    List<String> names = List.copyOf(header.subList(0, file));
    List<Scenario> scenarios = new ArrayList<>();
    while (rows.hasNext()) {
      List<String> row = fields(rows.next());
      scenarios.add(new Scenario(names, row.subList(0, file), row.get(file), row.get(file + 1)));
    }
    return scenarios;
  }

  private static List<String> fields(CsvRecord row) {
    return row.getFields().stream().map(field -> GUARD.matcher(field).replaceFirst("")).toList();
  }
}
