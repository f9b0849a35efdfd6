package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Tells by its use what a reference to one cell means, where a table has just one sample row. */
final class OneRow {
  enum Meaning {
    ALL,
    FIRST,
    LAST,
    UNCLEAR
  }

  private final Sample sample;

  OneRow(Sample sample) {
    this.sample = sample;
  }

  boolean concerns(Token.Reference reference, String hostSheet) {
    return sample.body.rows() == 1
        && reference.end() == null
        && sample.isReadBy(reference, hostSheet);
  }

  /** For a reference that this {@link #concerns}, or a name of one. */
  Meaning meaning(FormulaText formula, int index, int column, Follower.Use use) {
    Argument argument = Argument.at(formula, index);
    if (startsRange(formula, index)) {
      return Meaning.FIRST;
    }
    if (endsRange(formula, index)) {
      return Meaning.LAST;
    }
    if (argument.isList()
        || argument.isInSumProduct()
        || use == Follower.Use.ARRAY
        || use == Follower.Use.LIST) {
      return Meaning.ALL;
    }
    if (use == Follower.Use.ROW) {
      return Meaning.FIRST;
    }
    return accumulates(column) ? Meaning.LAST : Meaning.UNCLEAR;
  }

  /** Whether a cell only marks where a computed range starts, as in {@code B2:INDEX(B:B,n)}. */
  static boolean startsRange(FormulaText formula, int index) {
    Argument argument = Argument.at(formula, index);
    return Argument.literalAt(formula.tokens(), index + 1).startsWith(":")
        || (argument.isWhole() && argument.position() == 0 && argument.function().equals("OFFSET"));
  }

  static boolean endsRange(FormulaText formula, int index) {
    return Argument.literalAt(formula.tokens(), index - 1).endsWith(":");
  }

  /** Whether a name is for one cell of the only row. */
  boolean isNamedBy(DefinedName name) {
    return sample.body.rows() == 1
        && sample
            .workbook
            .rangeOf(name.formula())
            .filter(range -> range.area().isSingle() && sample.table.holds(range.first()))
            .isPresent();
  }

  /** For a name that this {@link #isNamedBy}: by how it is written, and by all its uses. */
  Meaning meaning(DefinedName name) {
    Token.Reference reference = name.formula().references().get(0);
    int column = reference.start().column();
    List<Meaning> uses = uses(name, column);
    boolean isColumn =
        name.isBuiltIn()
            || reference.end() != null
            || uses.contains(Meaning.ALL)
            || sample.pattern(column).isEmpty();
    if (uses.contains(Meaning.UNCLEAR) || (isColumn && uses.contains(Meaning.LAST))) {
      return Meaning.UNCLEAR;
    }
    if (isColumn) {
      return Meaning.ALL;
    }
    return accumulates(column) ? Meaning.LAST : Meaning.UNCLEAR;
  }

  private List<Meaning> uses(DefinedName name, int column) {
    Workbook workbook = sample.workbook;
    List<Meaning> uses = new ArrayList<>();
    workbook.forEachFormula(
        (cell, formula) -> {
          List<Token> tokens = formula.text().tokens();
          for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Token.Name used
                && workbook.name(used.name(), cell.sheet()).equals(Optional.of(name))) {
              Follower.Use use =
                  sample.table.holds(cell) ? Follower.Use.ROW : Follower.Use.of(formula);
              uses.add(meaning(formula.text(), i, column, use));
            }
          }
        });
    boolean isCharted =
        workbook.xmlParts().values().stream()
            .flatMap(Element::all)
            .filter(element -> element.is("f"))
            .flatMap(series -> FormulaText.parse(series.text()).tokens().stream())
            .anyMatch(
                token ->
                    token instanceof Token.Name used && used.name().equalsIgnoreCase(name.name()));
    if (isCharted) {
      uses.add(Meaning.ALL);
    }
    return uses;
  }

  /** Of a running total, only the last row says anything that the inputs do not. */
  boolean accumulates(int column) {
    return sample.pattern(column).stream()
        .flatMap(pattern -> pattern.ordinary.inTableColumns().stream())
        .anyMatch(
            read -> {
              Corner start = read.start();
              return read.end() == null
                  ? !start.isRowFixed()
                      && start.column() == column
                      && start.row() == sample.body.top() - 1
                  : start.isRowFixed() && !read.endOrStart().isRowFixed();
            });
  }
}
