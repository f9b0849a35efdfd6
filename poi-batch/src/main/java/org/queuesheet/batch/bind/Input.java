package org.queuesheet.batch.bind;

import java.util.Optional;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** A place that takes data. It finds its cells afresh in a workbook whose table was resized. */
sealed interface Input {
  String name();

  Kind kind();

  Optional<Range> cells(Workbook workbook);

  /** A named cell without a formula. */
  record Named(NamedCell cell, Kind kind) implements Input {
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
  record Column(String name, Kind kind, int table, int column) implements Input {
    @Override
    public Optional<Range> cells(Workbook workbook) {
      Table own = workbook.tables().get(table);
      return Optional.of(
          new Range(own.sheet(), new Area(own.body().top(), column, own.body().bottom(), column)));
    }
  }
}
