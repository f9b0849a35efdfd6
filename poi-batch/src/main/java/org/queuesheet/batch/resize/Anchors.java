package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/**
 * Supplies the dollar signs that one sample formula lacks. A program that writes a workbook, or a
 * person who types each row, has no need of them; the rows around show what was meant.
 */
final class Anchors {
  private final Workbook workbook;
  private final Sheet sheet;
  private final Area body;
  private final int row;
  private final int column;
  private final FormulaText text;
  private final List<Token> tokens;
  private final List<Token.Reference> guesses = new ArrayList<>();

  private enum Evidence {
    SLIDES,
    STAYS,
    NONE
  }

  Anchors(Workbook workbook, Table table, int row, int column) {
    this.workbook = workbook;
    this.sheet = workbook.sheets().get(table.sheet());
    this.body = table.body();
    this.row = row;
    this.column = column;
    this.text = Objects.requireNonNull(sheet.formula(row, column)).textIn(row);
    this.tokens = new ArrayList<>(text.tokens());
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Token.Reference reference) {
        Corner start = anchor(i, reference, Token.Reference::start);
        Corner end =
            reference.end() == null ? null : anchor(i, reference, Token.Reference::endOrStart);
        tokens.set(i, new Token.Reference(reference.sheet(), start, end));
      }
    }
  }

  /** The formula with a dollar sign on each row that stays. */
  FormulaText anchored() {
    return new FormulaText(tokens);
  }

  /** A reference of which nothing shows whether it stays or moves with the row. */
  Optional<Token.Reference> guess() {
    return guesses.stream().findFirst();
  }

  private Corner anchor(
      int index, Token.Reference reference, Function<Token.Reference, Corner> end) {
    Corner corner = end.apply(reference);
    if (corner.isRowFixed() || corner.row() == Corner.ALL) {
      return corner;
    }
    Evidence evidence = ofTwins(index, reference, end);
    boolean stays =
        evidence == Evidence.NONE
            ? staysByItsPlace(index, reference, corner)
            : evidence == Evidence.STAYS;
    return corner.atRow(corner.row(), stays);
  }

  /** At the edge of a moving window both show, and then the end that slides is the rule. */
  private Evidence ofTwins(
      int index, Token.Reference reference, Function<Token.Reference, Corner> end) {
    Corner corner = end.apply(reference);
    Evidence evidence = Evidence.NONE;
    for (int other : neighbours()) {
      FormulaText near = textOf(other);
      if (shape(near).equals(shape(text))
          && near.tokens().get(index) instanceof Token.Reference twin
          && twin.sheet().equals(reference.sheet())
          && end.apply(twin).column() == corner.column()) {
        int step = end.apply(twin).row() - corner.row();
        if (step == other - row) {
          return Evidence.SLIDES;
        }
        evidence = step == 0 ? Evidence.STAYS : evidence;
      }
    }
    return evidence;
  }

  private boolean staysByItsPlace(int index, Token.Reference reference, Corner corner) {
    Area area = reference.area();
    if (!reference.isOn(sheet.name(), sheet.name())
        || !area.overlaps(body.withRows(0, Corner.SHEET_ROWS))) {
      return staysOutside(reference);
    }
    if (area.overlaps(body)) {
      boolean couldBeColumn = reference.end() != null || Argument.at(text, index).isOnly();
      if (body.rows() == 1
          && area.isSingle()
          && couldBeColumn
          && reference.corners().stream().noneMatch(Corner::isRowFixed)
          && (Argument.at(text, index).isList() || Argument.at(text, index).isInSumProduct())) {
        guesses.add(reference);
      }
      return false;
    }
    boolean isNextRow = corner.row() == row + 1 && sheet.isEmpty(corner.row(), area.left());
    return corner.row() != row - 1 && !isNextRow;
  }

  /** A cell beside the table or on another sheet is an assumption, unless a list goes on below. */
  private boolean staysOutside(Token.Reference reference) {
    if (neighbours().stream().anyMatch(other -> textOf(other).references().contains(reference))) {
      return true;
    }
    FormulaText alone = new FormulaText(List.of(reference));
    if (neighbours().stream()
        .anyMatch(
            other ->
                textOf(other)
                    .references()
                    .containsAll(alone.copied(other - row, 0).references()))) {
      return false;
    }
    int target = workbook.sheetIndex(reference.sheet().names(sheet.name()).get(0));
    Area area = reference.area();
    Optional<Range> place = Optional.of(new Range(target, area));
    if (target >= 0
        && area.rows() == 1
        && !workbook.sheets().get(target).isEmpty(area.top() + 1, area.left())
        && workbook.names().stream()
            .noneMatch(name -> workbook.rangeOf(name.formula()).equals(place))) {
      guesses.add(reference);
    }
    return true;
  }

  /** The nearest sample rows above and below that have a formula. */
  private List<Integer> neighbours() {
    List<Integer> rows = new ArrayList<>();
    for (int step : new int[] {-1, 1}) {
      int other = row + step;
      while (body.contains(other, column) && sheet.formula(other, column) == null) {
        other += step;
      }
      if (body.contains(other, column)) {
        rows.add(other);
      }
    }
    return rows;
  }

  private FormulaText textOf(int other) {
    Formula formula = Objects.requireNonNull(sheet.formula(other, column));
    return formula.textIn(other);
  }

  private static FormulaText shape(FormulaText formula) {
    return formula.mapReferences(reference -> new Token.Function(""));
  }
}
