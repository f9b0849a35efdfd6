package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.star.text.XTextRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Every cell of the bundled templates, as the filler stores it and as Calc calculates it. */
class BundledTemplatesIT {
  private static final List<String> STAFFING =
      List.of("contact-centre", "schedule-check", "chat-centre");
  private static final List<String> OTHERS =
      List.of(
          "open-network",
          "closed-network",
          "priority-link",
          "machine-repair",
          "measurements",
          "trunk-sizing",
          "service-desk");

  /** Those without a table, whose sample has a scenario in each row. */
  private static final List<String> SCENARIOS = List.of("server-capacity", "worked-examples");

  private static final List<String> TABULAR =
      Stream.concat(STAFFING.stream(), OTHERS.stream()).toList();
  private static final int FIRST_ROW = 3;

  private static Path sample(String name) {
    return Path.of("..", "templates", "samples", name + ".csv");
  }

  /** Takes rows parted by bars, with the columns of all the staffing templates. */
  private static Path data(Calc calc, String name, String rows) throws Exception {
    return Files.writeString(
        calc.file(name + ".csv"), "date,start,calls,aht,agents,chats\n" + rows.replace('|', '\n'));
  }

  private static void assertCalcAgrees(Path filled) throws Exception {
    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      StoredResults.assertShownBy(filled, document);
    }
  }

  @ParameterizedTest
  @FieldSource("STAFFING")
  void theSampleAgreesAndFollowsAChangeOfPatience(String name) throws Exception {
    Path filled = Filler.fill(Calc.get().file(name + "-patient.xlsx"), name, sample(name));
    Path impatient =
        Filler.fill(
            Calc.get().file(name + "-impatient.xlsx"), name, sample(name), "--set=patience=90");
    assertCalcAgrees(filled);
    assertCalcAgrees(impatient);
    try (Document document = Calc.get().open(filled)) {
      document.named("patience").setValue(90);
      StoredResults.assertShownBy(impatient, document);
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
    for (String name : STAFFING) {
      for (String patience : List.of("0", "120")) {
        Path file = Calc.get().file(String.join("-", name, label, patience) + ".xlsx");
        assertCalcAgrees(Filler.fill(file, name, data, "--set=patience=" + patience));
      }
    }
  }

  @Test
  void eachShowsItsNumbersAndWordsWithoutTheExtension() throws Exception {
    Path overloaded = data(Recipient.plainCalc(), "small", "2027-03-01,09:00,10,180,1,1");
    for (String name : STAFFING) {
      assertPlainCalcShows(name, sample(name), "--set=target=70%");
      assertPlainCalcShows(name, overloaded, "--set=target=70%");
    }
    for (String name : OTHERS) {
      assertPlainCalcShows(name, sample(name));
    }
    for (String name : SCENARIOS) {
      assertPlainCalcShows(name);
    }
    assertPlainCalcShows("server-capacity", "--set=servers=4");
    assertPlainCalcShows("service-desk", "--set=service_minutes=9");
  }

  private static void assertPlainCalcShows(Object... arguments) throws Exception {
    Calc plain = Recipient.plainCalc();
    Path filled = Filler.fill(plain.file(UUID.randomUUID() + ".xlsx"), arguments);
    try (Document document = plain.open(filled)) {
      StoredResults.assertShownBy(filled, document);
    }
  }

  @ParameterizedTest
  @FieldSource("SCENARIOS")
  void everyScenarioOfTheSampleAgreesAlsoOnceCalcHasSavedTheTemplate(String name) throws Exception {
    Path resaved = resaved(name);
    List<String> lines = Files.readAllLines(sample(name));
    for (int row = 1; row < lines.size(); row++) {
      String label = name + "-" + row;
      Path data =
          Files.write(Calc.get().file(label + ".csv"), List.of(lines.get(0), lines.get(row)));
      assertBothFillAlike(label, name, resaved, data);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "server-capacity,arrival_rate,200",
    "server-capacity,target_time,0.1",
    "server-capacity,servers,3000",
    "worked-examples,work_visits,15"
  })
  void oneWithoutATableFollowsAChangeOfInput(String name, String input, double value)
      throws Exception {
    assertFollows(input, value, name);
  }

  @ParameterizedTest
  @FieldSource("TABULAR")
  void oneThatCalcSavedIsStillATemplate(String name) throws Exception {
    assertBothFillAlike(name, name, resaved(name), sample(name));
  }

  private static Path resaved(String name) throws Exception {
    try (Document document = Calc.get().open(Filler.fill(Calc.get().file(name + ".xlsx"), name))) {
      return document.saveAs(Calc.get().file(name + "-resaved.xlsx"));
    }
  }

  private static void assertBothFillAlike(String label, String name, Path resaved, Path data)
      throws Exception {
    Path expected = Filler.fill(Calc.get().file(label + "-from-bundled.xlsx"), name, data);
    Path filled = Filler.fill(Calc.get().file(label + "-from-resaved.xlsx"), resaved, data);
    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      StoredResults.assertShownBy(filled, document);
      StoredResults.assertShownBy(expected, document);
    }
  }

  @Test
  void aChatPlanFollowsItsConcurrencyAndRefusesABlankHandleTime() throws Exception {
    Path three = Filler.fill(Calc.get().file("three.xlsx"), "chat-centre");
    Path five = Filler.fill(Calc.get().file("five.xlsx"), "chat-centre", "--set=concurrency=5");
    try (Document document = Calc.get().open(three)) {
      document.named("concurrency").setValue(5);
      StoredResults.assertShownBy(five, document);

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

  @ParameterizedTest
  @CsvSource({
    "open-network,load_factor,1.5",
    "open-network,load_factor,2",
    "closed-network,think_time,0",
    "closed-network,users,900",
    "priority-link,preemptive,1",
    "priority-link,load_factor,2",
    "machine-repair,repair_time,30",
    "measurements,short_abandon,10",
    "trunk-sizing,retry,0.6",
    "service-desk,service_minutes,5.5"
  })
  void theSampleAgreesAndFollowsAChangeOfInput(String name, String input, double value)
      throws Exception {
    assertFollows(input, value, name, sample(name));
  }

  /** Takes the template, and then its data if it has any. */
  private static void assertFollows(String input, double value, Object... files) throws Exception {
    String label = files[0] + "-" + input + "-" + value;
    Path filled = Filler.fill(Calc.get().file(label + "-before.xlsx"), files);
    Path changed =
        Filler.fill(
            Calc.get().file(label + "-after.xlsx"),
            Stream.concat(Stream.of(files), Stream.of("--set=" + input + "=" + value)).toArray());
    try (Document document = Calc.get().open(filled)) {
      document.recalculateHard();
      StoredResults.assertShownBy(filled, document);
      document.named(input).setValue(value);
      StoredResults.assertShownBy(changed, document);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "open-network; one; node,arrival_rate,service_time|A,1,0.5",
        "open-network; odd-names;"
            + " node,arrival_rate,service_time,servers,next,share|a*,1,0.1,,7,0.5|ab,,0.2,3,,|7,,0.1,INF,A*,0.2|a*,,,,AB,0.25|idle,,1,,,",
        "open-network; delay; node,arrival_rate,service_time,servers|A,1,5,inf",
        "closed-network; one; node,service_demand|A,0.1",
        "closed-network; delay; node,service_demand,servers|A,0,2|B,0.5,inf",
        "priority-link; one; arrival_rate,packet_bytes|10,1000",
        "priority-link; ties;"
            + " class,priority,arrival_rate,packet_bytes|A,5,10,100|B,0,0,100|C,2,9,900|D,5,700,1500",
        "machine-repair; one; mtbf|10",
        "trunk-sizing; one; load|3",
        "trunk-sizing; edges; route,load,trunks,sources|A,0,0,|B,2,0,|C,2,9,4|D,900,10,",
        "service-desk; overloaded; arrivals,servers|15,1",
        "service-desk; limited; desk,arrivals,servers,places|A,40,1,3|B,0,1,0|C,9,2,0",
        "measurements; one;"
            + " date,time,queue_seconds,outcome,service_seconds|2027-03-01,09:00:01,0,agent,5",
        "measurements; blanks;"
            + " date,time,queue_seconds,outcome,service_seconds|2027-03-01,09:00:01,,agent,|,09:00:02,3,hang,|2027-03-02,23:59:59,4,hang,|2027-03-01,00:00:00,1,,7"
      })
  void smallAndOddTablesAgree(String name, String label, String lines) throws Exception {
    Path data = Files.writeString(Calc.get().file(name + label + ".csv"), lines.replace('|', '\n'));
    assertCalcAgrees(Filler.fill(Calc.get().file(name + label + ".xlsx"), name, data));
  }

  @ParameterizedTest
  @CsvSource({
    "open-network,1,4,6,response_time",
    "closed-network,1,2,3,response_time",
    "priority-link,1,1,5,delay_ms",
    "machine-repair,1,3,3,best_cost",
    "trunk-sizing,1,1,8,blocking",
    "service-desk,1,1,4,separate_cost",
    "measurements,2,5,5,service_time"
  })
  void aClearedRowCountsAsNone(String name, int sheet, int row, int columns, String output)
      throws Exception {
    List<String> lines = new ArrayList<>(Files.readAllLines(sample(name)));
    lines.remove(1 + row);
    Path data = Files.write(Calc.get().file(name + "-shorter.csv"), lines);
    Path shorter = Filler.fill(Calc.get().file(name + "-shorter.xlsx"), name, data);
    Path whole = Filler.fill(Calc.get().file(name + "-whole.xlsx"), name, sample(name));
    try (Document expected = Calc.get().open(shorter);
        Document document = Calc.get().open(whole)) {
      for (int column = 0; column < columns; column++) {
        document.cell(sheet, FIRST_ROW + row, column).setFormula("");
      }
      assertThat(warning(document)).isEmpty();
      assertThat(document.named(output).getValue())
          .isPositive()
          .isCloseTo(expected.named(output).getValue(), withinPercentage(1e-10));
    }
  }

  @Test
  void anOpenNetworkSaysWhatToMend() throws Exception {
    Path filled = Filler.fill(Calc.get().file("mend.xlsx"), "open-network");
    try (Document document = Calc.get().open(filled)) {
      document.cell(1, FIRST_ROW, 4).setFormula("Gatway");
      assertThat(Document.shown(document.named("response_time"))).isEqualTo("#N/A");
      assertThat(warning(document)).startsWith("Row 1 of the table (Internet): next is 'Gatway'");

      document.cell(1, FIRST_ROW, 4).setFormula("Internet");
      assertThat(Document.shown(document.named("response_time"))).isEqualTo("#NUM!");
      assertThat(warning(document)).contains("a loop that nobody can leave");
    }
  }

  private static String warning(Document document) throws Exception {
    return queryInterface(XTextRange.class, document.named("warning")).getString();
  }
}
