package org.queuesheet.batch.evaluate;

import java.util.Optional;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Cells;
import org.queuesheet.batch.builtin.Context;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/** The run of one program in one cell. */
final class CellContext implements Context {
  private final Calculation calculation;
  private final Address cell;
  private final int down;
  private String latestReason = "";

  /** The program's relative references hold as they are in {@code writtenRow}. */
  CellContext(Calculation calculation, Address cell, int writtenRow) {
    this.calculation = calculation;
    this.cell = cell;
    this.down = cell.row() - writtenRow;
  }

  Calculation calculation() {
    return calculation;
  }

  /** How far relative references move, so that a whole column shares one program. */
  int down() {
    return down;
  }

  @Override
  public Workbook workbook() {
    return calculation.workbook();
  }

  @Override
  public Address cell() {
    return cell;
  }

  @Override
  public void raised(String reason) {
    latestReason = reason;
  }

  /** What a built-in function said of its error since this was last asked; empty if nothing. */
  String takeReason() {
    String reason = latestReason;
    latestReason = "";
    return reason;
  }

  @Override
  public Optional<ValueEval> cellsCalled(String text) {
    return IndirectName.reference(workbook(), cell, text)
        .map(
            reference ->
                Steps.leaf(workbook(), reference)
                    .run(new CellContext(calculation, cell, cell.row())));
  }

  @Override
  public ValueEval cellsAt(String address, boolean isA1) {
    return calculation.memory().addresses().cellsAt(address, isA1, this);
  }

  /** The value, or that of the cell in a range that is in line with the formula. */
  ValueEval single(ValueEval value) {
    if (value instanceof NumberEval) {
      return value;
    }
    if (value instanceof CellLink || !Cells.isReference(value)) {
      return Elementwise.element(value, 0, 0);
    }
    try {
      return OperandResolver.getSingleValue(value, cell.row(), cell.column());
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }
}
