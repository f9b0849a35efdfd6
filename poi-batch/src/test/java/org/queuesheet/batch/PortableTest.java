package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What {@code --formulas portable} and {@code values} write. Real hosts recalculate it elsewhere.
 */
class PortableTest extends Folder {
  private static final String ORANGE = "FFFFC599";

  private static Draft plan(Object... formulas) {
    return new Draft("Plan").named("load", "A1", 8).row("A2", formulas);
  }

  private Run portable(Draft draft, Object... more) throws IOException {
    return fill(
        Stream.concat(Stream.of(save(draft), "--formulas", "portable"), Stream.of(more)).toArray());
  }

  private static boolean isMarked(XSSFWorkbook workbook, String address) {
    var colour = cell(workbook, address).getCellStyle().getFillForegroundXSSFColor();
    return colour != null && colour.getARGBHex().equals(ORANGE);
  }

  private String allXml(String name) throws IOException {
    StringBuilder xml = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(out().resolve(name)))) {
      while (zip.getNextEntry() != null) {
        xml.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return xml.toString();
  }

  @Test
  void aCallWithNoFormIsFrozenMarkedAndListedWithAllThatRestsOnIt() throws IOException {
    Draft draft =
        plan(
                "=QUEUE(\"L\",\"M/M/1\",0.5,1)",
                "=load*QUEUE(\"LQ\",\"M/M/1\",0.5,1)",
                "=MM1_L(0.5,1)")
            .name("queue", "A2")
            .row("A3", "=queue+1")
            .row("A4", "=load+1")
            .format("A2", "0.000")
            .sheet("Other")
            .row("A1", "=SUM(Plan!A3:A4)");
    portable(draft)
        .ends(
            0,
            "plan.xlsx: Frozen, since QUEUE has no portable form: Plan!A2:B2.",
            "from a frozen cell: Plan!A3, Other!A1.");
    try (XSSFWorkbook filled = open("plan.xlsx")) {
      assertThat(cell(filled, "A2").getCellType()).isEqualTo(CellType.NUMERIC);
      assertThat(cell(filled, "A2").getNumericCellValue()).isCloseTo(1, within(1e-14));
      assertThat(cell(filled, "A2").getCellStyle().getDataFormatString()).isEqualTo("0.000");
      assertThat(cell(filled, "B2").getCellFormula()).matches("load\\*0\\.(5|4999)\\d*");
      assertThat(
              Stream.of("A1", "A2", "B2", "C2", "A3", "A4", "Other!A1")
                  .filter(one -> isMarked(filled, one)))
          .containsExactly("A2", "B2", "A3", "Other!A1");
      assertThat(filled.isSheetHidden(filled.getSheetIndex("Frozen"))).isFalse();
      assertThat(cell(filled, "Frozen!A4").getStringCellValue()).isEqualTo("Plan!A2:B2");
    }
  }

  @Test
  void aCallOutsideItsFormsRangeIsFrozenOnlyInThoseWorkbooks() throws IOException {
    portable(plan("=ERLANGB(load,5)"), "--sweep", "load=7,7.5,8.5,9.5")
        .ends(
            0,
            "plan-2.xlsx: Frozen, since the arguments of ERLANGB are outside",
            "in 2 more workbooks");
    try (XSSFWorkbook whole = open("plan-1.xlsx");
        XSSFWorkbook fraction = open("plan-4.xlsx")) {
      assertThat(whole.getNumberOfSheets()).isOne();
      assertThat(cell(whole, "A2").getCellFormula()).contains("POISSON");
      assertThat(isMarked(fraction, "A2")).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=ERLANGB(10,INDIRECT(\"A1\"))",
        "=ERLANGB_SERVERS(A1:C1*1+1,0.1)",
        "=ERLANGB(10,RAND())"
      })
  void anArgumentThatWouldChangeElsewhereFreezesItsCall(String formula) throws IOException {
    portable(plan(formula))
        .ends(0, "is random, indirect, or picks from a range by its own row: Plan!A2.");
  }

  @Test
  void aFormulaThatWouldBeTooLongForExcelIsFrozenWhole() throws IOException {
    portable(plan("=" + "ERLANGB(10,load)+".repeat(150) + "0"))
        .ends(0, "would be too long: Plan!A2.");
    try (XSSFWorkbook filled = open("plan.xlsx")) {
      assertThat(cell(filled, "A2").getNumericCellValue())
          .isCloseTo(150 * 0.121661064252952, within(1e-11));
    }
  }

  @Test
  void aPortableWorkbookIsATemplateThatNeedsNoneOfOurFunctions() throws IOException {
    portable(
            plan("=ERLANGB_SERVERS(load,0.01)+ERLANGB(1,1)")
                .name("lines", "A2")
                .sheet("QS_steps")
                .row("A1", 1))
        .ends(0);
    assertThat(allXml("plan.xlsx")).doesNotContain("QS.");
    Path again = Files.move(out().resolve("plan.xlsx"), folder.resolve("again.xlsx"));
    // The published table gives 30 lines for 20 erlangs at 1%.
    fill(again, "--set", "load=20", "--formulas", "portable").ends(0).gives("lines", 30.5);
    try (XSSFWorkbook filled = open("again.xlsx")) {
      assertThat(filled.isSheetHidden(filled.getSheetIndex("QS_steps2"))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"portable", "values"})
  void noCallIsLeftInANameARuleOrATable(String kind) throws IOException {
    Draft draft =
        plan("=need+loss")
            .row("A4", "n", "b")
            .row("A5", 3, "=ERLANGB(A5,load)")
            .table("Sizes", "A4:B5");
    draft
        .sheet
        .getTables()
        .get(0)
        .getCTTable()
        .getTableColumns()
        .getTableColumnArray(1)
        .addNewCalculatedColumnFormula()
        .setStringValue("ERLANGB(A5,load)");
    Map.of("need", "ERLANGB_SERVERS(load,0.01)", "loss", "ERLANGB(10,load)")
        .forEach(
            (text, formula) -> {
              Name name = draft.workbook.createName();
              name.setNameName(text);
              name.setRefersToFormula(formula);
            });
    var rules = draft.sheet.getSheetConditionalFormatting();
    rules.addConditionalFormatting(
        new CellRangeAddress[] {CellRangeAddress.valueOf("A1")},
        rules.createConditionalFormattingRule("ERLANGB(10,A1)>0.1"));
    fill(save(draft), "--formulas", kind).ends(0, "In the name need, ERLANGB_SERVERS is now #N/A.");
    assertThat(allXml("plan.xlsx")).doesNotContain("ERLANGB(", "ERLANGB_SERVERS(");
    Path again = Files.move(out().resolve("plan.xlsx"), folder.resolve("again.xlsx"));
    fill(again).ends(0);
    try (XSSFWorkbook filled = open("again.xlsx")) {
      assertThat(cell(filled, "A2").getNumericCellValue())
          .isCloseTo(15.121661064252952, within(1e-12));
    }
  }

  @Test
  void valuesFreezesOurCallsAndNothingElse() throws IOException {
    Draft draft =
        plan(
            "=ERLANGB(1,3)",
            "=load*ERLANGB(1,ERLANGB(1,1)*6)",
            "=load+1",
            "=SUMPRODUCT(ERLANGB(1,{1,3}))*load",
            "=IFERROR(MM1_L(load,1),\"ERLANGB(1,2)\")",
            "=QUEUE_WHY(\"MM1_L\",\"=a\"\"b\",1)&load");
    draft.sheet.setArrayFormula("ERLANGB(1,{1,-1})", CellRangeAddress.valueOf("A3:B3"));
    Run run = fill(save(draft), "--formulas", "values").ends(0);
    assertThat(run.err()).doesNotContain("Frozen");
    try (XSSFWorkbook filled = open("plan.xlsx")) {
      assertThat(
              Stream.of("A2", "B2", "C2", "D2", "E2", "A3", "B3")
                  .map(one -> cell(filled, one).toString()))
          .containsExactly(
              "0.75",
              "load*0.75",
              "load+1",
              "SUMPRODUCT({0.5,0.75})*load",
              "IFERROR(#NUM!,\"ERLANGB(1,2)\")",
              "0.5",
              "#NUM!");
      assertThat(cell(filled, "F2").getCellFormula())
          .startsWith("\"")
          .contains("=a\"\"b")
          .endsWith("\"&load");
      assertThat(filled.getNumberOfSheets()).isOne();
    }
  }

  @Test
  void contactCentreIsLiveWithoutAPatienceAndFrozenWithOne() throws IOException {
    Run run = fill("contact-centre", "--formulas", "portable", "--sweep", "patience=0,90").ends(0);
    assertThat(run.err())
        .contains("contact-centre-2.xlsx: Frozen")
        .doesNotContain("contact-centre-1.xlsx");
    try (XSSFWorkbook frozen = open("contact-centre-2.xlsx")) {
      assertThat(isMarked(frozen, frozen.getName("peak_agents").getRefersToFormula())).isTrue();
    }
  }

  @Test
  void aFormulaThatWouldHideAFormsErrorIsNamed() throws IOException {
    portable(plan("=IFERROR(1+ERLANGB(load,5),0)", "=IFERROR(1/load,0)+ERLANGB(load,5)"))
        .ends(0, "outside its range, in Plan!A2.");
  }

  @Test
  void anUnknownKindNamesTheChoices() {
    fill("contact-centre", "--formulas", "frozen")
        .ends(2, "--formulas takes one of live, portable, values");
    fill("contact-centre", "--format", "xls").ends(2, "--format takes one of xlsx, ods, pdf");
  }
}
