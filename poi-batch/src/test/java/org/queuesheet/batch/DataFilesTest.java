package org.queuesheet.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest extends Folder {
  private Path adder() throws IOException {
    return save(
        new Draft("Sum")
            .named("one", "A1", 0)
            .named("two", "A2", 0)
            .named("sum", "A3", "=one+two"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "one,two\n1,2.5\n",
        "\uFEFFone,two\r\n1,2.5",
        "one;two\r1;2.5\r",
        "one\ttwo\n1\t2.5\n",
        "sep=|\none|two\n1|2.5\n",
        "\n\"one\" , two,\n,,\n 1\u00A0, \"2.5\",\n\n",
        "one,two\n1,2.5,\n"
      })
  void theUsualFormsReadAlike(String text) throws IOException {
    assertThat(fill(adder(), Files.writeString(csv(), text)).ends(0).numbers("sum"))
        .containsExactly(3.5);
  }

  @Test
  void utf16IsReadAndACodePageIsRefusedByLine() throws IOException {
    assertThat(fill(adder(), Files.writeString(csv(), "one\ttwo\n1\t2\n", UTF_16)).numbers("sum"))
        .containsExactly(3.0);
    fill(adder(), Files.writeString(csv(), "one,city\n1,Genève\n", ISO_8859_1))
        .ends(2, "line 2 is not valid UTF-8");
  }

  @Test
  void aPointThatMayGroupThousandsIsNeverGuessed() throws IOException {
    fill(adder(), csv("one;two", "1.234;5")).ends(1, "decimals or thousands");
    fill(adder(), csv("one;two", "1,5;5")).ends(1, "\"1,5\" is not a number");
    assertThat(fill(adder(), csv("one;two", "1.125;0.5")).numbers("sum")).containsExactly(1.625);
  }

  @Test
  void percentagesThatMayBeEitherAreFractionsWithAWarning() throws IOException {
    Path template =
        save(
            new Draft("Echo")
                .named("growth", "A1", 0)
                .format("A1", "0%")
                .named("echo", "A2", "=A1"));
    assertThat(
            fill(template, csv("growth", "0.5", "1.5"))
                .ends(0, "read as fractions")
                .numbers("echo"))
        .containsExactly(0.5, 1.5);
  }

  @Test
  void textAmongNumbersIsPointedOutWhereTheTemplateGivesNoSample() throws IOException {
    Path template = save(new Draft("Sum").name("given", "A1").named("sum", "A2", "=SUM(A1)"));
    fill(template, csv("given", "10", "2O")).ends(0, "\"2O\" is kept as text");
  }

  @Test
  void aClosingTotalIsSkipped() throws IOException {
    Run run = fill(adder(), csv("site,one", "a,1", "b,2", "Total,3")).ends(0, "line 4 is a total");
    assertThat(run.numbers("sum")).containsExactly(1.0, 2.0);
  }

  @Test
  void filesWithNothingToReadAreRefused() throws IOException {
    fill(adder(), csv()).ends(2, "is empty");
    fill(adder(), csv("one,two")).ends(2, "no rows");
    fill(adder(), csv("one,two", "1,2", "\"3,4", "5,6")).ends(2, "past line 2", "quote");
  }

  @ParameterizedTest
  @CsvSource({
    "0.0%,80 %,0.8",
    "0%,30,0.3",
    "0%,1,1",
    "0%,150%,1.5",
    "mm:ss,22:30,0.015625",
    "General,00:03:05,185",
    "'#,##0 \"days\"',3:05,185",
    "0.00E+00,1e3,1000",
    "hh:mm,06:00,0.25",
    "[h]:mm:ss,36:00:00,1.5",
    "d/m/yyyy,2000-01-01,36526",
    "'[$-409]mmm d, yy h:mm',2000-01-01T18:00,36526.75",
    "d/m/yyyy,01/02/2000,",
    "d/m/yyyy,2001-02-29,",
    "d/m/yyyy,20000101,",
    "hh:mm,0900,",
    "hh:mm,9:75,"
  })
  void theFormatOfACellDecidesHowTextIsRead(String format, String text, Double expected)
      throws IOException {
    Path template =
        save(
            new Draft("Echo")
                .named("given", "A1", 0)
                .format("A1", format)
                .named("echo", "A2", "=A1"));
    Run run = fill(template, csv("given", text));
    if (expected == null) {
      run.ends(1, "\"" + text + "\" is not a");
    } else {
      assertThat(run.ends(0).numbers("echo")).containsExactly(expected);
    }
  }
}
