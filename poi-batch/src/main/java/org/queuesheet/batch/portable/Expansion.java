package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.queuesheet.batch.evaluate.Fragment;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.SheetPrefix;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Workbook;

/** Replaces table references, and some names, by what they stand for in one cell. */
record Expansion(Workbook workbook, Address cell) {
  /** Far more than any workbook has, but an unused name may be defined by itself. */
  private static final int DEEPEST = 64;

  /** Gnumeric's N refuses a blank cell, unless it has a plus before it. */
  FormulaText withBlanksAsZero(FormulaText formula) {
    List<Token> tokens = new ArrayList<>(formula.tokens());
    for (int i = 2; i < tokens.size(); i++) {
      if (tokens.get(i - 2) instanceof Token.Function call
          && call.plainName().equals("N")
          && Argument.literalAt(tokens, i - 1).equals("(")
          && Argument.literalAt(tokens, i + 1).startsWith(")")
          && ofAll(new FormulaText(List.of(tokens.get(i)))).tokens().get(0)
              instanceof Token.Reference cells
          && cells.area().isSingle()) {
        tokens.set(i - 1, new Token.Literal("(+"));
      }
    }
    return new FormulaText(tokens);
  }

  /** With no table references, which Gnumeric cannot read. */
  FormulaText ofTables(FormulaText formula) {
    return new FormulaText(formula.tokens().stream().map(this::plain).toList());
  }

  /** Also with no names that hide a call of ours, or that mean something else on another sheet. */
  FormulaText ofCalls(FormulaText formula) {
    return expand(formula, this::isLocalOrCalls, 0);
  }

  /** With no names at all. */
  FormulaText ofAll(FormulaText formula) {
    return expand(formula, name -> true, 0);
  }

  private boolean isLocalOrCalls(DefinedName name) {
    FormulaText text = name.formula();
    return name.scope() != DefinedName.GLOBAL
        || Expression.hasCall(text)
        || !text.copied(1, 1).equals(text)
        || text.references().stream().anyMatch(reference -> reference.sheet().isNone())
        || text.tokens().stream()
            .anyMatch(token -> token instanceof Token.Name || token instanceof Token.TablePart);
  }

  private FormulaText expand(FormulaText formula, Predicate<DefinedName> isWanted, int depth) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : formula.tokens()) {
      Optional<DefinedName> name = nameOf(token).filter(isWanted);
      if (name.isEmpty() || depth > DEEPEST) {
        tokens.add(plain(token));
        continue;
      }
      // A name's relative references are stored as seen from A1.
      FormulaText here = name.get().formula().copied(cell.row(), cell.column());
      List<Token> meaning = expand(here, isWanted, depth + 1).tokens();
      boolean isBare = meaning.size() == 1 && meaning.get(0) instanceof Token.Reference;
      tokens.addAll(isBare ? List.of() : List.of(new Token.Literal("(")));
      tokens.addAll(meaning);
      tokens.addAll(isBare ? List.of() : List.of(new Token.Literal(")")));
    }
    return new FormulaText(tokens);
  }

  private Optional<DefinedName> nameOf(Token token) {
    return token instanceof Token.Name name
        ? workbook.name(name.name(), workbook.sheetIndex(name.sheet().names(ownSheet()).get(0)))
        : Optional.empty();
  }

  private Token plain(Token token) {
    Token plain = Fragment.cellsOfTable(workbook, cell, token).orElse(token);
    // With no sheet's name in it, a reference to its own row follows a sort.
    return !plain.equals(token)
            && plain instanceof Token.Reference cells
            && !cells.start().isRowFixed()
            && cells.isOn(ownSheet(), ownSheet())
        ? new Token.Reference(SheetPrefix.NONE, cells.start(), cells.end())
        : plain;
  }

  private String ownSheet() {
    return workbook.sheets().get(cell.sheet()).name();
  }
}
