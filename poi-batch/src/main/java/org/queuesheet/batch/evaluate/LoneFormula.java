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

  /** Makes POI load its parser, its logger and its list of functions. */
  public static void loadParser() {
    Node.parse("IF(1,1)");
  }

  /** Throws where the formula cannot be read or calculated at all. */
  public static Result evaluate(String formula) {
    Program program = Compiler.compile(Workbook.EMPTY, NOWHERE, FormulaText.parse(formula), true);
    try {
      Calculation calculation = new Calculation(EMPTY, new Values(Workbook.EMPTY));
      return result(calculation.contextFor(NOWHERE, program), program);
    } catch (RuntimeException e) {
      throw new BadInputException(Fault.sentenceFor(e));
    }
  }

  private static Result result(CellContext context, Program program) {
    ValueEval value = program.code().step().run(context);
    List<List<ValueEval>> rows = new ArrayList<>();
    Optional<CellError> firstError = Optional.empty();
    for (int row = 0; row < Elementwise.rows(value); row++) {
      rows.add(new ArrayList<>());
      for (int column = 0; column < Elementwise.columns(value); column++) {
        ValueEval element = Results.storable(Elementwise.element(value, row, column));
        rows.get(row).add(element);
        if (firstError.isEmpty() && element instanceof ErrorEval error) {
          firstError =
              Optional.of(explain(context, program, new Replay.Position(row, column), error));
        }
      }
    }
    return new Result(rows, firstError);
  }

  private static CellError explain(
      CellContext context, Program program, Replay.Position position, ErrorEval error) {
    Tracer.Cause cause =
        context.calculation().tracer().causeIn(new Parts(context), program.code(), position, error);
    return new CellError(
        NOWHERE,
        cause.error(),
        cause.source() == null ? cause.reason() : Reasons.general(cause.error()));
  }
}
