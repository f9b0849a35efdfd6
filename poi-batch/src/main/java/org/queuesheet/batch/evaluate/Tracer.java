package org.queuesheet.batch.evaluate;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.evaluate.Replay.Position;
import org.queuesheet.batch.evaluate.Suspects.InCell;
import org.queuesheet.batch.evaluate.Suspects.InOperand;
import org.queuesheet.batch.evaluate.Suspects.Suspect;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;

/**
 * Follows an error back, from call to call within a formula and from cell to cell. It works after
 * the event, so a calculation without errors pays nothing for it.
 */
final class Tracer {
  /** An error and either the cell it was read from, or the reason why the formula made it. */
  record Cause(ErrorEval error, @Nullable Address source, String reason) {}

  private final Calculation calculation;
  private final CompiledWorkbook compiled;
  private final Map<Address, CellError> traced = new HashMap<>();
  private final Map<Address, Parts> ofArrays = new HashMap<>();
  private final IdentityHashMap<Remembered, Cause> sameInEveryRow = new IdentityHashMap<>();

  Tracer(Calculation calculation, CompiledWorkbook compiled) {
    this.calculation = calculation;
    this.compiled = compiled;
  }

  /** Settles the origin of the error in a cell. */
  void blame(Address cell, CellError origin) {
    traced.put(cell, origin);
  }

  CellError trace(Address start, ErrorEval shown) {
    Set<Address> heirs = new LinkedHashSet<>();
    Address cell = start;
    ErrorEval error = shown;
    CellError origin = traced.get(cell);
    while (origin == null) {
      heirs.add(cell);
      Cause cause = causeIn(cell, error);
      Address source = cause.source();
      error = cause.error();
      if (source == null || heirs.contains(source)) {
        origin =
            new CellError(cell, error, source == null ? cause.reason() : Reasons.general(error));
      } else {
        cell = source;
        origin = traced.get(cell);
      }
    }
    for (Address heir : heirs) {
      traced.put(heir, origin);
    }
    return origin;
  }

  private Cause causeIn(Address cell, ErrorEval error) {
    Formula formula = compiled.formula(cell);
    if (formula == null) {
      return new Cause(error, null, Reasons.held(error));
    }
    Address first = Block.runningCell(cell, formula);
    Formula whole = compiled.formula(first);
    Program program = whole == null ? null : compiled.program(whole);
    if (program == null) {
      return new Cause(error, null, Reasons.general(error));
    }
    Position position =
        formula.array() != null || program.givesArray()
            ? new Position(cell.row() - first.row(), cell.column() - first.column())
            : null;
    Parts parts = ofArrays.get(first);
    if (parts == null) {
      parts = new Parts(calculation.contextFor(first, program));
      if (formula.array() != null) {
        ofArrays.put(first, parts);
      }
    }
    return causeIn(parts, program.code(), position, error);
  }

  Cause causeIn(Parts parts, Code code, @Nullable Position position, ErrorEval error) {
    if (code.function() instanceof Remembered remembered) {
      boolean hasOneCause = code.gives() == Code.Gives.VALUE && remembered.isSameInEveryRow();
      Cause known = hasOneCause ? sameInEveryRow.get(remembered) : null;
      Cause cause = known == null ? causeIn(parts, remembered.part(), position, error) : known;
      sameInEveryRow.put(remembered, cause);
      return cause;
    }
    Replay call = new Replay(parts, code, position);
    Suspects suspects = new Suspects(call);
    if (suspects.result() != error) {
      // A random number has come out otherwise, or the result is too large for a cell.
      return new Cause(error, null, Reasons.general(error));
    }
    Suspect culprit = suspects.culprit(error).orElse(null);
    if (culprit instanceof InOperand operand) {
      return causeIn(
          parts, code.operands().get(operand.place()), operand.position(), operand.error());
    }
    return culprit instanceof InCell read
        ? new Cause(read.error(), read.cell(), "")
        : new Cause(error, null, new Reasons(compiled.workbook(), call).of(error));
  }
}
