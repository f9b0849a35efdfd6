package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.workbook.Address;

/** A cell as POI sees it: a plain value, calculated when POI first asks for its type. */
final class PoiCell implements EvaluationCell {
  private static final Ptg SUBTOTAL = FuncVarPtg.create("SUBTOTAL", 2);

  private final Calculation calculation;
  private final CompiledWorkbook compiled;
  private final EvaluationSheet sheet;
  private final Address address;
  private @Nullable ValueEval value;

  PoiCell(
      Calculation calculation, CompiledWorkbook compiled, EvaluationSheet sheet, Address address) {
    this.calculation = calculation;
    this.compiled = compiled;
    this.sheet = sheet;
    this.address = address;
  }

  /**
   * SUBTOTAL skips cells that hold a SUBTOTAL, and POI knows those only by their tokens. So such a
   * cell shows as a formula: its value, then a jump over a SUBTOTAL token.
   */
  Ptg[] subtotalTokens() {
    return new Ptg[] {
      new NumberPtg(getNumericCellValue()), AttrPtg.createSkip(SUBTOTAL.getSize() - 1), SUBTOTAL
    };
  }

  @Override
  public CellType getCellType() {
    CellType type = getCachedFormulaResultType();
    return type == CellType.NUMERIC && compiled.callsSubtotal(address) ? CellType.FORMULA : type;
  }

  @Override
  public CellType getCachedFormulaResultType() {
    ValueEval shown = value();
    if (shown instanceof NumberEval) {
      return CellType.NUMERIC;
    }
    if (shown instanceof StringEval) {
      return CellType.STRING;
    }
    if (shown instanceof BoolEval) {
      return CellType.BOOLEAN;
    }
    return shown instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
  }

  @Override
  public double getNumericCellValue() {
    return ((NumberEval) value()).getNumberValue();
  }

  @Override
  public String getStringCellValue() {
    return ((StringEval) value()).getStringValue();
  }

  @Override
  public boolean getBooleanCellValue() {
    return ((BoolEval) value()).getBooleanValue();
  }

  @Override
  public int getErrorCellValue() {
    return ((ErrorEval) value()).getErrorCode();
  }

  @Override
  public Object getIdentityKey() {
    return address;
  }

  @Override
  public EvaluationSheet getSheet() {
    return sheet;
  }

  @Override
  public int getRowIndex() {
    return address.row();
  }

  @Override
  public int getColumnIndex() {
    return address.column();
  }

  /** Array formulas are compiled to work element by element, so POI need not know of them. */
  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return false;
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    throw new IllegalStateException("Not an array formula");
  }

  private ValueEval value() {
    if (value == null) {
      value = calculation.read(address);
    }
    return value;
  }
}
