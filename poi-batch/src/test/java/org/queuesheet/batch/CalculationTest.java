package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Reading and calculating a template's formulas. */
class CalculationTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=_xlfn.LET(x,1,x)|The filler has no function LET",
        "=ERLANGZ(1,2)|The filler has no function ERLANGZ",
        "=missing+1|The name missing is not defined",
        "=Elsewhere!A1|There is no sheet named Elsewhere",
        "=[1]Prices!A1|The formula links to another file",
        "=1+|The formula cannot be read",
        "=B3+1|The formula depends on its own result"
      })
  void whatCannotBeCalculatedIsRefusedByCell(String formula, String sentence) throws IOException {
    fill(save(new Draft("Plan").row("B2", formula).row("B3", "=IFERROR(B2,0)")))
        .ends(2, "plan.xlsx: Plan!B2: " + sentence);
    assertThat(written()).isEmpty();
  }

  @Test
  void aCycleThatOnlySomeDataOpensFailsThatScenario() throws IOException {
    Path template =
        save(
            new Draft("Plan")
                .named("loop", "A1", 0)
                .named("result", "A2", "=IF(loop>0,A3,7)")
                .row("A3", "=A2"));
    assertThat(fill(template, csv("loop", "1", "0")).ends(1, "line 2", "circular").column("result"))
        .containsExactly("", "7");
  }

  @Test
  void anErrorIsReportedWhereItArises() throws IOException {
    Draft draft =
        new Draft("Plan")
            .named("result", "A1", "=IFERROR(A2,0)+SUM(ERLANGB(A3:A4,1))")
            .row("A2", "=1/0")
            .row("A3", 1)
            .row("A4", "=MM1_L(2,1)");
    fill(save(draft)).ends(1, "Plan!A4 gives #NUM! MM1_L: There is no steady state");
  }

  @Test
  void anErrorThatNoOutputNeedsIsAWarning() throws IOException {
    Run run =
        fill(
            save(
                new Draft("Plan").named("result", "A1", "=1").row("A2", "=NA()", "=1/0", "=B2+1")));
    assertThat(run.ends(0, "Plan!B2 gives #DIV/0!").err()).doesNotContain("#N/A", "C2");
    assertThat(cell(open("plan.xlsx"), "C2").getErrorCellString()).isEqualTo("#DIV/0!");
  }

  @Test
  void aLongChainNeedsNoDeepStack() throws IOException {
    Draft draft = new Draft("Plan").name("length", "A1");
    for (int row = 1; row <= 20_000; row++) {
      draft.row("A" + row, "=IFERROR(A" + (row + 1) + ",-1)+1");
    }
    assertThat(fill(save(draft), "--no-workbooks").ends(0).numbers("length"))
        .containsExactly(20_000.0);
  }

  @Test
  void sharedFormulasAndStaleResultsAreRecalculated() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", 1, 2)
            .row("A2", "=A1*10", "=")
            .row("A3", "=", "=")
            .name("corner", "B3");
    for (String address : new String[] {"A2", "B2", "A3", "B3"}) {
      CTCellFormula formula = draft.cell(address).getCTCell().getF();
      formula.setT(STCellFormulaType.SHARED);
      formula.setSi(0);
      draft.cell(address).getCTCell().setV("-1");
    }
    draft.cell("A2").getCTCell().getF().setRef("A2:B3");

    assertThat(fill(save(draft)).ends(0).numbers("corner")).containsExactly(200.0);
    assertThat(cell(open("plan.xlsx"), "B3").getCellFormula()).isEqualTo("B2*10");
  }

  @Test
  void namesMayBelongToASheetHoldFormulasOrPointAtNoCell() throws IOException {
    Draft draft =
        new Draft("One")
            .named("rate", "A1", 2)
            .named("result", "A2", "=rate+Two!A2+lost")
            .name("spare", "F9");
    draft.workbook.getName("rate").setSheetIndex(0);
    draft.sheet("Two").named("rate", "A1", 30).row("A2", "=rate").name("lost", "A1");
    draft.workbook.getName("lost").setRefersToFormula("ERLANGB(1,1)+One!$F$9");

    Run run = fill(save(draft), "--set", "One!rate=4", "--set", "spare=100").ends(0);

    assertThat(run.numbers("result")).containsExactly(134.5);
    assertThat(open("plan.xlsx").getName("lost").getRefersToFormula()).startsWith("QS.ERLANGB(");
  }

  @Test
  void anXltxGivesAnXlsxAndUntouchedPartsKeepTheirBytes() throws Exception {
    Draft draft =
        new Draft("Plan")
            .named("result", "A1", "=Notes!A1*2")
            .sheet("Notes")
            .row("A1", 21, "as it was");
    draft
        .workbook
        .getPackagePart()
        .setContentType(
            "application/vnd.openxmlformats-officedocument.spreadsheetml.template.main+xml");
    Path template = draft.save(folder.resolve("plan.xltx"));

    assertThat(fill(template).ends(0).numbers("result")).containsExactly(42.0);

    XSSFWorkbook filled = open("plan.xlsx");
    assertThat(filled.getPackagePart().getContentType()).endsWith(".sheet.main+xml");
    try (ZipFile before = new ZipFile(template.toFile());
        ZipFile after = new ZipFile(out().resolve("plan.xlsx").toFile())) {
      for (String part : new String[] {"xl/styles.xml", "xl/worksheets/sheet2.xml"}) {
        assertThat(after.getInputStream(after.getEntry(part)))
            .hasSameContentAs(before.getInputStream(before.getEntry(part)));
      }
    }
  }

  @Test
  void datesCountFrom1904WhereTheWorkbookSaysSo() throws IOException {
    Draft draft =
        new Draft("Plan")
            .named("day", "A1", 0)
            .format("A1", "yyyy-mm-dd")
            .named("serial", "A2", "=day");
    draft.workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    assertThat(fill(save(draft), "--set", "day=1904-01-11").numbers("serial"))
        .containsExactly(10.0);
    assertThat(fill(save(draft.named("year", "A3", "=YEAR(day)")), "--force").numbers("year"))
        .containsExactly(1904.0);
  }
}
