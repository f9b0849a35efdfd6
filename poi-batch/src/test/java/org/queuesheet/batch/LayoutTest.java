package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DataConsolidateFunction;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFPivotTable;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Less common ways to lay out a table and what reads it. The data is 1 .. n. */
class LayoutTest extends Folder {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String TABLE = "xl/tables/table1.xml";

  private static Draft inputs(int rows) {
    Draft draft = new Draft("Plan").row("A1", "n", "result");
    for (int row = 2; row < rows + 2; row++) {
      draft.row("A" + row, 50);
    }
    return draft.table("Log", "A1:B" + (rows + 1));
  }

  private double answer(Draft draft, int rows) throws IOException {
    return fill(save(draft), counting(rows)).ends(0).numbers("answer").get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=SUM(A2)|10",
        "=MAX(A2)|4",
        "=SUMPRODUCT((A2>2)*A2)|7",
        "=COUNTIFS(A2,\">1\",B2,\"<9\")|2",
        "=SUBTOTAL(109,$A$2)|10",
        "=INDEX(B2,MATCH(3,A2,0))|6",
        "=SUM(OFFSET(A2,0,0,2))|3",
        "=SUM(counts)|10",
        "=B2|10"
      })
  void theOnlySampleRowIsReadByItsUse(String formula, double expected) throws IOException {
    Draft draft =
        inputs(1).row("B2", "=SUM(B1,A2)").name("counts", "A2").named("answer", "D1", formula);

    assertThat(answer(draft, 4)).isEqualTo(expected);
  }

  @Test
  void aNameForTheOnlySampleRowIsNoInput() throws IOException {
    Draft draft = inputs(1).name("counts", "A2").named("answer", "D1", "=SUM(counts)");
    fill(save(draft), counting(3), "--set", "counts=1").ends(2, "has no input counts");
  }

  @Test
  void theOnlySampleRowCannotShowWhetherItReadsAList() throws IOException {
    Draft draft = inputs(1).row("B2", "=A2*Shape!A2").sheet("Shape").row("A2", 1).row("A3", 2);
    fill(save(draft), counting(2)).ends(2, "Plan!B2", "Shape!A2, which could stay or move");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void rangesThatLeaveOutAnEndRowGoOnDoingSo(int rows) throws IOException {
    Draft draft = inputs(4).row("B2", "=A3-A2").row("B3", "=A4-A3").row("B4", "=A5-A4");
    draft.named("answer", "D1", "=SUMPRODUCT(A3:A5-A2:A4)+SUM(B2:B4)");
    assertThat(answer(draft, rows)).isEqualTo(2 * (rows - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 30})
  void oneArrayFormulaMayFillAColumn(int rows) throws IOException {
    Draft draft = inputs(3).named("answer", "B5", "=SUM(B2:B4)");
    draft.sheet.setArrayFormula("A2:A4*2", CellRangeAddress.valueOf("B2:B4"));
    assertThat(answer(draft, rows)).isEqualTo(rows * (rows + 1));
  }

  @Test
  void anArrayOutsideWithAResultForEachRowIsRefused() throws IOException {
    Draft draft = inputs(3).sheet("Work");
    draft.sheet.setArrayFormula("Plan!A2:A4*2", CellRangeAddress.valueOf("A1:A3"));
    fill(save(draft), counting(5)).ends(2, "Work!A1", "a result for each row");
  }

  @ParameterizedTest
  @CsvSource({"1,A8:E8", "9,A14:E14"})
  void whatIsWiderThanTheTableMovesWhole(int rows, String merged) throws IOException {
    Draft draft = inputs(3).row("D3", "rate", 10).row("A5", "=SUM(A2:A4)");
    draft.row("A8", "Note").sheet.addMergedRegion(CellRangeAddress.valueOf("A8:E8"));
    draft.row("A9", "=A5", null, null, null, "=E3").named("answer", "F9", "=PRODUCT(A9:E9)");

    assertThat(answer(draft, rows)).isEqualTo(5 * rows * (rows + 1));
    assertThat(open("plan.xlsx").getSheetAt(0).getMergedRegions())
        .containsExactly(CellRangeAddress.valueOf(merged));
  }

  @Test
  void cellsMergedInEachRowAreMergedInNewRows() throws IOException {
    Draft draft = inputs(2);
    draft.sheet.addMergedRegion(CellRangeAddress.valueOf("B2:C2"));
    draft.sheet.addMergedRegion(CellRangeAddress.valueOf("B3:C3"));

    fill(save(draft), counting(3)).ends(0);

    assertThat(open("plan.xlsx").getSheetAt(0).getMergedRegions())
        .map(CellRangeAddress::formatAsString)
        .containsExactly("B2:C2", "B3:C3", "B4:C4");
  }

  @ParameterizedTest
  @CsvSource({"2,A2:A2,A3", "6,A2:A6,A7"})
  void aRuleOfTheLastRowStaysWithTheLastRow(int rows, String others, String last)
      throws IOException {
    Draft draft = inputs(3);
    for (String[] rule : new String[][] {{"A2:A3", "A2>A3"}, {"A4", "A4>0"}}) {
      draft
          .sheet
          .getSheetConditionalFormatting()
          .addConditionalFormatting(
              new CellRangeAddress[] {CellRangeAddress.valueOf(rule[0])},
              draft.sheet.getSheetConditionalFormatting().createConditionalFormattingRule(rule[1]));
    }

    fill(save(draft), counting(rows)).ends(0);

    assertThat(Parts.of(out().resolve("plan.xlsx")).get(SHEET))
        .containsSubsequence(
            "sqref=\"" + CellRangeAddress.valueOf(others).formatAsString() + '"',
            ">A2&gt;A3<",
            "sqref=\"" + last + '"',
            ">" + last + "&gt;0<");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aRowOfNothingButTotalsIsLeftOutOfTheRange(int samples) throws IOException {
    Draft draft = inputs(samples + 1);
    String total = "A" + (samples + 2);
    draft.cell(total).setBlank();
    draft.row(total, "=SUM(A2:A" + (samples + 1) + ")", "in all").name("answer", total);

    assertThat(answer(draft, 4)).isEqualTo(10);
    assertThat(open("plan.xlsx").getTable("Log").getCTTable().getRef()).isEqualTo("A1:B5");
  }

  @Test
  void aSumTypedAmongSampleValuesLeavesTheColumnAnInput() throws IOException {
    Draft draft = inputs(3).named("answer", "D1", "=SUM(A2:A4)");
    draft.cell("A3").setCellFormula("20+30");
    assertThat(answer(draft, 4)).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ref=\"A:B\"|A1:B5",
        "ref=\"A1:B1\"|A1:B5",
        "ref=\"A2:B2\" headerRowCount=\"0\"|A2:B5"
      })
  void rangesAsCalcAllowsThemAreTables(String range, String filled) throws IOException {
    Draft draft = inputs(1).named("answer", "D1", "=SUM(A2:A2)");
    draft.cell("A2").setBlank();
    Path template =
        Parts.of(save(draft))
            .replace(TABLE, "ref=\"A1:B2\"", range)
            .replace(TABLE, "name=\"n\"", "name=\"Column1\"")
            .save(folder.resolve("plan.xlsx"));

    assertThat(fill(template, counting(4)).ends(0).numbers("answer")).containsExactly(10.0);
    assertThat(Parts.of(out().resolve("plan.xlsx")).get(TABLE)).contains(filled, "name=\"n\"");
  }

  @Test
  void aPivotTableIsEmptiedForRebuildingAndCannotBeRead() throws IOException {
    Draft draft = inputs(2).row("B2", "sample").row("B3", "sample");
    XSSFSheet source = draft.sheet;
    XSSFPivotTable pivot =
        draft
            .sheet("Pivot")
            .sheet
            .createPivotTable(
                new AreaReference("A1:B3", SpreadsheetVersion.EXCEL2007),
                new CellReference("A1"),
                source);
    pivot.addRowLabel(1);
    pivot.addColumnLabel(DataConsolidateFunction.SUM, 0);
    pivot.getPivotCacheDefinition().getCTPivotCacheDefinition().setRefreshOnLoad(false);
    pivot
        .getPivotCacheDefinition()
        .getCTPivotCacheDefinition()
        .getCacheFields()
        .getCacheFieldArray(1)
        .getSharedItems()
        .addNewS()
        .setV("sample");
    draft.row("B2", 100);

    fill(save(draft), counting(5)).ends(0);

    Parts filled = Parts.of(out().resolve("plan.xlsx"));
    assertThat(filled.get("xl/pivotCache/pivotCacheDefinition1.xml"))
        .contains("ref=\"A1:B6\"", "refreshOnLoad=\"1\"")
        .doesNotContain("sample");
    assertThat(filled.get("xl/worksheets/sheet2.xml")).doesNotContain("<v>");
    fill(save(draft.row("E1", "=B2")), counting(5), "--force")
        .ends(2, "Pivot!E1", "reads a pivot table");
  }
}
