package org.queuesheet.batch.write;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** The cells of a range as a chart's labels show them: a clock time as 8:30, not a day's share. */
final class ChartText {
  private static final int MOST_KEPT = 4096;
  private static final ThreadLocal<DataFormatter> FORMATTER =
      ThreadLocal.withInitial(() -> new DataFormatter(Locale.ROOT));

  private final Range range;

  /** Formatting is slow, and scenarios mostly have the same labels. */
  private final Map<Formatted, byte[]> kept = new ConcurrentHashMap<>();

  private record Formatted(double number, int style) {}

  ChartText(Range range) {
    this.range = range;
  }

  int size() {
    return range.area().rows() * range.area().columns();
  }

  ValueEval value(Values values, int index) {
    return values.shown(range.sheet(), row(index), column(index));
  }

  void append(Values values, int index, Bytes out) {
    Workbook workbook = values.workbook();
    ValueEval value = value(values, index);
    Cell cell = workbook.sheets().get(range.sheet()).cell(row(index), column(index));
    if (value instanceof NumberEval number
        && cell != null
        && cell.style() < workbook.formats().size()) {
      if (kept.size() > MOST_KEPT) {
        kept.clear();
      }
      out.add(
          kept.computeIfAbsent(
              new Formatted(number.getNumberValue(), cell.style()),
              label -> CellXml.escaped(format(label, workbook))));
    } else {
      out.add(CellXml.escaped(Shown.text(value)));
    }
  }

  private static String format(Formatted label, Workbook workbook) {
    return FORMATTER
        .get()
        .formatRawCellContents(
            label.number(), -1, workbook.formats().get(label.style()), workbook.counts1904());
  }

  private int row(int index) {
    return range.area().top() + index / range.area().columns();
  }

  private int column(int index) {
    return range.area().left() + index % range.area().columns();
  }
}
