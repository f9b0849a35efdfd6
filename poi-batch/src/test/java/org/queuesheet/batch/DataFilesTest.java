package org.queuesheet.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding the rows in a text file. */
class DataFilesTest extends Echoes {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "one,two\n1,2.5\n",
        "\uFEFFone,two\r\n1,2.5",
        "one;two\r1;2.5\r",
        "one\ttwo\n1\t2.5\n",
        "one|two\n1|2,5\n",
        "sep=:\none:two\n1:2.5\n",
        "\uFEFF\"sep=;\"\r\none;two\r\n1;2,5\r\n\u001A",
        "\n\"one\" , two,\n,,\n 1\u00A0, \"2.5\",\n\n",
        "one,two\n1,2.5,\n",
        ",,one,,two\n,,1,,2.5\n",
        "note,one,two\n\"a\r\n\"\"b\"\", c\",1,2.5\n",
        "Calls, by queue, site and day\nOne:;2027-03-01\n\none;two\n1;2,5\n",
        "\"Main\" queue report\none,5\none,two\n1,2.5\n",
        "one,two\none,two\n1,2.5\n",
        "site,one,two\na,1,2.5\nGrand Total,1,2.5\nAverage:,1,2.5\nMade by the switch\n",
        "site;one;two\na;1;2,5\n\nPrinted on 1 March;;\n",
        "One (count),TWO [s]\n1,2.5\n",
        "one\n3,5\n"
      })
  void theUsualFormsReadAlike(String text) throws IOException {
    assertThat(fill(adder(), Files.writeString(csv(), text)).ends(0).numbers("sum"))
        .containsExactly(3.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void theEncodingIsFound(String encoding) throws IOException {
    Path data = Files.writeString(csv(), "one\tcity\n1\tGenève €\n", Charset.forName(encoding));
    Run run = fill(adder(), data).ends(0);
    assertThat(run.column("city")).containsExactly("Genève €");
    assertThat(run.err().contains("read as windows-1252")).isEqualTo(encoding.endsWith("1252"));
  }

  @Test
  void anotherCodePageIsNamedAndAMixtureIsRefused() throws IOException {
    Path data = Files.writeString(csv(), "one,city\n1,Łódź\n", Charset.forName("windows-1250"));
    assertThat(fill(adder(), data, "--encoding", "windows-1250").ends(0).column("city"))
        .containsExactly("Łódź");
    Files.writeString(data, "one,city\n1,Genève\n", UTF_8);
    Files.writeString(data, "2,Orléans\n", ISO_8859_1, StandardOpenOption.APPEND);
    fill(adder(), data).ends(2, "line 3 is not valid UTF-8", "--encoding");
    fill(adder(), data, "--encoding", "morse").ends(2, "--encoding takes an encoding");
    fill(adder(), Files.write(data, new byte[] {'a', 0, 0, 'b', 1, 2})).ends(2, "neither text");
  }

  @Test
  void whatIsSkippedOrDoubtedIsSaidByLine() throws IOException {
    Run run =
        fill(
            adder(),
            lines("Report|For March|site,one,two|a,1,0|Total,1,0|b,2|site,one,two|Total,3,0"));
    run.ends(
        0,
        "line 1 is above the header, and is skipped. The same holds for 1 more, up to line 2",
        "line 5 looks like a total or a mean, but is read as data",
        "line 6 has fewer fields",
        "line 7 repeats the header",
        "line 8 is a total, and is skipped");
    assertThat(run.numbers("sum")).containsExactly(1.0, 1.0, 2.0);
  }

  @Test
  void aLastRowIsDataUnlessItIsPlainlyNot() throws IOException {
    assertThat(fill(adder(), lines("site,one|a,1|Total Gas,2|New York,")).ends(0).column("site"))
        .containsExactly("a", "Total Gas", "New York");
    assertThat(fill(adder(), lines("case,one|Peak,9|Average,5"), "--force").column("case"))
        .containsExactly("Peak", "Average");
  }

  @Test
  void linesAreCountedAsAnEditorDoes() throws IOException {
    fill(adder(), lines("sep=,|Title||note,one|\"a|b\",1|c,x"))
        .ends(1, "data.csv line 7, column one: \"x\" is not a number");
  }

  @Test
  void flagsOverrideTheHeaderAndTheSeparator() throws IOException {
    Path data = lines("one~two|5~5|one~x|1~2");
    fill(adder(), data).ends(2, "No column", "--header-row");
    assertThat(fill(adder(), data, "--separator", "~", "--header-row", 3).ends(0).numbers("sum"))
        .containsExactly(1.0);
    fill(adder(), data, "--header-row", 9).ends(2, "has nothing in line 9");
  }

  @Test
  void aListOfNamesAndValuesHasNoHeaderInItsMiddle() throws IOException {
    fill(adder(), lines("name,value|one,1|two,2")).ends(2, "No column", "\"name\", \"value\"");
  }

  @Test
  void filesWithNothingToReadAreRefused() throws IOException {
    fill(adder(), csv()).ends(2, "is empty");
    fill(adder(), csv("one,two")).ends(2, "no rows");
    fill(adder(), csv("one,two", "1,2", "\"3,4", "5,6")).ends(2, "past line 2", "quote");
    fill(adder(), csv("one,two", "1,\"2", "3,\"4\"")).ends(2, "past line 1", "quote");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a;1000;3|b;20,5;5|Total calls;1.020,5;4",
        "a;1000;3|b;20.5;5|*** TOTAL ***;1020.5;4",
        "a;1000;3|b;20.5;5|All queues;1020.5;4|Printed on 1 March",
        "a;1000;3|b;20.5;5|;1020.5;4",
        "a;1000;3|b;20.5;5|Total;1020.5;4||Printed by;admin|Printed on;2027-03-01",
        "a;1000;3|b;20.5;5|End of report;;",
        "a;1000;3|b;20.5;5|(2 rows)"
      })
  void aTotalThatAddsUpIsSkippedWhateverItIsCalled(String rows) throws IOException {
    Run run = fill(adder(), lines("site;one;two|" + rows)).ends(0, "line 4 is a", "is skipped");
    assertThat(run.numbers("sum")).containsExactly(1003.0, 25.5);
  }

  @Test
  void subtotalsThatAddUpAreSkipped() throws IOException {
    Path data = lines("day,site,one|Mo,a,1|Mo,b,2|Mo,Total,3|Tu,a,4|Tu,b,5|Tu Total,,9|All,,12");
    Run run = fill(adder(), data).ends(0, "line 4 is a total", "2 more, up to line 8");
    assertThat(run.numbers("sum")).containsExactly(1.0, 2.0, 4.0, 5.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,1|b,2|c,4|Razem,7", "a,1|b,2|c,4|Total calls,8"})
  void aSumOrALabelAloneIsDoubted(String rows) throws IOException {
    Run run = fill(adder(), lines("site,one|" + rows)).ends(0, "line 5 looks like a total");
    assertThat(run.numbers("sum")).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"site,one|All,1|All,2|All,3", "two,one|5,1|6,2|,3"})
  void aSumByChanceIsData(String text) throws IOException {
    Run run = fill(adder(), lines(text)).ends(0);
    assertThat(run.column("one")).containsExactly("1", "2", "3");
    assertThat(run.err()).doesNotContain("total");
  }
}
