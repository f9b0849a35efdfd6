package org.queuesheet.batch.bind;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.sheet.Arguments;

/** A data column and the input that it feeds. */
record Feed(DataFile data, int column, Input input, FieldReader reader) {
  static Feed of(
      DataFile data, int column, Input input, boolean counts1904, Consumer<String> notices) {
    List<String> texts = data.rows().stream().map(row -> row.field(column)).toList();
    Consumer<String> placed =
        notice ->
            notices.accept(
                "%s, column %s: %s".formatted(data.name(), data.columns().get(column), notice));
    return new Feed(
        data,
        column,
        input,
        new FieldReader(input.kind(), texts, counts1904, data.mayGroupThousandsByPoints(), placed));
  }

  boolean fillsTable() {
    return input instanceof Input.Column;
  }

  /** A blank stays blank in a table, and keeps a named cell's default. */
  void layOver(Values values, List<DataRow> rows) {
    if (!fillsTable()) {
      agreedValue(rows).ifPresent(value -> input.setAll(values, value));
      return;
    }
    Address top = input.cells(values.workbook()).orElseThrow().first();
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).field(column).isEmpty()) {
        values.set(new Address(top.sheet(), top.row() + i, top.column()), read(rows.get(i)));
      }
    }
  }

  private Optional<ValueEval> agreedValue(List<DataRow> rows) {
    List<DataRow> given = rows.stream().filter(row -> !row.field(column).isEmpty()).toList();
    for (DataRow row : given) {
      if (!row.field(column).equals(given.get(0).field(column))) {
        throw new BadInputException(
            "%s: %s differs from line %s, but %s has one value in a workbook."
                .formatted(
                    data.describe(row, column),
                    Arguments.quote(row.field(column)),
                    given.get(0).line(),
                    input.name()));
      }
    }
    return given.stream().findFirst().map(this::read);
  }

  private ValueEval read(DataRow row) {
    try {
      return reader.read(row.field(column));
    } catch (BadInputException e) {
      throw e.at(data.describe(row, column));
    }
  }
}
