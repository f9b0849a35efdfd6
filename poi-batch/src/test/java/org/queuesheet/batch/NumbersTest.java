package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers, percentages, durations and units in data files. */
class NumbersTest extends Echoes {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "General#given;x|1.234;a|2,5;b#1234 2.5",
        "General#given;x|1.234;a|2.5;b#1.234 2.5",
        "General#given;x|1.234;0,5#1234",
        "General#given;x|1,234;a|1,234,567;b#1234 1234567",
        "General#given,x|1.234,a#1.234",
        "General#given,x|\"1,234.5\",a|\"12,34,567\",b#1234.5 1234567",
        "General#given;x|1 234,5;a|1\u202F234;b|1'234;c|−0,125;d|1,5E3;e#1234.5 1234 1234 -0.125"
            + " 1500",
        "General#given;x|12,50 €;a|€ 3;b#12.5 3",
        "General#given|00:03:05|3:05|:45|0:00:01,5|80 %#185 185 45 1.5 0.8",
        "General#given (hh:mm)|3:05#11100",
        "0 \"dashes\"#given|3:05#185",
        "0 \"s\"#given (min)|4.1|3:05#246 185",
        "0 \"min\"#given (s)|90#1.5",
        "0 \"hours\"#given|7:30#7.5",
        "0.00E+00#given|1e3#1000",
        "0.0%#given;x|80 %;a|12,5%;b|150%;c|0,3;d#0.8 0.125 1.5 0.3",
        "0%#given|80|0|92.5|7%#0.8 0 0.925 0.07",
        "0%#given|1|2|7#0.01 0.02 0.07",
        "0%#given|1|0.5#1 0.5",
        "0%#given (%)|0.5|3#0.005 0.03",
        "mm:ss#given|22:30|0:22:30#0.015625 0.015625",
        "mm:ss#given (s)|1350#0.015625",
        "h:mm:ss#given (mm:ss)|22:30#0.015625",
        "hh:mm#given|06:00|6:00 PM|12:00 am|12 p.m.#0.25 0.75 0 0.5",
        "hh:mm#given|06:00-06:30|6:00 PM – 6:30 PM#0.25 0.75",
        "[h]:mm:ss#given|36:00:00#1.5"
      })
  void theFormatOfTheCellAndTheWholeFileDecide(String format, String data, String expected)
      throws IOException {
    assertThat(fill(echo(format), lines(data)).ends(0).numbers("echo"))
        .isEqualTo(numbers(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "General#given;x|1.234;5#--decimal#comma#1234",
        "General#given;x|1,234;5#--decimal#comma#1.234",
        "General#given,x|\"1,234\",5#--decimal#point#1234",
        "General#given,x|1.234,\"1,2\"#--decimal#point#1.234",
        "General#given;x;y|1.234;1,5;2.5#--decimal#data.csv=point#1.234",
        "0%#given|0.5|1.5#--percents#fractions#0.5 1.5",
        "0%#given|0.5|1.5#--percents#whole#0.005 0.015",
        "0%#given|1|1.5#--percents#fractions#1 1.5",
        "0%#given (%)|0.5#--percents#whole#0.005",
        "General#given (min)|3#--unit#given=seconds#180",
        "General#given (min)|3#--unit#given=min#3"
      })
  void aDoubtStopsTheRunAndNamesTheFlagThatSettlesIt(
      String format, String data, String flag, String value, String expected) throws IOException {
    fill(echo(format), lines(data)).ends(2, "data.csv", "given", flag);
    assertThat(written()).isEmpty();
    assertThat(fill(echo(format), lines(data), flag, value).ends(0).numbers("echo"))
        .isEqualTo(numbers(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "General#1.2.3",
        "General#12,34,5",
        "General#1 23",
        "General#NaN",
        "General#1e999",
        "General#8:30 AM",
        "General#3:75",
        "General#2027-03-01",
        "General#-",
        "General#12 calls",
        "hh:mm#6:00-6:30 PM",
        "hh:mm#0900",
        "hh:mm#9:75",
        "hh:mm#13:00 PM",
        "mm:ss#185",
        "0%#3:05"
      })
  void aBadValueFailsItsScenarioAlone(String format, String text) throws IOException {
    fill(echo(format), csv("given;x", ";a", text + ";b"))
        .ends(1, "data.csv line 3, column given: \"" + text + "\" is not a");
    assertThat(written()).containsExactly("plan-1.xlsx");
  }

  @Test
  void aStrayMarkIsABadValueUnlessItLeavesOthersInDoubt() throws IOException {
    Run run = fill(adder(), lines("one;two|0.5;0|1,5;0|2.5;0"));
    run.ends(1, "line 3, column one: \"1,5\" is not a number in a file with a decimal point");
    assertThat(run.column("sum")).containsExactly("0.5", "", "2.5");
    fill(adder(), lines("one;two|0.5;0|1,5;0|2.5;1.234"), "--force")
        .ends(2, "\"0.5\" in line 2", "\"1,5\" in line 3", "--decimal");
  }

  @Test
  void whatWasInferredIsSaid() throws IOException {
    fill(adder(), lines("one;two|1.234;2,5")).ends(0, "\"1.234\" is read as 1234");
    fill(echo("0%"), lines("given|80"), "--force").ends(0, "read as whole percents");
    fill(echo("0"), lines("given|03:05:00"), "--force").ends(0, "is read as 11100 seconds");
    fill(echo("0"), lines("given (per hour)|3"), "--force").ends(0, "same unit, per hour");
  }

  @Test
  void wordsInBracketsThatAreNoUnitMakeAnotherColumn() throws IOException {
    Run run = fill(adder(), lines("one (abandoned),two|5,1")).ends(0, "matches no input");
    assertThat(run.numbers("sum")).containsExactly(1.0);
    fill(adder(), lines("one (s),one (%)|5,1")).ends(2, "Choose one with --map");
  }

  @Test
  void theBundledTemplateConvertsMinutesOfHandleTime() throws IOException {
    Run run = fill("contact-centre", lines("start;calls;AHT (min)|09:00;100;3,5"), "--name", "day");
    run.ends(0, "minutes are converted to seconds");
    assertThat(cell(open("day.xlsx"), "Intervals!D4").getNumericCellValue()).isEqualTo(210);
  }

  @Test
  void aBlankCellWithNoFormatTakesNumbersAndKeepsCodes() throws IOException {
    Path template = save(new Draft("Echo").name("given", "A1").named("kind", "A2", "=ISTEXT(A1)"));
    Run run = fill(template, lines("given|10|007|2O|+4930|3:05")).ends(0, "\"2O\" is kept as text");
    assertThat(run.column("kind")).containsExactly("FALSE", "TRUE", "TRUE", "TRUE", "FALSE");
    assertThat(cell(open("plan-2.xlsx"), "A1").getStringCellValue()).isEqualTo("007");
  }

  @Test
  void theSummaryHasPlainNumbersWhereTheyAreSure() throws IOException {
    Run run = fill(adder(), lines("one;cost;version;code|1,5;1.234,50;1.10;007")).ends(0);
    assertThat(run.out().lines().skip(1))
        .singleElement()
        .asString()
        .startsWith("1.5,1234.50,1.10,007,");
  }

  /** The JDK's own formats are the independent writer. */
  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR", "nl-NL"})
  void numbersAsALocaleWritesThemReadBack(String language) throws IOException {
    Random random = new Random(language.hashCode());
    List<Double> values =
        random.ints(300, -99_999_999, 99_999_999).mapToObj(n -> n / Math.pow(10, n & 3)).toList();
    NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(language));
    Path data =
        lines(
            values.stream().map(format::format).collect(Collectors.joining(";a|", "one;x|", ";a")));
    assertThat(fill(adder(), data, "--no-workbooks").ends(0).numbers("sum")).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource({
    "0 \"s\",aht_min,210",
    "0 \"s\",AHT MINUTES,210",
    "0 \"s\",HandleTimeMs,0.0035",
    "0 \"s\",aht_s,3.5",
    "0 \"s\",admin,3.5",
    "0,aht_min,3.5"
  })
  void aUnitMayEndTheNameOfAMappedColumn(String format, String heading, double expected)
      throws IOException {
    Run run = fill(echo(format), lines(heading + "|3.5"), "--map", "given=" + heading).ends(0);
    assertThat(run.numbers("echo")).containsExactly(expected);
  }

  @Test
  void aFlagSaysWhatTheDurationsOfAFileStartWith() throws IOException {
    Run run = fill(adder(), lines("one|1:30"), "--durations", "hh:mm", "--set", "two=0:07");
    assertThat(run.ends(0).numbers("sum")).containsExactly(5407.0);
    run = fill(echo("hh:mm"), lines("given|06:00"), "--durations", "mm:ss", "--force");
    assertThat(run.ends(0).numbers("echo")).containsExactly(0.25);
  }

  @Test
  void aReadingThatMayNotBeMeantIsSaid() throws IOException {
    fill(adder(), lines("one|1.234|987"))
        .ends(0, "\"1.234\" is read as a decimal", "--decimal comma");
    assertThat(fill(adder(), lines("one|1.234|9.5"), "--force").err()).doesNotContain("--decimal");
    fill(echo("0%"), lines("given|0.3"), "--percents", "whole", "--force")
        .ends(0, "\"0.3\" in line 2 is 1% or less");
    fill(echo("0%"), "--set", "given=80", "--percents", "fractions", "--force")
        .ends(0, "\"80\" is over 100%");
    Path blank = save(new Draft("Echo").name("given", "A1").named("sum", "A2", "=SUM(A1)"));
    fill(blank, lines("given|05|10"), "--force").ends(0, "\"05\" is kept as text");
    assertThat(fill(blank, lines("given|007|012"), "--force").err()).doesNotContain("as text");
  }
}
