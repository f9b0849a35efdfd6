package org.queuesheet.batch.fill;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.bind.Binding;
import org.queuesheet.batch.bind.DataColumn;
import org.queuesheet.batch.bind.NamedCell;
import org.queuesheet.batch.bind.Scenario;
import org.queuesheet.batch.bind.Template;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.write.CsvSummary;
import org.queuesheet.batch.write.Summary;
import org.queuesheet.batch.write.XlsxSummary;

/** The summary's columns: the data's, the swept inputs, the outputs, the file and the problem. */
final class SummaryLayout {
  private final List<DataColumn> data = new ArrayList<>();
  private final Deque<Summary.Column> columns = new ArrayDeque<>();
  private final Set<String> taken = new HashSet<>();
  private final boolean counts1904;

  /** An output keeps its name; any other column gives way to it. */
  SummaryLayout(Template template, Binding binding) {
    counts1904 = template.workbook().counts1904();
    for (NamedCell output : template.outputs()) {
      taken.add(output.name().toLowerCase(Locale.ROOT));
      String format = template.format(output.in(template.workbook()).orElseThrow());
      columns.add(new Summary.Column(output.name(), format, false));
    }
    columns.add(new Summary.Column(unused("file", "summary_"), "", false));
    columns.add(new Summary.Column(unused("problem", "summary_"), "", false));
    addInFront(binding.swept());
    addInFront(binding.summaryColumns());
  }

  /** Throws for a kind of file that cannot hold the summary. */
  static void requireFit(Path file, int scenarios) {
    if (FilenameUtils.isExtension(lowerName(file), "xls", "ods", "pdf", "xlsm")) {
      throw new BadInputException(
          "--summary takes a .csv or .xlsx file, or - for standard output.");
    }
    if (isXlsx(file) && scenarios >= Corner.SHEET_ROWS) {
      throw new BadInputException(
          "--summary: %,d scenarios are past the limit of 1,048,575 in a sheet. Name a .csv file."
              .formatted(scenarios));
    }
  }

  Summary open(Optional<Path> file, OutputStream out) throws IOException {
    return file.filter(SummaryLayout::isXlsx).isPresent()
        ? new XlsxSummary(out, List.copyOf(columns), counts1904)
        : new CsvSummary(out, List.copyOf(columns));
  }

  List<ValueEval> row(Scenario scenario, Outcome outcome) {
    List<ValueEval> row = new ArrayList<>();
    data.forEach(column -> row.add(new StringEval(column.in(scenario).orElse(""))));
    row.addAll(outcome.outputs());
    row.add(new StringEval(outcome.file()));
    row.add(new StringEval(outcome.problem()));
    return row;
  }

  private void addInFront(List<DataColumn> more) {
    data.addAll(0, more);
    more.stream()
        .map(column -> new Summary.Column(unused(column.name(), "data_"), "", !column.isText()))
        .collect(Collectors.toCollection(ArrayDeque::new))
        .descendingIterator()
        .forEachRemaining(columns::addFirst);
  }

  private String unused(String wanted, String prefix) {
    return taken.add(wanted.toLowerCase(Locale.ROOT)) ? wanted : unused(prefix + wanted, prefix);
  }

  private static boolean isXlsx(Path file) {
    return lowerName(file).endsWith(".xlsx");
  }

  private static String lowerName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT);
  }
}
