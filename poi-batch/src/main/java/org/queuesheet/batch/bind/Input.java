package org.queuesheet.batch.bind;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.notation.Unit;
import org.queuesheet.batch.read.Kind;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** A place that takes data. It finds its cells afresh in a workbook whose table was resized. */
public sealed interface Input {
  String name();

  Kind kind();

  /** Its unit of time, where the template says. */
  Optional<Unit> unit();

  Optional<Range> cells(Workbook workbook);

  static List<String> names(List<Input> inputs) {
    return inputs.stream().map(Input::name).toList();
  }

  /** Gives each of its cells the same value. */
  default void setAll(Values values, ValueEval value) {
    Range cells =
        cells(values.workbook())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The input %s is in a row that the table no longer has."
                            .formatted(name())));
    for (int row = cells.area().top(); row <= cells.area().bottom(); row++) {
      values.set(new Address(cells.sheet(), row, cells.area().left()), value);
    }
  }

  /** A named cell without a formula. */
  record Named(NamedCell cell, Kind kind, Optional<Unit> unit) implements Input {
    @Override
    public String name() {
      return cell.name();
    }

    @Override
    public Optional<Range> cells(Workbook workbook) {
      return cell.in(workbook)
          .map(at -> new Range(at.sheet(), new Area(at.row(), at.column(), at.row(), at.column())));
    }
  }

  /** A table's column without formulas; {@code table} is an index into the workbook's tables. */
  record Column(String name, Kind kind, Optional<Unit> unit, int table, int column)
      implements Input {
    @Override
    public Optional<Range> cells(Workbook workbook) {
      Table own = workbook.tables().get(table);
      return Optional.of(
          new Range(own.sheet(), new Area(own.body().top(), column, own.body().bottom(), column)));
    }
  }
}
