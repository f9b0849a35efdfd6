package org.queuesheet.batch.evaluate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.SheetPrefix;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Workbook;

/**
 * Spells a formula out for POI's parser: names and table references are replaced by what they stand
 * for, and every reference names its sheet.
 */
final class Resolver {
  private static final int LONGEST = 100_000;
  private static final int DEEPEST_NAMES = 64;

  private final Workbook workbook;
  private final Address cell;
  private final StringBuilder out = new StringBuilder();
  private final Deque<DefinedName> expanding = new ArrayDeque<>();

  private Resolver(Workbook workbook, Address cell) {
    this.workbook = workbook;
    this.cell = cell;
  }

  static String spellOut(Workbook workbook, Address cell, FormulaText formula) {
    Resolver resolver = new Resolver(workbook, cell);
    resolver.append(formula);
    return resolver.out.toString();
  }

  private void append(FormulaText formula) {
    OtherFiles.refuseIn(formula.toString());
    Token before = null;
    for (Token token : formula.tokens()) {
      refuseSpill(before, token);
      before = token;
      if (token instanceof Token.Reference reference) {
        appendReference(reference);
      } else if (token instanceof Token.Name name) {
        appendName(name);
      } else if (token instanceof Token.TablePart part) {
        TableSelector.resolve(workbook, cell, part).appendTo(out, 0);
      } else if (token instanceof Token.Function function) {
        out.append(Functions.nameForParser(function.name()));
      } else {
        token.appendTo(out, 0);
      }
      if (out.length() > LONGEST) {
        throw new BadInputException("The formula is past the limit of 100,000 characters.");
      }
    }
  }

  /** The size of a spilled range follows the data in Excel, and stays as saved in Calc. */
  private static void refuseSpill(@Nullable Token before, Token token) {
    boolean isSpill =
        token instanceof Token.Function function
            ? function.name().toUpperCase(Locale.ROOT).endsWith("ANCHORARRAY")
            : before instanceof Token.Reference
                && token instanceof Token.Literal literal
                && literal.text().startsWith("#");
    if (isSpill) {
      throw new BadInputException(
          "The filler cannot follow a spilled range, such as A1#. Refer to its cells, or to a"
              + " table.");
    }
  }

  private void appendReference(Token.Reference reference) {
    int sheet = sheetOf(reference.sheet());
    SheetPrefix prefix =
        reference.sheet().isNone()
            ? SheetPrefix.of(workbook.sheets().get(sheet).name())
            : reference.sheet();
    new Token.Reference(prefix, reference.start(), reference.end()).appendTo(out, 0);
  }

  private void appendName(Token.Name token) {
    Optional<DefinedName> found = workbook.name(token.name(), sheetOf(token.sheet()));
    if (found.isEmpty()) {
      if (TableSelector.named(workbook, token.name()).isEmpty()) {
        throw new BadInputException("The name " + token.name() + " is not defined.");
      }
      TableSelector.resolve(workbook, cell, new Token.TablePart(token.name(), "[]"))
          .appendTo(out, 0);
      return;
    }
    if (expanding.contains(found.get()) || expanding.size() > DEEPEST_NAMES) {
      throw new BadInputException(
          "The name " + token.name() + " is defined by itself, or through over 64 other names.");
    }
    expanding.push(found.get());
    out.append('(');
    // A name's relative references are stored as seen from A1.
    append(found.get().formula().copied(cell.row(), cell.column()));
    out.append(')');
    expanding.pop();
  }

  private int sheetOf(SheetPrefix prefix) {
    int index = cell.sheet();
    for (String name : prefix.names(workbook.sheets().get(cell.sheet()).name())) {
      index = workbook.sheetIndex(name);
      if (index < 0) {
        throw new BadInputException("There is no sheet named " + name + ".");
      }
    }
    return index;
  }
}
