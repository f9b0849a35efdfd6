package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;

/**
 * The rows of a resized table, each a copy of a row of the template. The first and the last row are
 * often special (an opening balance, a closing border), so they stay first and last.
 */
final class TableBody {
  private final Sheet sheet;
  private final Table table;
  private final RowShift shift;
  private final Map<Integer, Row> copies = new HashMap<>();
  private final Map<Integer, Boolean> isComputed = new HashMap<>();
  private final Map<Formula, Formula> followed = new HashMap<>();

  TableBody(Sheet sheet, Table table, RowShift shift) {
    this.sheet = sheet;
    this.table = table;
    this.shift = shift;
  }

  Row row(int row) {
    int lastOrdinary = Math.min(shift.last(), Math.max(shift.last() - 1, shift.first() + 1));
    int source =
        row == shift.newLast() && row > shift.first() ? shift.last() : Math.min(row, lastOrdinary);
    return copies.computeIfAbsent(source, this::copy);
  }

  private Row copy(int source) {
    Row original = sheet.row(source);
    List<@Nullable Cell> cells = new ArrayList<>();
    for (int column = 0;
        column < Math.max(original.cells().size(), table.body().right() + 1);
        column++) {
      if (table.body().contains(source, column)) {
        cells.add(bodyCell(source, column));
      } else {
        cells.add(shift.moves(column) ? original.cell(column) : null);
      }
    }
    // A filter on the sample rows must not hide rows of the data.
    Map<String, String> attributes = new LinkedHashMap<>(original.attributes());
    attributes.remove("hidden");
    return new Row(attributes, cells);
  }

  private Cell bodyCell(int source, int column) {
    Cell own = sheet.cell(source, column);
    int from = nearestFormula(source, column);
    Cell model = from < 0 ? null : sheet.cell(from, column);
    Formula formula = model == null ? null : model.formula();
    if (model == null || formula == null) {
      return Cell.blank(own == null ? 0 : own.style());
    }
    boolean isOpeningValue =
        source == shift.first() && own != null && own.formula() == null && !own.isEmpty();
    if (own != null && isOpeningValue) {
      return own;
    }
    return Cell.of((own == null ? model : own).style(), follow(formula, from, column));
  }

  /** The row at or above the source, or else below it, with a formula in the column; or -1. */
  private int nearestFormula(int source, int column) {
    if (!isComputed.computeIfAbsent(column, key -> table.isComputed(sheet, column))) {
      return -1;
    }
    int row = source;
    while (row >= shift.first() && sheet.formula(row, column) == null) {
      row--;
    }
    while (row < shift.first() || sheet.formula(row, column) == null) {
      row++;
    }
    return row;
  }

  private Formula follow(Formula formula, int row, int column) {
    FormulaText text = formula.textIn(row);
    List<FormulaText> neighbours = new ArrayList<>();
    for (int other : new int[] {row - 1, row + 1}) {
      Formula beside = table.body().contains(other, column) ? sheet.formula(other, column) : null;
      if (beside != null && shape(beside.text()).equals(shape(text))) {
        neighbours.add(beside.textIn(other));
      }
    }
    List<Token> tokens = new ArrayList<>(text.tokens());
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Token.Reference reference) {
        int index = i;
        List<Token.Reference> twins =
            neighbours.stream().map(other -> (Token.Reference) other.tokens().get(index)).toList();
        Token.Reference pinned = pin(reference, twins, row);
        tokens.set(i, shift.follow(pinned, sheet.name(), Predicate.not(Corner::isRowFixed)));
      }
    }
    Formula result = new Formula(new FormulaText(tokens), row, formula.array());
    // Rows that shared a formula go on sharing one, so that it is compiled once.
    Formula earlier = followed.computeIfAbsent(formula, key -> result);
    return earlier.textIn(row).equals(result.text()) ? earlier : result;
  }

  /**
   * Fixes each end of a reference that was evidently meant to stay, though it has no dollar sign:
   * the next row points at the same cell, or it lies below the table.
   */
  private Token.Reference pin(Token.Reference reference, List<Token.Reference> twins, int row) {
    Corner start = reference.start();
    Corner end = reference.end();
    boolean isOwnSheet = shift.isOn(reference, sheet.name());
    if (isOwnSheet && end == null && table.body().contains(start.row(), start.column())) {
      return reference;
    }
    int below =
        isOwnSheet && shift.moves(start.column())
            ? Math.max(shift.last(), row + 1)
            : Corner.SHEET_ROWS;
    boolean startStays = stays(start, below, twins, twin -> twin.start().equals(start));
    boolean endStays = end != null && stays(end, below, twins, twin -> end.equals(twin.end()));
    return new Token.Reference(
        reference.sheet(),
        startStays ? start.atRow(start.row(), true) : start,
        end != null && endStays ? end.atRow(end.row(), true) : end);
  }

  private static boolean stays(
      Corner corner, int below, List<Token.Reference> twins, Predicate<Token.Reference> agrees) {
    return corner.row() != Corner.ALL
        && (corner.row() > below || (!twins.isEmpty() && twins.stream().allMatch(agrees)));
  }

  private static FormulaText shape(FormulaText formula) {
    return formula.mapReferences(reference -> new Token.Function(""));
  }
}
