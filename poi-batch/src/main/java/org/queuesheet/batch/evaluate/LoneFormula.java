package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** Calculates a formula outside any workbook, as an array formula. Reading a cell is an error. */
public final class LoneFormula {
  private static final Address NOWHERE = new Address(0, 0, 0);
  private static final CompiledWorkbook EMPTY = new CompiledWorkbook(Workbook.EMPTY);

  private LoneFormula() {}

  /**
   * A formula's result.
   *
   * @param rows one row of one value, unless the result is an array
   * @param error the first error among them
   */
  public record Result(List<List<ValueEval>> rows, Optional<CellError> error) {}

  /** Throws where the formula cannot be read or calculated at all. */
  public static Result evaluate(String formula) {
    Program program = Compiler.compile(Workbook.EMPTY, NOWHERE, FormulaText.parse(formula), true);
    try {
      return new Calculation(EMPTY, new Values(Workbook.EMPTY)).runAlone(NOWHERE, program);
    } catch (RuntimeException e) {
      throw new BadInputException(Fault.whyPoiGaveUp(e));
    }
  }

  static Result result(ValueEval value, CellContext context) {

    List<List<ValueEval>> rows = new ArrayList<>();
    for (int row = 0; row < Elementwise.rows(value); row++) {
      rows.add(new ArrayList<>());
      for (int column = 0; column < Elementwise.columns(value); column++) {
        rows.get(row).add(Calculation.storable(Elementwise.element(value, row, column)));
      }
    }
    return new Result(
        rows,
        rows.stream()
            .flatMap(List::stream)
            .filter(ErrorEval.class::isInstance)
            .map(ErrorEval.class::cast)
            .findFirst()
            .map(context::trace));
  }
}
