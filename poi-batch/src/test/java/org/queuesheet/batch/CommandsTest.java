package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.sheet.catalog.Catalog;

/** {@code eval}, {@code functions} and {@code new}. */
class CommandsTest extends Folder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=qs.ErlangB(1, 3)|0.75|0",
        "-1e-3*2|-0.002|0",
        "LITTLE_L({1;2},{10,20})|{10,20;20,40}|0",
        "ROUNDUP({10,11}/3,0)&\"\"\"\"|{\"4\"\"\",\"4\"\"\"}|0",
        "SUMPRODUCT(LITTLE_L(ROW(1:3),2))|12|0",
        "VAR.S(1,3)>1|TRUE|0",
        "\"a\"&CHAR(10)|a\\n|0",
        "MM1_L({0.5,2},1)|{1,#NUM!}|1",
        "1+ERLANGB(1,-8)|#NUM!\tERLANGB: load must be 0 or more, but is -8.|1",
        "ERLANGB(A1,3)|#REF!\tThe formula refers to a cell that does not exist.|1",
        "ERLANGB(10;8)|#NAME?\tThe formula cannot be read. Separate arguments with commas, not"
            + " semicolons.|2",
        "NOPE(1)|#NAME?\tThe filler has no function NOPE.|2"
      })
  void evalPrintsAValueOrAnErrorWithItsReason(String formula, String printed, int status) {
    assertThat(Run.of("eval", formula).ends(status).out().lines()).containsExactly(printed);
  }

  @Test
  void evalAnswersEveryLineEvenAfterOneItCannotRead() {
    String input =
        String.join(
            "\r\n",
            "1+1",
            "",
            "SUM(\"open",
            "(".repeat(5000) + "1",
            "1" + "+1".repeat(20_000),
            "2*3");
    assertThat(
            Run.withInput(input, "eval", "-")
                .ends(1)
                .out()
                .lines()
                .map(line -> line.split("\t", -1)[0]))
        .containsExactly("2", "", "#NAME?", "#NAME?", "#NAME?", "6");
  }

  @Test
  void functionsListsAndExplains() {
    String list = Run.of("functions").ends(0).out();
    Catalog.all().forEach(function -> assertThat(list).contains(function.signature()));
    assertThat(Run.of("functions", "ggn_tw").ends(0).out())
        .contains("approximate", "service_cv", "Example: GGN_TW(0.5,4,3,1,0.5) = 1.11");
    Run.of("functions", "STAF_SL").ends(2, "Did you mean STAFF_SL?");
  }

  @Test
  void theReferenceManualIsUpToDate() {
    assertThat(Path.of("..", "docs", "functions.md"))
        .as("Run: bin/queuesheet functions --markdown > docs/functions.md")
        .hasContent(Run.of("functions", "--markdown").out());
  }

  @Test
  void newListsAndCopiesButNeverReplaces() throws IOException {
    assertThat(Run.of("new").ends(0).out()).startsWith("contact-centre");

    Path mine = Files.writeString(Files.createDirectory(out()).resolve("week.csv"), "mine");
    Run.of("new", "contact-centre", out().resolve("week.xlsx")).ends(2, "week.csv already exists");
    assertThat(mine).hasContent("mine");

    Run.of("new", "contact-centre", out()).ends(0);
    assertThat(written()).containsExactly("contact-centre.csv", "contact-centre.xlsx", "week.csv");
    assertThat(cell(open("contact-centre.xlsx"), "A5").getNumericCellValue()).isPositive();
  }

  @Test
  void withNoCommandItShowsTheUsage() {
    Run.of().ends(2, "Usage: queuesheet", "fill", "install");
  }
}
