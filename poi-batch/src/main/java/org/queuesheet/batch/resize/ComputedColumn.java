package org.queuesheet.batch.resize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;

/** Lays a {@link ColumnPattern} over the rows of the resized table. */
final class ComputedColumn {
  private final Sample sample;
  private final ColumnPattern pattern;
  private final Follower follower;
  private final Area body;
  private final int newLast;
  private final int opening;
  private final int closing;
  private final Map<SampleRun, Formula> followed = new HashMap<>();

  /** Why the column has no rows to offer but the sample's own. */
  private final @Nullable Finding unclear;

  ComputedColumn(Sample sample, ColumnPattern pattern, Follower follower) {
    this.sample = sample;
    this.pattern = pattern;
    this.follower = follower;
    this.body = sample.body;
    this.newLast = follower.shift.newLast();
    this.unclear =
        ColumnFaults.of(sample, pattern).stream()
            .filter(fault -> fault.severity() == Finding.Severity.MAY_STOP)
            .findFirst()
            .orElse(null);
    this.opening = unclear == null ? pattern.opening() : body.rows();
    this.closing = unclear == null ? pattern.closing() : 0;
  }

  /** Whether one array formula fills the column, so that no two of its cells are alike. */
  boolean isOneArray() {
    Formula.ArrayPart array = pattern.runs.get(0).formula.array();
    return array != null && array.rows() > 1 && array.rows() == body.rows();
  }

  /** The cell for a row of the resized table, styled like the sample row {@code model}. */
  Cell cell(int row, int model) {
    if (isOneArray()) {
      return Cell.of(style(model), partOfArray(row));
    }
    if (unclear != null && (pattern.isRegular ? row > body.bottom() : newLast != body.bottom())) {
      throw new BadInputException(unclear.toString());
    }
    boolean opens = row < body.top() + opening;
    boolean closes = row > newLast - closing;
    if (!opens && !closes) {
      return Cell.of(style(model), followed(pattern.ordinary));
    }
    // In a table of few rows one row can be both, and then takes whichever stays inside the table.
    return (opens ? copy(row, row) : Optional.<Cell>empty())
        .or(() -> closes ? copy(row + body.bottom() - newLast, row) : Optional.empty())
        .orElseThrow(this::tooFewRows);
  }

  private BadInputException tooFewRows() {
    Finding cause =
        unclear != null
            ? unclear
            : sample.aboutColumn(
                Finding.Severity.MAY_STOP,
                pattern.ordinary.top,
                pattern.column,
                "reads more rows above or below its own than the data has.");
    return new BadInputException(cause.toString());
  }

  /** A sample cell for another row, unless what it reads in the table would lie outside it. */
  private Optional<Cell> copy(int source, int row) {
    Optional<SampleRun> run = pattern.runAt(source);
    if (run.isEmpty()) {
      Cell own = sample.sheet.cell(source, pattern.column);
      return Optional.of(own == null ? Cell.blank(0) : own);
    }
    boolean fits =
        newLast == body.bottom()
            || run.get().rowsRead(source).stream()
                .map(read -> read + row - source)
                .allMatch(read -> read >= body.top() && read <= newLast);
    return fits ? Optional.of(Cell.of(style(source), followed(run.get()))) : Optional.empty();
  }

  private Formula followed(SampleRun run) {
    return followed.computeIfAbsent(
        run,
        unused ->
            run.formula.rewritten(
                follower.follow(
                    run.formula.text(),
                    sample.sheet.name(),
                    Follower.Use.ROW,
                    Predicate.not(Corner::isRowFixed)),
                run.top));
  }

  private Formula partOfArray(int row) {
    Formula first = Objects.requireNonNull(sample.sheet.formula(body.top(), pattern.column));
    Formula.ArrayPart old = Objects.requireNonNull(first.array());
    Formula.ArrayPart part =
        new Formula.ArrayPart(
            row - body.top(), old.column(), newLast - body.top() + 1, old.columns());
    return part.isFirst()
        ? new Formula(
            follower.follow(first.text(), sample.sheet.name(), Follower.Use.ARRAY),
            row,
            part,
            first.metadata())
        : new Formula(new FormulaText(List.of()), row, part);
  }

  /** A sample row that lacks the formula may lack its format too. */
  private int style(int model) {
    int row = sample.sheet.formula(model, pattern.column) == null ? pattern.ordinary.top : model;
    Cell cell = sample.sheet.cell(row, pattern.column);
    return cell == null ? 0 : cell.style();
  }
}
