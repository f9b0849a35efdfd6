package org.queuesheet.batch.portable;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.Fragment;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/** A formula with calls of ours, made ready once for all the cells and workbooks that share it. */
final class Plan {
  private static final int LONGEST_INLINE = 2500;

  private static final Set<String> CHOOSERS =
      Set.of("CHOOSE", "IF", "IFERROR", "IFNA", "IFS", "INDEX", "SWITCH");

  private final Expression expression;
  private final Address first;
  private final int rows;
  private final boolean isArray;
  private final Workbook workbook;
  private final int longestInline;
  private final Map<Part, Fragment> fragments = new ConcurrentHashMap<>();

  private final Map<FormulaText, Boolean> resizable = new ConcurrentHashMap<>();

  private record Part(FormulaText text, boolean inArray) {}

  /** The text is as it reads in {@code first}, the top one of so many rows. */
  Plan(Workbook workbook, Address first, int rows, FormulaText text, boolean isArray) {
    this.workbook = workbook;
    this.first = first;
    this.rows = rows;
    this.isArray = isArray;
    expression = Expression.of(text);
    int room = Literals.LONGEST_FORMULA - 2 * text.toString().length();
    longestInline = (int) Math.min(LONGEST_INLINE, room / Math.max(1, expression.calls().count()));
  }

  Expression expression() {
    return expression;
  }

  Address first() {
    return first;
  }

  int rows() {
    return rows;
  }

  boolean isArray() {
    return isArray;
  }

  /** How long one call may be when written out in place, so that the whole formula fits. */
  int longestInline() {
    return longestInline;
  }

  /** Whether a part that is one value today may be a range with other inputs. */
  boolean mayBecomeRange(FormulaText part) {
    return resizable.computeIfAbsent(
        part, key -> picksRange(new Expansion(workbook, first).ofAll(part)));
  }

  private static boolean picksRange(FormulaText text) {
    return text.calls(Set.of("OFFSET"))
        || (text.calls(CHOOSERS) && text.tokens().stream().anyMatch(Plan::makesRange));
  }

  private static boolean makesRange(Token token) {
    return token instanceof Token.Reference cells
        ? !cells.area().isSingle()
        : token instanceof Token.Literal literal
            && (literal.text().contains("{") || literal.text().contains(":"));
  }

  /** The value of a part of the formula in one of its cells. */
  ValueEval value(FormulaText part, boolean inArray, Calculation calculation, Address cell) {
    return fragments
        .computeIfAbsent(
            new Part(part, inArray), key -> new Fragment(workbook, first, part, inArray))
        .value(calculation, cell);
  }
}
