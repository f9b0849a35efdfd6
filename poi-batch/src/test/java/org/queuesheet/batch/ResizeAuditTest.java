package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.resize.ResizeAudit;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.workbook.WorkbookReader;

/** What is said of a table beforehand. */
class ResizeAuditTest extends Folder {
  /** Five rows from row 2, with the input n in A and its double in B. */
  private static Draft sound() {
    Draft draft = new Draft("Plan").row("A1", "n", "twice");
    for (int row = 2; row <= 6; row++) {
      draft.row("A" + row, 1, "=A" + row + "*2");
    }
    return draft.table("Log", "A1:B6");
  }

  private static List<String> audit(Workbook workbook) {
    return workbook.tables().stream()
        .flatMap(table -> ResizeAudit.of(workbook, table).stream())
        .map(finding -> finding.severity() + " " + finding)
        .toList();
  }

  @Test
  void theBundledTemplateIsSound() {
    Path copy = folder.resolve("copy.xlsx");
    Run.of("new", "contact-centre", copy).ends(0);
    assertThat(audit(WorkbookReader.read(InputFiles.read(copy)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=SUM(B2:B6)",
        "=SUM(B:B)",
        "=SUM(B1:B99)",
        "=B6-B2",
        "=SUMPRODUCT(A3:A6-A2:A5)",
        "=SUMPRODUCT(ROW(INDIRECT(\"1:15\")))",
        "=SUM(Log[n])"
      })
  void anOrdinarySummaryIsSound(String formula) throws IOException {
    assertThat(audit(sound().row("D1", formula).read())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D1|=SUM(B2:B4)|MISLEADS|B2:B4 covers only some rows",
        "D1|=SUM(B4:B6)|MISLEADS|leave out the rows before",
        "D1|=B4|MISLEADS|B4 is in a middle row",
        "D1|=SUM(INDIRECT(\"B2:B6\"))|MISLEADS|is text",
        "B4|typed|MISLEADS|has a typed value",
        "B2|=A2*3|MISLEADS|first row of any data",
        "B4|=A4*3|MAY_STOP|differs from row to row",
        "B6|=SUM(B2:B5)|MAY_STOP|totals the rows above it",
        "D2|=Log[[#This Row],[n]]|MAY_STOP|row by row"
      })
  void aFaultIsFoundInItsCell(String cell, String content, String severity, String phrase)
      throws IOException {
    Draft draft = sound();
    if (cell.startsWith("B")) {
      draft.cell(cell).setBlank();
    }
    assertThat(audit(draft.row(cell, content).read()))
        .singleElement()
        .asString()
        .startsWith(severity + " Plan!" + cell + ": ")
        .contains(phrase);
  }

  @Test
  void allAreListedWithTheGravestFirst() throws IOException {
    Draft draft = sound().name("some", "A2:A3").row("D1", "=SUM(Plan:Work!A9)").sheet("Work");
    draft.row("A1", "=Plan!A5").row("A2", "=Plan!A6");

    assertThat(audit(draft.read()))
        .map(finding -> finding.substring(0, finding.indexOf(':')))
        .containsExactly(
            "MAY_STOP Plan!D1", "MAY_STOP Work!A2", "MISLEADS Work!A1", "MISLEADS The name some");
  }

  @Test
  void aChartOverSomeRowsIsFound() throws IOException {
    Parts parts =
        Parts.of(Parts.fixture("rich-8.xlsx"))
            .replace("xl/charts/chart2.xml", "$C$4:$C$11", "$C$4:$C$9");

    assertThat(
            audit(WorkbookReader.read(InputFiles.read(parts.save(folder.resolve("short.xlsx"))))))
        .singleElement()
        .asString()
        .contains("A chart on Chart", "$C$4:$C$9 covers only some rows");
  }

  private static Draft twoRows() {
    return new Draft("Plan")
        .row("A1", "n", "twice")
        .row("A2", 1, "=A2*2")
        .row("A3", 2, "=A3*2")
        .table("Log", "A1:B3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=(A3-A2)*86400", "=A2+A3", "=AVERAGE($A$2,$A$3)", "=A2*B2+A3*B3"})
  void twoRowsCannotTellTheSecondFromTheLast(String formula) throws IOException {
    assertThat(audit(twoRows().row("D1", formula).read()))
        .singleElement()
        .asString()
        .startsWith("MISLEADS Plan!D1: A2 and A3 are taken as the first and last rows");
  }

  @Test
  void norCanTheyInAColumn() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "n", "steps")
            .row("A2", 1, "=A2/($A$3-$A$2)")
            .row("A3", 2, "=A3/($A$3-$A$2)");
    assertThat(audit(draft.table("Log", "A1:B3").read()))
        .singleElement()
        .asString()
        .contains("first and last rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=B3-A2", "=A3/SUM(A2:A3)", "=A3/SUM(OFFSET(A2,0,0,COUNT(A:A)))"})
  void oneEndOfEachColumnIsSound(String formula) throws IOException {
    assertThat(audit(twoRows().row("D1", formula).read())).isEmpty();
  }

  @Test
  void aDollarSignTellsTheLastOfTwoRowsFromACopyOfThem() throws IOException {
    assertThat(audit(twoRows().sheet("Span").row("B1", "=Plan!A2").row("B2", "=Plan!A3").read()))
        .singleElement()
        .asString()
        .contains("MAY_STOP Span!B2", "put a $ before");
    assertThat(audit(twoRows().sheet("Span").row("B1", "=Plan!A2").row("B2", "=Plan!A$3").read()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"=B2/$B$2|1", "=A2/$A$2|0", "=B2/MAX($B$2)|0"})
  void oneRowCannotTellTheEndsOfARunningTotal(String formula, int findings) throws IOException {
    Draft draft =
        new Draft("Plan").row("A1", "n", "sum", "share").row("A2", 1, "=SUM(A$2:A2)", formula);
    assertThat(audit(draft.table("Log", "A1:C2").read()))
        .hasSize(findings)
        .allMatch(finding -> finding.startsWith("MISLEADS Plan!C2: $B$2 is a running total"));
  }

  @Test
  void twoRowsCannotTellAWindowFromARunningSum() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "n", "sum")
            .row("A2", 1, "=SUM(A2:A2)")
            .row("A3", 1, "=SUM(A2:A3)");

    assertThat(audit(draft.table("Log", "A1:B3").read()))
        .singleElement()
        .asString()
        .contains("MISLEADS Plan!B3", "moving window");
  }
}
