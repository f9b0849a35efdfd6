package org.queuesheet.batch.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionNameEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.queuesheet.batch.builtin.Cells;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Explained;
import org.queuesheet.batch.builtin.Names;
import org.queuesheet.batch.builtin.WholeColumns;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Address;

/**
 * The run of one program in one cell. It moves relative references to the cell's row, so that a
 * whole column shares its tokens.
 */
final class CellContext extends OperationEvaluationContext implements Explained, Names {
  private final Calculation calculation;
  private final WorkbookEvaluator evaluator;
  private final Address cell;
  private final Program program;
  private final int down;
  private String latestReason = "";

  CellContext(
      Calculation calculation,
      WorkbookEvaluator evaluator,
      PoiWorkbook workbook,
      Address cell,
      Program program) {
    super(evaluator, workbook, cell.sheet(), cell.row(), cell.column());
    this.calculation = calculation;
    this.evaluator = evaluator;
    this.cell = cell;
    this.program = program;
    this.down = cell.row() - program.row;
  }

  Calculation calculation() {
    return calculation;
  }

  @Override
  public void raised(ErrorEval error, String reason) {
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
    return IndirectName.reference(calculation.workbook(), cell, text).map(this::unmoved);
  }

  /** The cells of a reference that was written for this very row. */
  private ValueEval unmoved(Ptg reference) {
    Code code =
        new Code(
            new Node(reference, "", List.of(), 0),
            List.of(reference),
            Code.Gives.RANGE,
            List.of(),
            null);
    Program alone = new Program(code, Map.of(), cell.row(), false);
    return calculation.contextFor(cell, alone).run(alone.tokens);
  }

  /** Runs the program's tokens, or those of a part of it. */
  ValueEval run(Ptg[] tokens) {
    return evaluator.evaluateFormula(this, tokens);
  }

  /** The value, or that of the cell in a range that is in line with the formula. */
  ValueEval single(ValueEval value) {
    if (!Cells.isReference(value)) {
      return Elementwise.element(value, 0, 0);
    }
    try {
      return OperandResolver.getSingleValue(value, cell.row(), cell.column());
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  /** The caller picks from a range or an array itself. */
  @Override
  public boolean isSingleValue() {
    return false;
  }

  @Override
  public ValueEval getNameXEval(NameXPxg function) {
    return new FunctionNameEval(function.getNameName());
  }

  @Override
  public FreeRefFunction findUserDefinedFunction(String key) {
    return Objects.requireNonNull(program.functions.get(key));
  }

  @Override
  public ValueEval getRef3DEval(Ref3DPxg reference) {
    int row = Precedents.moved(reference.getRow(), reference.isRowRelative(), down);
    if (reference.getLastSheetName() == null
        && reference.getSheetName().equals(getWorkbook().getSheetName(cell.sheet()))) {
      return getRefEval(row, reference.getColumn());
    }
    Ref3DPxg copy = reference.copy();
    copy.setRow(row);
    return super.getRef3DEval(copy);
  }

  @Override
  public ValueEval getArea3DEval(Area3DPxg reference) {
    ValueEval cells = rowsInUse(reference);
    return reference.getLastRow() == Corner.SHEET_ROWS - 1 ? WholeColumns.of(cells) : cells;
  }

  private ValueEval rowsInUse(Area3DPxg reference) {
    if (down == 0 || Precedents.isWholeColumns(reference)) {
      return super.getArea3DEval(reference);
    }
    Area area = Precedents.area(reference, down);
    Area3DPxg copy = reference.copy();
    copy.setFirstRow(area.top());
    copy.setLastRow(area.bottom());
    return super.getArea3DEval(copy);
  }
}
