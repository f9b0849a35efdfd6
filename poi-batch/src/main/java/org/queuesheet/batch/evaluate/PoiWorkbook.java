package org.queuesheet.batch.evaluate;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Host;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/** A {@link Calculation} as POI's evaluator sees it. */
final class PoiWorkbook implements EvaluationWorkbook, Host {
  private static final UDFFinder NO_FUNCTIONS = new AggregatingUDFFinder();

  private final Calculation calculation;
  private final CompiledWorkbook compiled;
  private final Workbook workbook;
  private final List<PoiSheet> sheets;

  PoiWorkbook(Calculation calculation, CompiledWorkbook compiled) {
    this.calculation = calculation;
    this.compiled = compiled;
    this.workbook = compiled.workbook();
    this.sheets = IntStream.range(0, workbook.sheets().size()).mapToObj(PoiSheet::new).toList();
  }

  static UnsupportedOperationException onlyForXls() {
    return new UnsupportedOperationException("POI needs this only for xls files");
  }

  @Override
  public Workbook workbook() {
    return workbook;
  }

  @Override
  public String getSheetName(int index) {
    return workbook.sheets().get(index).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((PoiSheet) sheet).index;
  }

  @Override
  public int getSheetIndex(String name) {
    return workbook.sheetIndex(name);
  }

  @Override
  public EvaluationSheet getSheet(int index) {
    return sheets.get(index);
  }

  @Override
  public ExternalSheet getExternalSheet(String first, @Nullable String last, int workbookNumber) {
    return last == null
        ? new ExternalSheet(null, first)
        : new ExternalSheetRange(null, first, last);
  }

  @Override
  public ExternalSheet getExternalSheet(int index) {
    throw onlyForXls();
  }

  /** Names are spelled out before POI sees them. */
  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    return null;
  }

  @Override
  public EvaluationName getName(NamePtg token) {
    throw onlyForXls();
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    return ((PoiCell) cell).subtotalTokens();
  }

  @Override
  public UDFFinder getUDFFinder() {
    return NO_FUNCTIONS;
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public void clearAllCachedResultValues() {}

  @Override
  public int convertFromExternSheetIndex(int index) {
    throw onlyForXls();
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    throw onlyForXls();
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbookNumber) {
    throw onlyForXls();
  }

  @Override
  public String resolveNameXText(NameXPtg token) {
    throw onlyForXls();
  }

  private final class PoiSheet implements EvaluationSheet {
    private final int index;

    PoiSheet(int index) {
      this.index = index;
    }

    @Override
    public EvaluationCell getCell(int row, int column) {
      return new PoiCell(calculation, compiled, this, new Address(index, row, column));
    }

    /** POI cuts whole columns off here. One figure for all sheets keeps their sizes equal. */
    @Override
    public int getLastRowNum() {
      return compiled.lastRow();
    }

    @Override
    public boolean isRowHidden(int row) {
      return workbook.sheets().get(index).row(row).isHidden();
    }

    @Override
    public void clearAllCachedResultValues() {}
  }
}
