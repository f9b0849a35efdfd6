package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Formula;

/** Rewrites formulas so that each reference keeps its meaning at the table's new size. */
final class Follower {
  /** Where a formula stands, which helps to tell what it means by a table's {@link OneRow}. */
  enum Use {
    CELL,
    ARRAY,
    /** A chart's series, a sparkline's data, or the choices of a validation. */
    LIST,
    /** In the table's own rows, or a label of them. */
    ROW;

    static Use of(Formula formula) {
      return formula.array() == null ? CELL : ARRAY;
    }
  }

  final Sample sample;
  final RowShift shift;
  final OneRow oneRow;

  Follower(Sample sample, int rows) {
    this.sample = sample;
    this.shift = Surroundings.shift(sample.workbook, sample.table, rows);
    this.oneRow = new OneRow(sample);
  }

  FormulaText follow(FormulaText formula, String hostSheet, Use use) {
    return follow(formula, hostSheet, use, corner -> false);
  }

  /** An end that {@code slides} with the formula's own row is left as it is. */
  FormulaText follow(FormulaText formula, String hostSheet, Use use, Predicate<Corner> slides) {
    if (shift.growth() == 0) {
      return formula;
    }
    List<Token> tokens = new ArrayList<>(formula.tokens());
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Token.Reference reference
          && reference.isOn(shift.sheetName(), hostSheet)) {
        if (reference.corners().stream().anyMatch(slides)) {
          tokens.set(i, shift.follow(reference, slides));
        } else if (oneRow.concerns(reference, hostSheet)) {
          tokens.set(
              i, meant(reference, oneRow.meaning(formula, i, reference.start().column(), use)));
        } else if (stopsShortOnPurpose(formula, reference, hostSheet)) {
          tokens.set(i, keepingDistance(reference));
        } else if (leavesOnlyBlanks(reference)) {
          tokens.set(i, lastRowOf(reference));
        } else {
          tokens.set(i, shift.follow(reference, slides));
        }
      }
    }
    return new FormulaText(tokens);
  }

  /**
   * Whether a range leaves out the last rows, whichever they are: the closing rows of its column,
   * or those that another range of the formula makes up for, as in {@code B3:B9-B2:B8}.
   */
  boolean stopsShortOnPurpose(FormulaText formula, Token.Reference reference, String hostSheet) {
    Area area = reference.area();
    int left = sample.body.bottom() - area.bottom();
    if (left <= 0 || area.rows() < 2 || !sample.isReadBy(reference, hostSheet)) {
      return false;
    }
    return formula.references().stream()
        .filter(other -> sample.isReadBy(other, hostSheet) && other.area().rows() == area.rows())
        .anyMatch(
            other ->
                (area.top() == sample.body.top() && other.area().bottom() == sample.body.bottom())
                    || (other.area().top() == area.top()
                        && sample
                            .pattern(other.area().left())
                            .filter(pattern -> pattern.closing() == left)
                            .isPresent()));
  }

  /**
   * Whether a range skips the blank opening rows of its column, and the table now has no others. A
   * blank then stands for no rows, as it does in an empty table.
   */
  private boolean leavesOnlyBlanks(Token.Reference reference) {
    Area area = reference.area();
    int opening = sample.pattern(area.left()).map(ColumnPattern::opening).orElse(0);
    return reference.end() != null
        && area.columns() == 1
        && area.top() == sample.body.top() + opening
        && area.bottom() == sample.body.bottom()
        && area.top() > shift.newLast()
        && sample.sheet.isEmpty(shift.newLast(), area.left());
  }

  private Token lastRowOf(Token.Reference range) {
    return new Token.Reference(
        range.sheet(),
        range.start().atRow(shift.newLast()),
        range.endOrStart().atRow(shift.newLast()));
  }

  private Token keepingDistance(Token.Reference reference) {
    int bottom = reference.area().bottom() + shift.growth();
    return bottom < reference.area().top()
        ? RowShift.LOST
        : new Token.Reference(
            reference.sheet(), reference.start(), reference.endOrStart().atRow(bottom));
  }

  private Token meant(Token.Reference cell, OneRow.Meaning meaning) {
    Corner last = cell.start().atRow(shift.newLast());
    return switch (meaning) {
      case ALL -> new Token.Reference(cell.sheet(), cell.start(), last);
      case LAST -> new Token.Reference(cell.sheet(), last, null);
      case FIRST, UNCLEAR -> cell;
    };
  }
}
