package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Workbook;

/** The hidden sheet with a row for each call that is too long to write out in its own cell. */
final class StepSheet {
  private static final int MOST_CELLS = 3_000_000;

  private final NewSheet sheet;
  private final IdentityHashMap<Expression.Call, Integer> firstRows = new IdentityHashMap<>();
  private int cells;

  StepSheet(Workbook workbook) {
    sheet = new NewSheet("QS_steps", workbook);
    sheet.addLine(
        0,
        "Each row works out one call of a Queuesheet function: its name, its arguments, the steps,"
            + " and last the result. Do not change it.");
  }

  /** Empty if no call needed it. */
  Optional<NewSheet> sheet() {
    return Optional.of(sheet).filter(used -> used.rows() > 1);
  }

  /** The rows of a call in a column lie in that column's order, so a sort finds them again. */
  int rowFor(Expression.Call call, Plan plan, Address cell) {
    return firstRows.computeIfAbsent(call, key -> addRows(plan.rows()))
        + cell.row()
        - plan.first().row();
  }

  int addRows(int count) {
    requireRoom(sheet.rows() + (long) count <= Corner.SHEET_ROWS);
    return sheet.addRows(count);
  }

  /** Fills a row with a form, its arguments' formulas, and the values of all its cells. */
  void put(int row, StepRow form, List<String> arguments, List<ValueEval> values) {
    List<Cell> all = new ArrayList<>(List.of(Cell.blank(0)));
    arguments.forEach(text -> all.add(formula(text, row, null)));
    all.addAll(form.steps());
    for (int column = 0; column < all.size(); column++) {
      append(row, all.get(column), values.get(column));
    }
  }

  /** Lays out an array formula with its values, and returns its cells. */
  Area putArray(String text, ValueEval values) {
    int rows = Elementwise.rows(values);
    int columns = Elementwise.columns(values);
    return putBlock(
        values,
        (row, column) -> formula(text, 0, new Formula.ArrayPart(row, column, rows, columns)));
  }

  /** Lays out a formula for each element of an array, and returns their cells. */
  Area putEach(BiFunction<Integer, Integer, String> text, ValueEval values) {
    return putBlock(values, (row, column) -> formula(text.apply(row, column), 0, null));
  }

  private Area putBlock(ValueEval values, BiFunction<Integer, Integer, Cell> cell) {
    int rows = Elementwise.rows(values);
    int columns = Elementwise.columns(values);
    int top = addRows(rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        append(top + row, cell.apply(row, column), Elementwise.element(values, row, column));
      }
    }
    return new Area(top, 0, top + rows - 1, columns - 1);
  }

  /** A cell here, as another sheet refers to it. Its row moves when the formula is copied. */
  String reference(int row, int column) {
    return sheet.name() + '!' + new CellReference(row, column, false, true).formatAsString();
  }

  String reference(Area area) {
    return sheet.name()
        + '!'
        + fixed(area.top(), area.left())
        + (area.isSingle() ? "" : ':' + fixed(area.bottom(), area.right()));
  }

  private static String fixed(int row, int column) {
    return new CellReference(row, column, true, true).formatAsString();
  }

  /** A cell whose formula is written just as it is given. */
  static Cell formula(String text, int row, Formula.@Nullable ArrayPart array) {
    return Cell.of(0, new Formula(new FormulaText(List.of(new Token.Literal(text))), row, array));
  }

  private void append(int row, Cell cell, ValueEval value) {
    requireRoom(++cells <= MOST_CELLS);
    sheet.append(row, cell, value);
  }

  private static void requireRoom(boolean hasRoom) {
    if (!hasRoom) {
      throw new BadInputException(
          "--formulas portable would pass its limit of 3 million helper cells or a million rows of"
              + " them. Split the data with --by, or take --formulas values.");
    }
  }
}
