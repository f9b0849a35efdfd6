package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The summary as a workbook. */
class SummaryTest extends Echoes {
  private XSSFWorkbook summary(int status, Object... arguments) throws IOException {
    Object[] command = {"fill", "--no-workbooks", "--summary", out().resolve("all.XLSX")};
    assertThat(Run.of(ArrayUtils.addAll(command, arguments)).ends(status).out()).isEmpty();
    return open("all.XLSX");
  }

  @Test
  void numbersAreNumbersAndTextIsText() throws IOException {
    Path template =
        save(
            new Draft("Plan")
                .named("n", "A1", 1)
                .named("label", "A2", "none")
                .named("share", "A3", "=1/n")
                .format("A3", "0.0%")
                .named("isOne", "A4", "=n=1"));
    XSSFWorkbook all =
        summary(1, template, lines("n,label,day,code|3,=1+1,13/03/2027,007|0,12,,-5"));
    DataFormatter shown = new DataFormatter(Locale.US);
    assertThat(all.getSheetAt(0).getRow(0).cellIterator())
        .toIterable()
        .map(shown::formatCellValue)
        .containsExactly("n", "label", "day", "code", "share", "isOne", "file", "problem");
    assertThat(all.getSheetAt(0).getRow(1).cellIterator())
        .toIterable()
        .map(shown::formatCellValue)
        .containsExactly("3", "=1+1", "2027-03-13", "007", "33.3%", "FALSE");
    assertThat(cell(all, "E2").getNumericCellValue()).isEqualTo(1.0 / 3);
    assertThat(Stream.of("A2", "B2", "C2", "D2", "B3", "D3", "E3"))
        .map(address -> cell(all, address).getCellType().name())
        .containsExactly("NUMERIC", "STRING", "NUMERIC", "STRING", "STRING", "NUMERIC", "ERROR");
    assertThat(cell(all, "H3").getStringCellValue()).contains("line 3", "#DIV/0!");
  }

  @ParameterizedTest
  @ValueSource(ints = {198, 199, 200, 1000})
  void everyRowIsThereInOrderAndReadsBackAsData(int rows) throws IOException {
    XSSFWorkbook all = summary(0, adder(), "--sweep", "one=1:" + rows + ":1");
    assertThat(all.getSheetAt(0).getCTWorksheet().getAutoFilter().getRef())
        .isEqualTo("A1:D" + (rows + 1));
    assertThat(fill(adder(), out().resolve("all.XLSX"), "--no-workbooks").ends(0).numbers("sum"))
        .isEqualTo(IntStream.rangeClosed(1, rows).asDoubleStream().boxed().toList());
  }

  @Test
  void aSummaryThatCannotBeWrittenStopsTheRun() throws IOException {
    Run.of("fill", adder(), "--out", out(), "--summary", out().resolve("PLAN.xlsx"))
        .ends(2, "Both the summary and");
    Run.of("fill", adder(), "--out", out(), "--summary", out().resolve("all.ods"))
        .ends(2, ".csv or .xlsx");
    Run.of(
            "fill",
            adder(),
            lines("one|1|2"),
            "--sweep=two=1:600000:1",
            "--summary",
            out().resolve("a.xlsx"))
        .ends(2, "limit of 1,048,575");
    assertThat(written()).isEmpty();
  }

  @Test
  void inCsvAFormulaAfterAnotherSeparatorIsQuoted() throws IOException {
    assertThat(fill(adder(), lines("one,note|1,a;=1+1")).ends(0).out()).contains(",\"a;=1+1\",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one;cost|1,5;n/a|2;1.234", "one;cost|1;5|2;1.234"})
  void whatMayBeThousandsDoesNotBecomeAFraction(String data) throws IOException {
    assertThat(cell(summary(0, adder(), lines(data)), "B3").getStringCellValue())
        .isEqualTo("1.234");
  }

  @Test
  void headingsStandOverTheirValuesOnEveryPage() throws IOException {
    XSSFWorkbook all = summary(0, adder(), lines("site,one|York,1"));
    assertThat(Stream.of("A1", "A2", "B1", "B2"))
        .map(address -> cell(all, address).getCellStyle().getAlignment().name())
        .containsExactly("LEFT", "LEFT", "RIGHT", "GENERAL");
    assertThat(all.getSheetAt(0).getRepeatingRows().formatAsString()).isEqualTo("1:1");
  }
}
