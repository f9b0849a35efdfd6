package org.queuesheet.batch.evaluate;

import java.util.Optional;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/** A part of a formula, compiled so that its value in any cell of the column can be asked for. */
public final class Fragment {
  private final Program program;

  /** The text is as it reads in {@code cell}. */
  public Fragment(Workbook workbook, Address cell, FormulaText text, boolean inArray) {
    program = Compiler.compile(workbook, cell, text, inArray);
  }

  /** The plain reference that a structured one, or a table's name, means in a cell. */
  public static Optional<Token> cellsOfTable(Workbook workbook, Address cell, Token token) {
    if (token instanceof Token.Name name && workbook.name(name.name(), cell.sheet()).isEmpty()) {
      return TableSelector.named(workbook, name.name())
          .map(
              table ->
                  TableSelector.resolve(workbook, cell, new Token.TablePart(table.name(), "[]")));
    }
    return token instanceof Token.TablePart part
        ? Optional.of(TableSelector.resolve(workbook, cell, part))
        : Optional.empty();
  }

  /** One value or an array, with blanks as 0. Every cell must have been calculated already. */
  public ValueEval value(Calculation calculation, Address cell) {
    try {
      ValueEval value = program.code().step().run(calculation.contextFor(cell, program));
      return Elementwise.array(
          Elementwise.rows(value),
          Elementwise.columns(value),
          (row, column) -> Results.storable(Elementwise.element(value, row, column)));
    } catch (RuntimeException e) {
      throw new BadInputException(Fault.sentenceFor(e)).at(calculation.workbook().describe(cell));
    }
  }
}
