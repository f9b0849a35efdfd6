package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.CellType;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.fill.Format;
import org.queuesheet.batch.fill.Formulas;
import org.queuesheet.filler.DataFile;
import org.queuesheet.filler.FillException;
import org.queuesheet.filler.FillResult;
import org.queuesheet.filler.Filler;
import org.queuesheet.filler.Scenario;

/** The public facade. One server at a load of a loses a / (1 + a) of the calls. */
class JavaFillerTest extends Folder {
  private Filler filler;

  @BeforeEach
  void makeTemplate() throws IOException {
    filler =
        Filler.of(
            save(
                new Draft("Plan")
                    .named("load", "A1", 1)
                    .named("share", "A2", 1)
                    .format("A2", "0%")
                    .named("lost", "A3", "=QS.ERLANGB(1,load)")
                    .named("same", "A4", "=load*share")
                    .named("label", "A5", "=\"-\"&load")));
  }

  private static List<Double> numbers(FillResult result, String name) {
    return result.scenarios().stream().map(scenario -> scenario.number(name)).toList();
  }

  private static void refuses(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(FillException.class).hasMessageContainingAll(words);
  }

  @Test
  void numbersGoInAndComeOutToTheLastBit() {
    double[] loads = {0.1 + 0.2, 1.234, 1000, 1e-300, 1.5e20, 0};
    FillResult result = filler.sweep("load", loads).calculate();
    assertThat(numbers(result, "same").stream().mapToDouble(x -> x).toArray()).isEqualTo(loads);
    assertThat(result.scenarios()).allMatch(scenario -> scenario.file().isEmpty());
  }

  @Test
  void aNumberForAPercentageIsAlwaysAFraction() {
    assertThat(numbers(filler.set("share", 1.5).calculate(), "same")).containsExactly(1.5);
    assertThat(numbers(filler.set("share", "20%").calculate(), "same")).containsExactly(0.2);
  }

  @Test
  void aFailedScenarioIsReportedAndGivesNoNumbers() throws IOException {
    FillResult result = filler.data(csv("site,load", "a,1", "b,-1")).name("{site}").writeTo(out());
    Scenario good = result.scenarios().get(0);
    assertThat(good.names()).containsExactly("site", "load", "lost", "same", "label");
    assertThat(good.number("Lost")).isEqualTo(0.5);
    assertThat(good.file()).contains(out().resolve("a.xlsx"));
    assertThat(written()).containsExactly("a.xlsx");

    assertThat(result.failures()).containsExactly(result.scenarios().get(1));
    Scenario bad = result.failures().get(0);
    assertThat(bad.problem().orElseThrow()).contains("line 3", "load must be 0 or more");
    assertThat(bad.text("lost")).isEqualTo("#NUM!");
    refuses(() -> bad.number("same"), "the scenario failed", "line 3");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void textComesBackAsItWent() throws IOException {
    Path data = csv("site,load", "=A1,1", "\"é, \"\"b\"\"\n;c\",1", "#x,1", "'tis,1");
    assertThat(filler.data(data).calculate().scenarios())
        .extracting(scenario -> scenario.text("site"))
        .containsExactly("=A1", "é, \"b\"\n;c", "#x", "'tis");
  }

  @Test
  void aDataFileTakesItsSettings() throws IOException {
    Path file = folder.resolve("local.csv");
    Files.writeString(
        file, "a|b\nday|offered|share\n01/02/2027|1,500|50\n", StandardCharsets.UTF_16LE);
    DataFile data =
        DataFile.of(file)
            .encoding(StandardCharsets.UTF_16LE)
            .separator('|')
            .headerRow(2)
            .decimal(DataFile.Decimal.COMMA)
            .dates(DataFile.Dates.DMY)
            .percents(DataFile.Percents.WHOLE);
    Scenario only =
        filler.data(data).map("load", "offered").by("day").calculate().scenarios().get(0);
    assertThat(only.number("same")).isEqualTo(0.75);
    assertThat(only.text("day")).isEqualTo("2027-02-01");
  }

  @Test
  void doubtsAndProgressAreHeard() throws IOException {
    List<String> steps = new ArrayList<>();
    filler.data(csv("load,shaer", "1,1", "3,1")).jobs(2);
    FillResult result = filler.progress((done, all) -> steps.add(done + "/" + all)).calculate();
    assertThat(numbers(result, "lost")).containsExactly(0.5, 0.75);
    assertThat(result.warnings()).singleElement().asString().contains("shaer", "share");
    assertThat(steps).containsExactly("0/2", "1/2", "2/2");
  }

  @Test
  void filesAreReplacedOnlyByForce() throws IOException {
    filler.writeTo(out());
    refuses(() -> filler.set("load", 3).writeTo(out()), "plan.xlsx", "--force");
    filler.force(true).writeTo(out());
    assertThat(cell(open("plan.xlsx"), "A3").getNumericCellValue()).isEqualTo(0.75);
  }

  @Test
  void formulasMayBeLivePortableOrValues() throws IOException {
    for (Filler.Formulas kind : Filler.Formulas.values()) {
      filler.formulas(kind).name(kind.name()).writeTo(out());
    }
    assertThat(cell(open("LIVE.xlsx"), "A3").getCellFormula()).contains("QS.ERLANGB");
    assertThat(cell(open("PORTABLE.xlsx"), "A3").getCellFormula()).doesNotContain("QS.");
    assertThat(cell(open("VALUES.xlsx"), "A3").getCellType()).isEqualTo(CellType.NUMERIC);
  }

  @Test
  void itOffersEveryChoiceThatTheCommandLineHas() {
    assertThat(Arrays.toString(Filler.Format.values())).isEqualTo(Arrays.toString(Format.values()));
    assertThat(Arrays.toString(Filler.Formulas.values()))
        .isEqualTo(Arrays.toString(Formulas.values()));
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Scenario only = filler.calculate().scenarios().get(0);
    refuses(() -> only.number("lots"), "no value lots", "lost");
    refuses(() -> filler.set("load", Double.NaN), "load must be a finite number");
    refuses(() -> filler.jobs(0), "jobs must be from 1");
    refuses(() -> filler.data(csv("load", "1")).data(csv("load", "1")), "given twice");
    refuses(() -> filler.sweep("load").calculate(), "a value is missing");
    refuses(() -> Filler.of("contact-center").calculate(), "contact-centre");
    refuses(() -> Filler.of(Path.of("contact-centre")).calculate(), "no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theHostProgramsLocaleChangesNothing(String tag) throws IOException {
    Path data =
        csv("DATE,START,CALLS,AHT", "2027-03-01,9:00 AM,100.5,3:00", "2027-03-01,1:30 PM,7,3:00");
    Filler day =
        Filler.of("contact-centre").data(DataFile.of(data).durations(DataFile.Durations.MM_SS));
    String usual = day.calculate().scenarios().toString();
    assertThat(usual).contains("peak_agents=14");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(day.writeTo(out()).scenarios()).hasToString(usual);
    } finally {
      Locale.setDefault(before);
    }
  }
}
