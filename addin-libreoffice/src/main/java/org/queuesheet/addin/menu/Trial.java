package org.queuesheet.addin.menu;

import static org.queuesheet.addin.menu.Uno.as;

import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XNamedRange;
import java.util.Arrays;
import java.util.Optional;
import org.queuesheet.addin.menu.Book.Result;

/**
 * Calculates expressions in one cell of a {@link Copy}, as an array formula if the cell had one. So
 * references, names and ranges mean just what they do in the cell's own formula.
 */
final class Trial {
  private final Book copy;
  private final Area cell;
  private final Optional<Area> array;

  Trial(Copy copy, Area cell, Optional<Area> array) {
    this.copy = copy.book();
    this.cell = cell;
    this.array = array;
  }

  Area cell() {
    return cell;
  }

  /** The cells that the formula fills. */
  Area extent() {
    return array.orElse(cell);
  }

  /** The cell's share of the expression's result. */
  Result of(String expression) {
    if (array.isPresent()) {
      as(XArrayFormulaRange.class, copy.range(extent())).setArrayFormula("=" + expression);
    } else {
      copy.cell(cell).setFormula("=" + expression);
    }
    return copy.result(cell);
  }

  /** The whole numbers that some expressions give, or none if any of them fails. */
  int[] counts(String... expressions) {
    Result result = of(String.join("&\" \"&", expressions));
    return result.isError()
        ? new int[0]
        : Arrays.stream(result.value().toString().split(" ", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
  }

  /** The cells that an expression stands for, if it is a reference within this document. */
  Optional<Area> reference(String expression) {
    int[] counts =
        counts(
            "IF(ISREF(%s);SHEET(%1$s);NA())".formatted(expression),
            // Of a whole column, ROW would list a million rows.
            "MIN(ROW(INDEX(%s;1;1)))".formatted(expression),
            "MIN(COLUMN(INDEX(%s;1;1)))".formatted(expression),
            "ROWS(%s)/SHEETS(%1$s)".formatted(expression),
            "COLUMNS(%s)/SHEETS(%1$s)".formatted(expression));
    return counts.length == 0
        ? Optional.empty()
        : Optional.of(new Area(counts[0] - 1, counts[1] - 1, counts[2] - 1, counts[3], counts[4]));
  }

  /** An expression as the user would type it, in their language and with their separators. */
  String asTyped(String expression) {
    of(expression);
    return new Formula((String) Uno.property(copy.cell(cell), "FormulaLocal")).text();
  }

  /** A name's expression, with its relative references moved to this cell. */
  String meaningOf(XNamedRange name) {
    // Tokens cannot carry a reference to a table, but that needs no moving.
    if (name.getContent().contains("[")) {
      return name.getContent();
    }
    array.ifPresent(area -> as(XArrayFormulaRange.class, copy.range(area)).setArrayFormula(""));
    Object corner = copy.cell(extent());
    as(XFormulaTokens.class, corner).setTokens(as(XFormulaTokens.class, name).getTokens());
    return new Formula(copy.cell(extent()).getFormula()).text();
  }
}
