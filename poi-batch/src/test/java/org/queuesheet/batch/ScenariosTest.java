package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A scenario per row, on a template of named cells. One line loses load / (1 + load). */
class ScenariosTest extends Folder {
  private Path template;

  @BeforeEach
  void makeTemplate() throws IOException {
    template =
        save(
            new Draft("Plan")
                .named("site", "A1", "none")
                .named("offered_load", "A2", 1)
                .named("lines", "A3", 1)
                .named("lost", "A4", "=_xll.erlangb(lines, offered_load)"));
  }

  @Test
  void eachRowIsAWorkbookWithFreshResultsAndQualifiedFormulas() throws IOException {
    Run run =
        fill(template, csv("Öffered Load,remark", "3,busy", ",quiet")).ends(0, "Wrote 2 workbooks");

    assertThat(run.out().lines())
        .containsExactly(
            "Öffered Load,remark,lost,file,problem",
            "3,busy,0.75," + out().resolve("plan-1.xlsx") + ",",
            ",quiet,0.5," + out().resolve("plan-2.xlsx") + ",");
    XSSFWorkbook first = open("plan-1.xlsx");
    assertThat(cell(first, "A2").getNumericCellValue()).isEqualTo(3);
    assertThat(cell(first, "A4").getCellFormula()).isEqualTo("QS.ERLANGB(lines, offered_load)");
    assertThat(cell(first, "A4").getNumericCellValue()).isEqualTo(0.75);
  }

  @Test
  void withNoDataItRecalculatesOnce() throws IOException {
    assertThat(fill(template, "--set", "lines=2").ends(0).numbers("lost")).containsExactly(0.2);
    assertThat(written()).containsExactly("plan.xlsx");
  }

  @Test
  void mapTakesAnotherColumnAndSetOverridesOne() throws IOException {
    Run run =
        fill(
            template,
            csv("erlangs,lines", "3,7"),
            "--map",
            "offered_load=Erlangs",
            "--set",
            "LINES=1");
    assertThat(run.ends(0, "replaces the column lines").numbers("lost")).containsExactly(0.75);
  }

  @Test
  void aBadRowFailsAloneAndIsExplained() throws IOException {
    Run run = fill(template, csv("lines,offered_load", "1,lots", "1,3", "-1,3", "1,1,234"));

    run.ends(
        1,
        "data.csv line 2, column offered_load: \"lots\" is not a number",
        "data.csv line 4: Plan!A4 gives #NUM! ERLANGB: servers must be",
        "line 5 has more fields",
        "3 scenarios failed");
    assertThat(run.column("lost")).containsExactly("", "0.75", "#NUM!", "");
    assertThat(run.column("problem").get(0)).contains("lots");
    assertThat(written()).containsExactly("plan-2.xlsx");
  }

  @Test
  void unknownNamesStopTheRunWithAHint() throws IOException {
    Path data = csv("lines", "1");
    fill(template, data, "--set", "line=2").ends(2, "no input line", "Did you mean lines?");
    fill(template, data, "--set", "lost=2").ends(2, "is an output");
    fill(template, data, "--set", "lines=two").ends(2, "--set lines: \"two\" is not a number");
    fill(template, data, "--map", "lines=trunks").ends(2, "has no column trunks");
    fill(template, data, "--by", "city").ends(2, "has no column city");
    fill(template, data, "--name", "{city}").ends(2, "--name", "city");
    fill(template, data, "--name", "{lines").ends(2, "braces");
    fill(template, data, "--colour").ends(2, "--colour");
    fill("contact-center").ends(2, "Did you mean contact-centre?");
    fill(template, csv("a,b", "1,2")).ends(2, "No column", "offered_load");
    fill(template, csv("lines,Lines", "1,2")).ends(2, "2 columns named");
    assertThat(written()).isEmpty();
  }

  @Test
  void aNearMissIsPointedOut() throws IOException {
    fill(template, csv("lines,ofered_load", "1,3")).ends(0, "--map \"offered_load=ofered_load\"");
  }

  @Test
  void missingAndDamagedFilesAreNamed() throws IOException {
    fill(folder.resolve("gone.xlsx")).ends(2, "gone.xlsx: there is no such file");
    fill(template, folder.resolve("gone.csv")).ends(2, "gone.csv: there is no such file");
    fill(template, folder).ends(2, "Cannot read " + folder);
    fill(csv("lines", "1")).ends(2, "data.csv: It is not an xlsx workbook");
    fill(template, template).ends(2, "No column of");

    byte[] bytes = Files.readAllBytes(template);
    bytes[bytes.length / 3] ^= 0x55;
    fill(Files.write(folder.resolve("torn.xlsx"), bytes)).ends(2, "torn.xlsx", "damaged");
  }

  @Test
  void anExistingFileStopsTheRunBeforeAnythingIsWritten() throws IOException {
    Path data = csv("lines", "1", "2");
    Path mine = Files.writeString(Files.createDirectory(out()).resolve("plan-2.xlsx"), "mine");

    assertThat(fill(template, data).ends(2, "plan-2.xlsx already exists", "--force").out())
        .isEmpty();
    assertThat(written()).containsExactly("plan-2.xlsx");
    assertThat(mine).hasContent("mine");

    fill(template, data, "--force").ends(0);
    assertThat(written()).containsExactly("plan-1.xlsx", "plan-2.xlsx");
    assertThat(cell(open("plan-2.xlsx"), "A4").getNumericCellValue()).isEqualTo(0.2);
    fill(template, csv("lines", "x"), "--force").ends(1, "plan-1.xlsx is left as it was");
  }

  @Test
  void inputsAreNeverReplaced() throws IOException {
    Path data = csv("lines", "1");
    Run.of("fill", template, "--out", folder, "--force").ends(2, "is an input of this run");
    Run.of("fill", template, data, "--no-workbooks", "--summary", data, "--force")
        .ends(2, "is an input");
    assertThat(data).hasContent("lines\n1\n");
  }

  @Test
  void namesFromDataStayInTheFolderAndNeverCollide() throws IOException {
    fill(template, csv("site", "../up", "CON", "a:b?", "x".repeat(300)), "--name", "{site}")
        .ends(0);
    assertThat(written())
        .containsExactly("_._up.xlsx", "_CON.xlsx", "a_b_.xlsx", "x".repeat(200) + ".xlsx");

    Path twins = csv("site", "Leeds", "LEEDS");
    fill(template, twins, "--name", "{site}-plan").ends(2, "line 2", "line 3", "LEEDS-plan.xlsx");
    fill(template, twins, "--name", "{template} {row} {site}.xlsx").ends(0);
    assertThat(written()).contains("plan 1 Leeds.xlsx", "plan 2 LEEDS.xlsx");
  }

  @Test
  void textStaysTextInCellsAndInTheSummary() throws IOException {
    String awkward = "<a & b>_x0041_\u0001\"\n😀";
    Run run =
        fill(
            template,
            csv(
                "site,lost,file",
                "=1+1,-5,@x",
                "007,,",
                '"' + awkward.replace("\"", "\"\"") + "\",,"));

    assertThat(run.ends(0).column("site")).containsExactly("'=1+1", "007", awkward);
    assertThat(run.column("data_lost")).startsWith("-5");
    assertThat(run.column("data_file")).startsWith("'@x");
    assertThat(cell(open("plan-1.xlsx"), "A1").getCellType()).isEqualTo(CellType.STRING);
    assertThat(cell(open("plan-2.xlsx"), "A1").getStringCellValue()).isEqualTo("007");
    assertThat(cell(open("plan-3.xlsx"), "A1").getStringCellValue()).isEqualTo(awkward);
  }

  @Test
  void theSummaryAloneKeepsTheOrderOfTheRowsOnAnyNumberOfThreads() throws IOException {
    Path data =
        csv(
            Stream.concat(
                    Stream.of("offered_load"), IntStream.range(0, 500).mapToObj(Integer::toString))
                .toArray(String[]::new));
    Path summary = folder.resolve("sums/summary.csv");

    Run one = fill(template, data, "--no-workbooks", "--jobs", 1).ends(0);
    Run.of("fill", template, data, "--no-workbooks", "--jobs", 8, "--summary", summary).ends(0);

    assertThat(summary).hasContent(one.out());
    assertThat(one.column("offered_load")).hasSize(500).endsWith("499");
    assertThat(out()).doesNotExist();
  }
}
