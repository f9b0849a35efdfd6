package org.queuesheet.batch.evaluate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionNameEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Explained;
import org.queuesheet.batch.builtin.WholeColumns;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Address;

/**
 * The run of one program in one cell. It moves relative references to the cell's row, so that a
 * whole column shares its tokens, and it remembers where errors came from.
 */
final class CellContext extends OperationEvaluationContext implements Explained {
  private final Address cell;
  private final Program program;
  private final int down;
  private @Nullable Map<FormulaError, CellError> latestErrors;

  CellContext(WorkbookEvaluator evaluator, PoiWorkbook workbook, Address cell, Program program) {
    super(evaluator, workbook, cell.sheet(), cell.row(), cell.column());
    this.cell = cell;
    this.program = program;
    this.down = cell.row() - program.row;
  }

  /** Notes an error that a function gave. */
  @Override
  public void raised(ErrorEval error, String reason) {
    met(error, new CellError(cell, error, reason));
  }

  /** Notes an error that this formula read from another cell. */
  void met(ErrorEval error, CellError source) {
    if (latestErrors == null) {
      latestErrors = new EnumMap<>(FormulaError.class);
    }
    latestErrors.put(FormulaError.forInt(error.getErrorCode()), source);
  }

  /** Turns one error into another that has the same source. */
  ErrorEval becomes(ErrorEval error, ErrorEval other) {
    met(other, trace(error));
    return other;
  }

  /** The source of an error in the result: the last one met with its code, or else this formula. */
  CellError trace(ErrorEval error) {
    CellError met =
        latestErrors == null ? null : latestErrors.get(FormulaError.forInt(error.getErrorCode()));
    return met == null ? CellError.unexplained(cell, error) : met;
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
