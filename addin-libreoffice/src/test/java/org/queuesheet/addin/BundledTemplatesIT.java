package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.text.XTextRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Every cell of the bundled templates, as the filler stores it and as Calc calculates it. */
class BundledTemplatesIT {
  private static final List<String> NAMES =
      List.of("contact-centre", "schedule-check", "chat-centre");
  private static final int FIRST_ROW = 3;

  private static Path sample(String name) {
    return Path.of("..", "templates", "samples", name + ".csv");
  }

  /** Takes rows parted by bars, with the columns of all the templates. */
  private static Path data(Calc calc, String name, String rows) throws Exception {
    return Files.writeString(
        calc.file(name + ".csv"), "date,start,calls,aht,agents,chats\n" + rows.replace('|', '\n'));
  }

  private static void assertCalcAgrees(Path filled) throws Exception {
    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      Filler.assertShowsTheSame(filled, document);
    }
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void theSampleAgreesAndFollowsAChangeOfPatience(String name) throws Exception {
    Path filled = Filler.fill(Calc.get().file(name + "-patient.xlsx"), name, sample(name));
    Path impatient =
        Filler.fill(
            Calc.get().file(name + "-impatient.xlsx"), name, sample(name), "--set=patience=90");
    assertCalcAgrees(filled);
    assertCalcAgrees(impatient);
    try (Document document = Calc.get().open(filled)) {
      document.named("patience").setValue(90);
      Filler.assertShowsTheSame(impatient, document);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "no-rows; ''",
        "one-small-row; 2027-03-01,09:00,10,180,1,1",
        "no-calls; 2027-03-01,09:00,0,,0,0|2027-03-01,09:30,,,2,",
        "no-dates; ,09:00,50,200,7.5,20|,09:30,60,,5,30",
        "gaps-and-blanks; 2027-03-07,09:00,90,180,8,9|2027-03-07,09:30,40,,,|2027-03-07,13:00,,,3,4"
            + "|2027-03-06,23:00,70,240,9,70|2027-03-06,23:30,,,,"
      })
  void awkwardRowsAgree(String label, String rows) throws Exception {
    Path data = data(Calc.get(), label, rows);
    for (String name : NAMES) {
      for (String patience : List.of("0", "120")) {
        Path file = Calc.get().file(String.join("-", name, label, patience) + ".xlsx");
        assertCalcAgrees(Filler.fill(file, name, data, "--set=patience=" + patience));
      }
    }
  }

  @Test
  void eachShowsItsNumbersAndWordsWithoutTheExtension() throws Exception {
    try (Calc plain = new Calc(false)) {
      Path overloaded = data(plain, "small", "2027-03-01,09:00,10,180,1,1");
      for (String name : NAMES) {
        for (Path data : List.of(sample(name), overloaded)) {
          Path filled =
              Filler.fill(plain.file(name + ".xlsx"), name, data, "--set=target=70%", "--force");
          try (Document document = plain.open(filled)) {
            Filler.assertShowsTheSame(filled, document);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void oneThatCalcSavedIsStillATemplate(String name) throws Exception {
    Path resaved = Calc.get().file(name + "-resaved.xlsx");
    try (Document document = Calc.get().open(Filler.fill(Calc.get().file(name + ".xlsx"), name))) {
      document.saveAs(resaved);
    }
    Path expected = Filler.fill(Calc.get().file(name + "-from-bundled.xlsx"), name, sample(name));
    Path filled = Filler.fill(Calc.get().file(name + "-from-resaved.xlsx"), resaved, sample(name));
    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      Filler.assertShowsTheSame(filled, document);
      Filler.assertShowsTheSame(expected, document);
    }
  }

  @Test
  void aChatPlanFollowsItsConcurrencyAndRefusesABlankHandleTime() throws Exception {
    Path three = Filler.fill(Calc.get().file("three.xlsx"), "chat-centre");
    Path five = Filler.fill(Calc.get().file("five.xlsx"), "chat-centre", "--set=concurrency=5");
    try (Document document = Calc.get().open(three)) {
      document.named("concurrency").setValue(5);
      Filler.assertShowsTheSame(five, document);

      document.named("aht_5").setFormula("");
      assertThat(Document.shown(document.named("peak_agents"))).isEqualTo("#N/A");
      assertThat(warning(document)).startsWith("concurrency must be");
    }
  }

  @Test
  void aScheduleMayEndInClearedRowsButNotGoBackInTime() throws Exception {
    String twoRows = "2027-03-01,09:00,150,180,12,|2027-03-01,09:30,80,180,12,";
    Path two =
        Filler.fill(
            Calc.get().file("two.xlsx"), "schedule-check", data(Calc.get(), "two", twoRows));
    Path four =
        Filler.fill(
            Calc.get().file("four.xlsx"),
            "schedule-check",
            data(
                Calc.get(),
                "four",
                twoRows + "|2027-03-01,10:00,9,90,1,|2027-03-01,10:30,9,90,1,"));
    try (Document expected = Calc.get().open(two);
        Document document = Calc.get().open(four)) {
      for (int column = 0; column < 5; column++) {
        document.cell(1, FIRST_ROW + 2, column).setFormula("");
        document.cell(1, FIRST_ROW + 3, column).setFormula("");
      }
      assertThat(warning(document)).isEmpty();
      assertThat(document.named("service_level").getValue())
          .isPositive()
          .isEqualTo(expected.named("service_level").getValue());

      document.cell(1, FIRST_ROW + 1, 1).setValue(8.5 / 24);
      assertThat(Document.shown(document.named("service_level"))).isEqualTo("#N/A");
      assertThat(warning(document)).startsWith("The row for 8:30 is out of order");
    }
  }

  private static String warning(Document document) throws Exception {
    return queryInterface(XTextRange.class, document.named("warning")).getString();
  }
}
