package org.queuesheet.addin;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.beans.XPropertySet;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates and data in each format that Calc saves. */
class OtherFormatsIT {
  private static void name(Document document, String name, String cell) throws Exception {
    document
        .property(XNamedRanges.class, "NamedRanges")
        .addNewByName(name, "$Sheet1." + cell, new CellAddress(), 0);
  }

  private static void format(Document document, int row, int column, String code) throws Exception {
    XNumberFormats formats =
        UnoRuntime.queryInterface(XNumberFormatsSupplier.class, document.component())
            .getNumberFormats();
    Locale english = new Locale("en", "US", "");
    int known = formats.queryKey(code, english, false);
    UnoRuntime.queryInterface(XPropertySet.class, document.cell(0, row, column))
        .setPropertyValue("NumberFormat", known < 0 ? formats.addNew(code, english) : known);
  }

  private static Filler.Run summarise(Object... arguments) {
    return Filler.run(Stream.concat(Stream.of("fill", "--no-workbooks"), Stream.of(arguments)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xltx", "ods", "ots", "xls"})
  void aTemplateIsFilledAndStaysLive(String format) throws Exception {
    Path template = Calc.get().file("loss." + format);
    try (Document document = Calc.get().blank()) {
      document.enter(new String[][] {{"5", "1", "=IF(B1;100;1)*QS.ERLANGB(1;A1)"}});
      format(document, 0, 1, "BOOLEAN");
      name(document, "load", "$A$1");
      name(document, "in_percent", "$B$1");
      name(document, "lost", "$C$1");
      document.saveAs(template);
    }

    Path filled =
        Filler.fill(
            Calc.get().file("loss-from-" + format + ".xlsx"),
            template,
            "--set",
            "load=3",
            "--set",
            "in_percent=no");

    try (Document document = Calc.get().open(filled)) {
      // One line loses load / (1 + load) of the calls.
      assertThat(document.named("lost").getValue()).isEqualTo(0.75);
      document.named("load").setValue(1);
      assertThat(document.named("lost").getValue()).isEqualTo(0.5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods", "xls"})
  void dataGivesWhatACleanFileDoes(String format) throws Exception {
    Path data = Calc.get().file("export." + format);
    try (Document document = Calc.get().blank()) {
      document.enter(
          new String[][] {
            {"Queue report"},
            {},
            {"Date", "Start", "Calls", "AHT", "Target"},
            {"46447", "0.375", "=1000+200", "=185/86400", "0.9"},
            {"46448", "0.5", "80", "=240/86400", "0.75"},
            {"Total", "", "=SUM(C4:C5)"}
          });
      List<String> codes = List.of("DD/MM/YYYY", "HH:MM", "#,##0", "HH:MM:SS", "0%");
      for (int column = 0; column < codes.size(); column++) {
        format(document, 3, column, codes.get(column));
        format(document, 4, column, codes.get(column));
      }
      document.saveAs(data);
    }
    Path clean =
        Files.writeString(
            Calc.get().file("clean.csv"),
            "Date,Start,Calls,AHT,Target\n"
                + "2027-03-01,09:00,1200,185,90%\n"
                + "2027-03-02,12:00,80,240,75%\n");

    Filler.Run run = summarise("contact-centre", data, "--by", "date");

    assertThat(run.err()).contains("row 6 is a total, and is skipped");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .hasLineCount(3)
        .isEqualTo(summarise("contact-centre", clean, "--by", "date").out());
  }

  @ParameterizedTest
  @CsvSource({
    "Wildcards,true,a*,0,''",
    "RegularExpressions,true,a.*,2,Sheet1!B1: Its text is a regular expression",
    "RegularExpressions,true,ab,0,Sheet1!B1: This ods file matches text conditions and look-up keys"
        + " as regular",
    "Wildcards,false,a*,2,Sheet1!B1: Its text is plain text",
    "MatchWholeCell,false,a,0,against part of a cell",
    "CalcAsShown,true,ab,2,precision as shown"
  })
  void aSettingThatXlsxLacksIsNotDroppedSilently(
      String setting, boolean value, String condition, int status, String message)
      throws Exception {
    Path template = Calc.get().file("settings.ods");
    try (Document document = Calc.get().blank()) {
      document.set("Wildcards", true);
      document.set("MatchWholeCell", true);
      document.set(setting, value);
      document.enter(new String[][] {{"ab", "=COUNTIF(A1;\"" + condition + "\")"}});
      name(document, "found", "$B$1");
      document.saveAs(template);
    }

    Filler.Run run = summarise(template, "--quiet");

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(message);
    assertThat(run.err().isEmpty()).isEqualTo(message.isEmpty());
  }
}
