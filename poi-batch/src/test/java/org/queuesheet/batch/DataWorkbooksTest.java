package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data in xlsx and ods files. */
class DataWorkbooksTest extends Echoes {
  private static final String ODS =
      """
      <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
        xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
        xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
      <office:body><office:spreadsheet><table:table table:name="Data">
      <table:table-row><table:table-cell><text:p>one</text:p></table:table-cell>
      <table:table-cell><text:p>two</text:p></table:table-cell>
      <table:table-cell><text:p>note</text:p></table:table-cell></table:table-row>
      <table:table-row table:number-rows-repeated="%d">
      <table:table-cell table:number-columns-repeated="2" office:value-type="float"
        office:value="1.234"><text:p>1,23</text:p></table:table-cell>
      <table:table-cell><office:annotation><text:p>aside</text:p></office:annotation>
      <text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p><text:p>c</text:p>
      </table:table-cell></table:table-row>
      <table:table-row table:number-rows-repeated="1000000">
      <table:table-cell table:number-columns-repeated="16384"/></table:table-row>
      </table:table></office:spreadsheet></office:body></office:document-content>\
      """;

  private Path xlsx(Draft draft) throws IOException {
    return draft.save(folder.resolve("data.xlsx"));
  }

  private Path ods(int repeats) throws IOException {
    Path file = folder.resolve("data.ods");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(ODS.formatted(repeats).getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "General|1.234|0.00|1.234",
        "General|0.30000000000000004|0|0.30000000000000004",
        "0%|1.5|0%|1.5",
        "General|80|0%|0.8",
        "h:mm:ss|0.002141203703703704|0|185",
        "mm:ss|0.002141203703703704|0|185",
        "h:mm|0.125|0|10800",
        "h:mm|46000.25|hh:mm|0.25",
        "[h]:mm|1.5|[h]:mm|1.5",
        "m/d/yy|46054|yyyy-mm-dd|46054",
        "m/d/yy h:mm|46054.75|yyyy-mm-dd|46054.75"
      })
  void aStoredValueIsNeverInDoubt(String stored, double value, String wanted, double expected)
      throws IOException {
    Path data = xlsx(new Draft("Data").row("A1", "given").row("A2", value).format("A2", stored));
    assertThat(fill(echo(wanted), data).ends(0).numbers("echo")).containsExactly(expected);
  }

  @Test
  void datesCountFromTheirOwnWorkbooksFirstDay() throws IOException {
    Draft draft = new Draft("Data").row("A1", "given").row("A2", 10).format("A2", "d/m/yy");
    draft.workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    assertThat(fill(echo("d/m/yy"), xlsx(draft)).ends(0).numbers("echo")).containsExactly(1472.0);
  }

  @Test
  void titlesMergedCellsCodesAndTextForNumbersAreRead() throws IOException {
    Draft draft =
        new Draft("Cover")
            .row("A1", "Report")
            .sheet("Data")
            .row("A1", "March")
            .row("B3", "code", "one", null, "two")
            .row("B4", 7, 10, null, "2,5")
            .format("B4", "000")
            .row("B6", "=1+1", null, null, 1.5)
            .row("B7", "Total", 10, null, 4);
    draft.cell("B6").setCellValue("x");
    draft.sheet.addMergedRegion(CellRangeAddress.valueOf("C4:C6"));
    Run run = fill(adder(), xlsx(draft)).ends(0, "its sheet Data", "row 7 is a total");
    assertThat(run.numbers("sum")).containsExactly(12.5, 11.5);
    assertThat(run.column("code")).containsExactly("007", "x");
  }

  @Test
  void errorsAndFormulasWithNoResultAreBadValues() throws IOException {
    Draft draft = new Draft("Data").row("A1", "one").row("A2", "=1+1").row("A4", 3);
    draft.cell("A3").setCellErrorValue(FormulaError.DIV0);
    fill(adder(), xlsx(draft))
        .ends(
            1, "row 2, column one: it is a formula", "row 3, column one: it is the error #DIV/0!");
    assertThat(written()).containsExactly("plan-3.xlsx");
  }

  @Test
  void ofSheetsThatFitAlikeOneMustBeChosen() throws IOException {
    Draft draft =
        new Draft("May").row("A1", "one").row("A2", 5).sheet("June").row("A1", "one").row("A2", 6);
    fill(adder(), xlsx(draft)).ends(2, "May, June", "--sheet");
    fill(adder(), xlsx(draft), "--sheet", "Jun").ends(2, "Did you mean June?");
    assertThat(fill(adder(), xlsx(draft), "--sheet", "june").numbers("sum")).containsExactly(6.0);
    draft.workbook.setSheetHidden(1, true);
    assertThat(fill(adder(), xlsx(draft), "--force").numbers("sum")).containsExactly(5.0);
  }

  @Test
  void odsRowsAndCellsRepeat() throws IOException {
    Run run = fill(adder(), ods(2)).ends(0);
    assertThat(run.numbers("sum")).containsExactly(2.468, 2.468);
    assertThat(run.column("note")).containsOnly("a  b\nc");
    fill(adder(), ods(2_000_000_000)).ends(2, "data.ods: It is past the limit of 5,000,000 rows");
  }

  @Test
  void aDamagedWorkbookIsRefusedOrReadRight() throws IOException {
    byte[] sound = Files.readAllBytes(xlsx(new Draft("Data").row("A1", "one").row("A2", 123_456)));
    Path template = adder();
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Run run = fill(template, Files.write(folder.resolve("torn.xlsx"), bytes), "--no-workbooks");
      if (run.status() != 2) {
        assertThat(run.ends(0).numbers("sum")).containsExactly(123_456.0);
      }
    }
  }

  @Test
  void zerosThatStandInForResultsAreBadValues() throws IOException {
    Draft draft = new Draft("Data").row("A1", "one").row("A2", "=1-1").row("A3", "=1+1");
    draft.row("A4", 0).cell("A2").setCellValue(0);
    draft.cell("A3").setCellValue(0);
    draft.workbook.setForceFormulaRecalculation(true);
    Run run = fill(adder(), xlsx(draft)).ends(1, "row 3, column one: it is a formula");
    assertThat(run.column("sum")).containsExactly("", "", "0");
    draft.cell("A3").setCellValue(2);
    assertThat(fill(adder(), xlsx(draft), "--force").ends(0).numbers("sum"))
        .containsExactly(0.0, 2.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"-3", "1e15"})
  void aNumberOutsideTheCalendarIsNoDate(double days) throws IOException {
    Draft draft = new Draft("Data").row("A1", "given").row("A2", days).format("A2", "d/m/yy");
    draft.workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    fill(echo("d/m/yy"), xlsx(draft)).ends(1, "row 2, column given", "is not a date");
  }

  /** A spreadsheet takes a typed 3:05 for three hours and five minutes. */
  @Test
  void aHeadingOrAFlagRestoresMinutesThatWereStoredAsHours() throws IOException {
    Draft draft = new Draft("Data").row("A1", "one").row("A2", 185.0 / 1440).format("A2", "h:mm");
    fill(adder(), xlsx(draft)).ends(0, "11100 seconds", "--durations");
    assertThat(fill(adder(), xlsx(draft), "--durations", "mm:ss", "--force").numbers("sum"))
        .containsExactly(185.0);
    assertThat(fill(adder(), xlsx(draft.row("A1", "one (mm:ss)")), "--force").numbers("sum"))
        .containsExactly(185.0);
  }
}
