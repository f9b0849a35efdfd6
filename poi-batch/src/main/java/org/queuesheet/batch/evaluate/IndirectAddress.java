package org.queuesheet.batch.evaluate;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.Indirect;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/**
 * Reads the text given to INDIRECT, where it is an address. POI does that, and needs no more of a
 * workbook for it than the names and heights of its sheets.
 */
final class IndirectAddress implements EvaluationWorkbook {
  private final Workbook workbook;
  private final WorkbookEvaluator evaluator;

  IndirectAddress(Workbook workbook) {
    this.workbook = workbook;
    this.evaluator = new WorkbookEvaluator(this, null, null);
  }

  ValueEval cellsAt(String address, boolean isA1, CellContext context) {
    Address cell = context.cell();
    ValueEval found =
        Indirect.instance.evaluate(
            new ValueEval[] {new StringEval(address), BoolEval.valueOf(isA1)},
            new OperationEvaluationContext(
                evaluator, this, cell.sheet(), cell.row(), cell.column()));
    if (found instanceof RefEval one) {
      return new CellLink(
          context.calculation(), sheetOf(address, cell), one.getRow(), one.getColumn());
    }
    return found instanceof AreaEval area
        ? RangeLink.inUse(
            context.calculation(),
            sheetOf(address, cell),
            new Area(
                area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn()))
        : found;
  }

  /** Of an address that POI has accepted. Its own answer is always the formula's sheet. */
  private Sheets sheetOf(String address, Address cell) {
    int end = address.lastIndexOf('!');
    String name = address.substring(0, Math.max(end, 0));
    int sheet =
        end < 0
            ? cell.sheet()
            : workbook.sheetIndex(
                name.startsWith("'") ? name.substring(1, end - 1).replace("''", "'") : name);
    return new Sheets(sheet, sheet);
  }

  static UnsupportedOperationException notNeeded() {
    return new UnsupportedOperationException(
        "POI does not need this to parse a formula or an address");
  }

  @Override
  public String getSheetName(int index) {
    return workbook.sheets().get(index).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    throw notNeeded();
  }

  @Override
  public int getSheetIndex(String name) {
    return workbook.sheetIndex(name);
  }

  @Override
  public EvaluationSheet getSheet(int index) {
    return new Unread();
  }

  @Override
  public ExternalSheet getExternalSheet(String first, @Nullable String last, int workbookNumber) {
    return last == null
        ? new ExternalSheet(null, first)
        : new ExternalSheetRange(null, first, last);
  }

  @Override
  public ExternalSheet getExternalSheet(int index) {
    throw notNeeded();
  }

  /** Names are spelled out before POI sees them. */
  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    return null;
  }

  @Override
  public EvaluationName getName(NamePtg token) {
    throw notNeeded();
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    throw notNeeded();
  }

  @Override
  public UDFFinder getUDFFinder() {
    return new AggregatingUDFFinder();
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public void clearAllCachedResultValues() {}

  @Override
  public int convertFromExternSheetIndex(int index) {
    throw notNeeded();
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    throw notNeeded();
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbookNumber) {
    throw notNeeded();
  }

  @Override
  public String resolveNameXText(NameXPtg token) {
    throw notNeeded();
  }

  private static final class Unread implements EvaluationSheet {
    @Override
    public EvaluationCell getCell(int row, int column) {
      throw notNeeded();
    }

    @Override
    public int getLastRowNum() {
      return Corner.SHEET_ROWS - 1;
    }

    @Override
    public boolean isRowHidden(int row) {
      throw notNeeded();
    }

    @Override
    public void clearAllCachedResultValues() {}
  }
}
