package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table that grows and shrinks. The data is 1 .. n, whose sums are known. */
class TableTest extends Folder {
  private static final String LOG = "'Bob''s log'!";

  /** The summary comes first, so that it asks for the end of the running column first. */
  private static Draft ledger() {
    Draft draft =
        new Draft("Summary")
            .named("closing", "A1", "=" + LOG + "C6")
            .named("by_range", "A2", "=SUM(" + LOG + "A3:A6)")
            .named("by_name", "A3", "=SUM(counts)")
            .named("by_table", "A4", "=SUM(Log[n])+ROWS(Log)")
            .sheet("Bob's log")
            .named("factor", "B1", 2)
            .row("A2", "n", "scaled", "running", "so far", "share");
    for (int row = 3; row <= 6; row++) {
      draft.row(
          "A" + row,
          100,
          "=Log[[#This Row],[n]]*B1",
          row == 3 ? "=A3" : "=C" + (row - 1) + "+A" + row,
          "=SUM($A$3:A" + row + ")",
          "=A" + row + "/A8");
    }
    return draft
        .table("Log", "A2:E6")
        .name("counts", "A3:A6")
        .named("total", "A8", "=SUM(A3:A6)")
        .named("shares", "E8", "=SUM(E3:E6)")
        .row("A9", "The end");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 1500})
  void allThatRefersToItFollows(int rows) throws IOException {
    double sum = rows * (rows + 1) / 2.0;
    int last = rows + 2;

    Run run = fill(save(ledger()), counting(rows)).ends(0);

    for (String output : new String[] {"closing", "by_range", "by_name", "total"}) {
      assertThat(run.numbers(output)).as(output).containsExactly(sum);
    }
    assertThat(run.numbers("by_table")).containsExactly(sum + rows);
    assertThat(run.numbers("shares").get(0)).isBetween(1 - 1e-12, 1 + 1e-12);
    XSSFWorkbook filled = open("plan.xlsx");
    assertThat(filled.getTable("Log").getCTTable().getRef()).isEqualTo("A2:E" + last);
    assertThat(cell(filled, LOG + "B" + last).getNumericCellValue()).isEqualTo(2 * rows);
    assertThat(cell(filled, LOG + "D" + last).getCellFormula())
        .isEqualTo("SUM($A$3:A" + last + ")");
    assertThat(cell(filled, LOG + "D" + last).getNumericCellValue()).isEqualTo(sum);
    assertThat(cell(filled, LOG + "A" + (last + 3)).getStringCellValue()).isEqualTo("The end");
    assertThat(filled.getSheetAt(1).getLastRowNum()).isEqualTo(last + 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void rulesCommentsDrawingsAndThePrintAreaFollow(int rows) throws IOException {
    Draft draft = ledger();
    XSSFSheet sheet = draft.sheet;
    DataValidationHelper helper = sheet.getDataValidationHelper();
    sheet.addValidationData(
        helper.createValidation(
            helper.createCustomConstraint("A3<$A$8"), new CellRangeAddressList(2, 5, 0, 0)));
    sheet
        .getSheetConditionalFormatting()
        .addConditionalFormatting(
            new CellRangeAddress[] {CellRangeAddress.valueOf("A3:E6")},
            sheet
                .getSheetConditionalFormatting()
                .createConditionalFormattingRule("$A3=MAX($A$3:$A$6)"));
    sheet.addMergedRegion(CellRangeAddress.valueOf("A9:C9"));
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    drawing.createSimpleShape(drawing.createAnchor(0, 0, 0, 0, 0, 10, 3, 14));
    drawing
        .createCellComment(drawing.createAnchor(0, 0, 0, 0, 0, 7, 2, 9))
        .setString("On the total");
    draft.workbook.setPrintArea(1, "A1:E9");

    fill(save(draft), counting(rows)).ends(0);

    int last = rows + 2;
    XSSFWorkbook filled = open("plan.xlsx");
    XSSFSheet log = filled.getSheetAt(1);
    assertThat(log.getDataValidations().get(0).getRegions().getCellRangeAddress(0).formatAsString())
        .isEqualTo("A3:A" + last);
    assertThat(log.getDataValidations().get(0).getValidationConstraint().getFormula1())
        .isEqualTo("A3<$A$" + (last + 2));
    assertThat(log.getCTWorksheet().getConditionalFormattingArray(0).xmlText())
        .contains("A3:E" + last, "$A3=MAX($A$3:$A$" + last + ")");
    assertThat(log.getMergedRegion(0).getFirstRow()).isEqualTo(last + 2);
    assertThat(log.getCellComment(new CellAddress(last + 1, 0)).getClientAnchor().getRow1())
        .isEqualTo(last + 1);
    assertThat(log.getDrawingPatriarch().getCTDrawing().getTwoCellAnchorArray(0).getTo().getRow())
        .isEqualTo(last + 8);
    assertThat(filled.getPrintArea(1)).endsWith("E" + (last + 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void whatStandsBesideItStaysWhereItIs(int rows) throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "n", "scaled")
            .named("factor", "D3", 10)
            .named("twice", "D6", "=2*B5");
    IntStream.rangeClosed(2, 4).forEach(row -> draft.row("A" + row, 5, "=A" + row + "*factor"));
    draft.table("Log", "A1:B4").row("B5", "=SUM(B2:B4)");

    assertThat(fill(save(draft), counting(rows)).ends(0).numbers("twice"))
        .containsExactly(10.0 * rows * (rows + 1));

    XSSFWorkbook filled = open("plan.xlsx");
    assertThat(cell(filled, "D3").getNumericCellValue()).isEqualTo(10);
    assertThat(cell(filled, "D6").getCellFormula()).isEqualTo("2*B" + (rows + 2));
    fill(save(draft.row("F9", "=SUM(A4:D4)")), counting(rows), "--force")
        .ends(2, "Plan!F9", "A4:D4");
  }

  @Test
  void aTableOfOneRowWithTotalsGrows() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "n", "double")
            .row("A2", 9, "=[@n]*2")
            .row("A3", "=SUBTOTAL(109,A2:A2)", "=SUBTOTAL(109,Log[double])");
    draft
        .table("Log", "A1:B3")
        .named("all", "A5", "=SUBTOTAL(9,A2:B3)")
        .named("doubled", "B5", "=Log[[#Totals],[double]]");
    draft.workbook.getTable("Log").getCTTable().setTotalsRowCount(1);

    Run run = fill(save(draft), counting(4)).ends(0);

    assertThat(run.numbers("all")).containsExactly(30.0);
    assertThat(run.numbers("doubled")).containsExactly(20.0);
  }

  @Test
  void theBlankRowOfAnEmptyTableDoesNotCount() throws IOException {
    Draft draft =
        ledger().row("B3", "=A3+1").row("B4", "=A4+1").row("B5", "=A5+1").row("B6", "=A6+1");
    draft.named("padded", "B8", "=SUM(B3:B6)").named("results", "C8", "=COUNTA(A3:E6)");

    Run run = fill(save(draft), counting(0)).ends(0, "table is empty");

    for (String output : new String[] {"total", "padded", "shares", "results", "by_table"}) {
      assertThat(run.numbers(output)).as(output).containsExactly(0.0);
    }
    assertThat(open("plan.xlsx").getTable("Log").getCTTable().getRef()).isEqualTo("A2:E3");
  }

  @Test
  void byMakesAWorkbookForEachValueWithItsOwnInputs() throws IOException {
    Path data =
        csv(
            "site,n,factor,region,who",
            "York,1,,north,a",
            "Bath,5,3,south,b",
            "York,2,10,north,c",
            "Bath,,3,south,d");

    Run run = fill(save(ledger()), data, "--by", "Site").ends(0);

    assertThat(run.out()).startsWith("site,factor,region,closing,");
    assertThat(run.column("site")).containsExactly("York", "Bath");
    assertThat(run.numbers("total")).containsExactly(3.0, 5.0);
    assertThat(cell(open("York.xlsx"), LOG + "B4").getNumericCellValue()).isEqualTo(20);
    assertThat(cell(open("Bath.xlsx"), LOG + "A4").getCellType()).isEqualTo(CellType.BLANK);
  }

  @Test
  void aGroupThatContradictsItselfOrHasNoNameFails() throws IOException {
    Path data = csv("site,n,factor", "York,1,2", "York,2,3", "Bath,1,2", ",1,2");
    fill(save(ledger()), data, "--by", "site")
        .ends(
            1,
            "line 3, column factor: \"3\" differs from line 2",
            "line 5, column site: it is blank");
    assertThat(written()).containsExactly("Bath.xlsx");
  }
}
