package org.queuesheet.batch.bind;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.read.FieldReader;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.models.internal.Quote;

/**
 * A data column and the input that it feeds.
 *
 * @param isPerRow whether each row of the data is a row of the input's table
 */
record Feed(DataFile data, int column, Input input, FieldReader reader, boolean isPerRow) {
  /** A blank stays blank in a table, and keeps a named cell's default. */
  void layOver(Values values, List<DataRow> rows) {
    if (!isPerRow) {
      agreedValue(rows).ifPresent(value -> input.setAll(values, value));
      return;
    }
    Address top = input.cells(values.workbook()).orElseThrow().first();
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).field(column).isBlank()) {
        values.set(new Address(top.sheet(), top.row() + i, top.column()), reader.read(rows.get(i)));
      }
    }
  }

  private Optional<ValueEval> agreedValue(List<DataRow> rows) {
    DataRow first = null;
    for (DataRow row : rows) {
      Field field = row.field(column);
      if (field.isBlank()) {
        continue;
      }
      if (first == null) {
        first = row;
      } else if (!field.equals(first.field(column))
          && !areEqual(reader.read(first), reader.read(row))) {
        throw new BadInputException(
            "%s: %s differs from %s, but %s has one value in a workbook."
                .formatted(
                    data.describe(row, column),
                    Quote.of(field.text()),
                    data.origin().line(first.line()),
                    input.name()));
      }
    }
    return Optional.ofNullable(first).map(reader::read);
  }

  private static boolean areEqual(ValueEval one, ValueEval other) {
    return one instanceof NumericValueEval left
        && other instanceof NumericValueEval right
        && left.getNumberValue() == right.getNumberValue();
  }
}
