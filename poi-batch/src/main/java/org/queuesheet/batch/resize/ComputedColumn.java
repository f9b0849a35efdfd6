package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;

/**
 * Copies down one column of formulas. The rows at either end are often special (an opening balance,
 * a blank where there is no next row), so they stay at their end. Where the sample rows do not show
 * what a new row should hold, this refuses to guess.
 */
final class ComputedColumn {
  private final Sheet sheet;
  private final Table table;
  private final Area body;
  private final RowShift shift;
  private final int column;
  private final int firstFormula;
  private final int ordinary;
  private final Map<Integer, Formula> followed = new HashMap<>();

  ComputedColumn(Sheet sheet, Table table, RowShift shift, int column) {
    this.sheet = sheet;
    this.table = table;
    this.body = table.body();
    this.shift = shift;
    this.column = column;
    this.firstFormula =
        IntStream.rangeClosed(body.top(), body.bottom())
            .filter(this::hasFormula)
            .findFirst()
            .orElseThrow();
    this.ordinary = Math.max(TableBody.ordinaryRow(body), firstFormula);
    if (shift.growth() > 0 && body.rows() > 1) {
      requirePattern();
    }
  }

  /** The cell for a row of the resized table. */
  Cell cell(int row) {
    int fromTop = Math.min(row, ordinary);
    int fromBottom = Math.max(body.top(), body.bottom() - (shift.newLast() - row));
    boolean isClosing = row == shift.newLast() && row > body.top() && row >= firstFormula;
    for (int source :
        isClosing ? new int[] {fromBottom, fromTop} : new int[] {fromTop, fromBottom}) {
      Cell own = sheet.cell(source, column);
      int style = own == null ? 0 : own.style();
      if (!hasFormula(source)
          && (source < firstFormula || (row == shift.newLast() && isDeliberateLast(source)))) {
        return own == null ? Cell.blank(style) : own;
      }
      int model = formulaAtOrAbove(source);
      if (fits(model, row)) {
        return Cell.of(style, followed(model));
      }
    }
    throw refusal("reads more rows above or below its own than the data has.");
  }

  /**
   * A last row with no formula is meant so if it holds a value, or if the formula above reads a
   * later row. Any other blank is one that the author did not fill down to.
   */
  private boolean isDeliberateLast(int source) {
    Cell own = sheet.cell(source, column);
    int model = formulaAtOrAbove(source);
    return source == body.bottom()
        && ((own != null && !own.isEmpty()) || rowsRead(model).anyMatch(read -> read > model));
  }

  /** Whether what the formula reads inside the table is still inside it from another row. */
  private boolean fits(int model, int row) {
    return rowsRead(model)
        .map(read -> read + row - model)
        .allMatch(read -> read >= body.top() && read <= shift.newLast());
  }

  /** The rows of the table that a formula reads through references that slide with it. */
  private IntStream rowsRead(int model) {
    return followed(model).textIn(model).tokens().stream()
        .flatMap(
            token ->
                token instanceof Token.Reference reference && shift.isOn(reference, sheet.name())
                    ? corners(reference)
                    : Stream.of())
        .filter(corner -> !corner.isRowFixed() && body.contains(corner.row(), corner.column()))
        .mapToInt(Corner::row);
  }

  /** The row that new rows copy must agree with a neighbour, unless it follows an opening row. */
  private void requirePattern() {
    if (!hasFormula(ordinary)) {
      return;
    }
    List<Integer> neighbours =
        Stream.of(ordinary - 1, ordinary + 1).filter(this::hasFormula).toList();
    boolean isRepeated =
        neighbours.stream()
            .anyMatch(
                other ->
                    followed(other).textIn(ordinary).equals(followed(ordinary).textIn(ordinary)));
    boolean followsOpening =
        body.rows() == 2
            && neighbours.stream()
                .flatMapToInt(this::rowsRead)
                .noneMatch(read -> read > body.top());
    if (!neighbours.isEmpty() && !isRepeated && !followsOpening) {
      throw refusal(
          "differs from row to row, so it is unclear what a new row should hold. Add sample rows,"
              + " until the two before the last have the same formula.");
    }
  }

  private Formula followed(int row) {
    Formula known = followed.get(row);
    if (known == null) {
      Formula own = follow(row);
      Formula above = followed.get(row - 1);
      // Rows with the same formula share it, so that it is compiled once.
      known =
          above != null
                  && own.array() == null
                  && above.array() == null
                  && above.textIn(row).equals(own.text())
              ? above
              : own;
      followed.put(row, known);
    }
    return known;
  }

  private Formula follow(int row) {
    Formula formula = Objects.requireNonNull(sheet.formula(row, column));
    FormulaText text = formula.textIn(row);
    List<FormulaText> alike = new ArrayList<>();
    for (int other : new int[] {row - 2, row - 1, row + 1, row + 2}) {
      Formula near = body.contains(other, column) ? sheet.formula(other, column) : null;
      if (near != null && shape(near.text()).equals(shape(text))) {
        alike.add(near.textIn(other));
      }
    }
    List<Token> tokens = new ArrayList<>(text.tokens());
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Token.Reference reference) {
        int index = i;
        List<Token.Reference> twins =
            alike.stream().map(other -> (Token.Reference) other.tokens().get(index)).toList();
        Corner end = reference.end();
        Token.Reference pinned =
            new Token.Reference(
                reference.sheet(),
                pin(
                    reference,
                    reference.start(),
                    row,
                    twins.stream().map(Token.Reference::start).toList()),
                end == null
                    ? null
                    : pin(reference, end, row, twins.stream().map(Token.Reference::end).toList()));
        tokens.set(i, shift.follow(pinned, sheet.name(), Predicate.not(Corner::isRowFixed)));
      }
    }
    return new Formula(new FormulaText(tokens), row, formula.array());
  }

  /**
   * Fixes an end of a reference that was evidently meant to stay, though it has no dollar sign: it
   * lies below the table, or the rows around point at the same cell. Inside the table one such row
   * can be chance, so it takes two.
   */
  private Corner pin(
      Token.Reference reference, Corner corner, int row, List<@Nullable Corner> twins) {
    boolean isOwnSheet = shift.isOn(reference, sheet.name());
    boolean isBelow =
        isOwnSheet
            && shift.moves(corner.column())
            && corner.row() > Math.max(body.bottom(), row + 1)
            && twins.stream()
                .noneMatch(
                    twin ->
                        twin != null && !twin.equals(corner) && twin.column() == corner.column());
    int witnesses = isOwnSheet && body.contains(corner.row(), corner.column()) ? 2 : 1;
    boolean isShared = twins.size() >= witnesses && twins.stream().allMatch(corner::equals);
    return corner.row() != Corner.ALL && (isBelow || isShared)
        ? corner.atRow(corner.row(), true)
        : corner;
  }

  private int formulaAtOrAbove(int source) {
    int row = source;
    while (!hasFormula(row)) {
      row--;
    }
    return row;
  }

  private boolean hasFormula(int row) {
    return body.contains(row, column) && sheet.formula(row, column) != null;
  }

  private BadInputException refusal(String fault) {
    return new BadInputException(
        "The formula in the column "
            + table.columns().get(column - body.left())
            + " of the table "
            + table.name()
            + " "
            + fault);
  }

  private static Stream<Corner> corners(Token.Reference reference) {
    return Stream.concat(Stream.of(reference.start()), Stream.ofNullable(reference.end()));
  }

  private static FormulaText shape(FormulaText formula) {
    return formula.mapReferences(reference -> new Token.Function(""));
  }
}
