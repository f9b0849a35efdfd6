package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.evaluate.Audit;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;

/** What is found in a template's formulas before any fill. */
class AuditTest extends Folder {
  private List<String> audit(Draft draft) throws IOException {
    return Audit.of(Calculated.read(draft)).stream()
        .map(found -> found.severity() + " " + found)
        .toList();
  }

  private static void assertStarts(List<String> lines, String... starts) {
    assertThat(lines).hasSameSizeAs(starts);
    for (int i = 0; i < starts.length; i++) {
      assertThat(lines.get(i)).startsWith(starts[i]);
    }
  }

  @Test
  void everyRefusedFormulaIsFoundAndAColumnCountsOnce() throws IOException {
    Draft draft = new Draft("My plan").row("A1", "=missing", "=1+", "=A1+B1");
    for (int row = 2; row <= 5; row++) {
      draft.row("B" + row, "=NOSUCH(A" + row + ")");
    }
    assertThat(Audit.of(Calculated.read(draft)))
        .extracting(Finding::place)
        .containsExactly("'My plan'!A1", "'My plan'!B1", "'My plan'!B2:B5");
  }

  @Test
  void aFillNamesTenRefusedCellsAndCountsTheRest() throws IOException {
    Draft draft = new Draft("Plan");
    for (int row = 1; row <= 13; row++) {
      draft.row("A" + row, "=missing_" + row);
    }
    assertThat(fill(save(draft)).ends(2, "Plan!A1:", "Plan!A10:", "3 more").err())
        .doesNotContain("Plan!A11");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1]Sheet!A1",
        "SUM('[1]My sheet'!A1:A3)",
        "[1]!rate",
        "[1]!Calls[aht]",
        "[1]!macro(2)",
        "[prices.xlsx]Sheet!A1",
        "'C:\\plans\\[prices.xlsx]Sheet'!A1",
        "'file:///plans/prices.ods'#$Sheet.A1",
        "'prices.ods'#$Sheet.A1",
        "DDE(\"soffice\",\"prices.ods\",\"A1\")",
        "Excel|Prices!R1C1",
        "_xlfn.WEBSERVICE(A2)"
      })
  void aLinkIsRefusedInAnySpellingAlsoThroughAName(String link) throws IOException {
    Draft draft = new Draft("Plan").row("A1", "=" + link, "=1+linked").name("linked", "F1");
    Workbook plain = Calculated.read(draft);
    Workbook linked =
        plain.with(
            plain.sheets(),
            Map.of(
                plain.mainPart(),
                plain
                    .xml(plain.mainPart())
                    .mapAll(xml -> xml.is("definedName") ? xml.withText(link) : xml)),
            Map.of());
    assertStarts(
        Audit.of(linked).stream().map(Finding::toString).toList(),
        "Plan!A1: The formula links to another file",
        "Plan!B1: The formula links to another file");
  }

  @Test
  void whatOnlyLooksLikeALinkIsNone() throws IOException {
    Draft draft =
        new Draft("a|b")
            .row("A1", "in|out", "it's/h")
            .row("A2", 1, 2)
            .table("T", "A1:B2")
            .row("D1", "=\"[1]x!A1|\"&'a|b'!A2/'a|b'!B2&SUM(T[in|out],T[[#Data],[it''s/h]])");
    assertThat(audit(draft)).isEmpty();
  }

  @Test
  void everyLoopIsFoundWithItsCellsAndNotItsDependents() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "=B1+A3", "=C1", "=SUM(D1:D2)", "=B1")
            .row("A3", "=A3+1", "=IF(F1>0,C3,0)", "=SUM(B2:B9)");
    List<String> found = audit(draft);
    assertStarts(found, "STOPS Plan!B1", "STOPS Plan!A3", "MAY_STOP Plan!B3");
    assertThat(found.get(0)).endsWith("Plan!B1 -> Plan!C1 -> Plan!D1 -> Plan!B1.");
    assertThat(found.get(2)).endsWith("Plan!B3 -> Plan!C3 -> Plan!B3.");
    fill(save(draft)).ends(2, "Plan!B1 -> Plan!C1 -> Plan!D1 -> Plan!B1.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ROWS(B$1:B2)", "OFFSET(B2,-1,0)", "INDEX(B:B,ROW()-1)", "VLOOKUP(1,A1:B2,2,0)"})
  void aReferenceThatIsNotReadMakesNoLoop(String formula) throws IOException {
    assertThat(audit(new Draft("Plan").row("A1", 1, 2).row("B2", "=" + formula))).isEmpty();
  }

  @Test
  void noFormulaMakesTheAuditThrow() throws IOException {
    Random random = new Random(5);
    Draft draft = new Draft("Plan").row("A1", "n").row("A2", 2, "x", "=1/0").table("T", "A1:A2");
    for (int row = 3; row < 1000; row++) {
      draft.row("E" + row, "=" + garbled(random, 3));
    }
    List<Finding> findings = Audit.of(Calculated.read(draft));
    assertThat(findings)
        .filteredOn(finding -> finding.severity() == Finding.Severity.STOPS)
        .hasSizeBetween(100, 900)
        .hasSizeLessThan(findings.size());
  }

  private static String garbled(Random random, int depth) {
    String[] leaves =
        "A2 B2 C2 A:A A1:C2 E9 T[n] [@n] T \"T\" {1,2} #REF! -1 0 ' ( ! ".split(" ", -1);
    String[] calls =
        "SUM IF INDEX OFFSET INDIRECT VLOOKUP MATCH SUMIF SUMPRODUCT ERLANGB ROW IFNA CHOOSE RANK "
            .split(" ", -1);
    if (depth == 0 || random.nextInt(3) == 0) {
      return leaves[random.nextInt(leaves.length)];
    }
    String between =
        random.nextInt(3) > 0 ? "," : "+/&: ".substring(random.nextInt(5)).substring(0, 1);
    return calls[random.nextInt(calls.length)]
        + Stream.generate(() -> garbled(random, depth - 1))
            .limit(random.nextInt(4))
            .collect(Collectors.joining(between, "(", ")"));
  }

  @Test
  void settingsThatChangeResultsAreRefused() throws IOException {
    Draft draft = new Draft("Plan").row("A1", "=1/3");
    draft.workbook.getCTWorkbook().addNewCalcPr().setIterate(true);
    assertThat(audit(draft)).isEmpty();
    fill(save(draft.row("A2", "=A2/2+1"))).ends(2, "Plan!A2", "iteration is not supported");
    draft.workbook.getCTWorkbook().getCalcPr().setFullPrecision(false);
    fill(save(draft)).ends(2, "precision as shown");
  }

  @Test
  void countingByRowNumbersNamesNoAddress() throws IOException {
    assertThat(audit(new Draft("Plan").row("A1", 3, "=SUMPRODUCT(ROW(INDIRECT(\"1:\"&A1+1)))")))
        .isEmpty();
    assertStarts(
        audit(new Draft("Plan").row("A1", 3, "=SUM(INDIRECT(\"2:\"&A1))")),
        "MISLEADS Plan!B1: INDIRECT");
  }

  @Test
  void errorsUnsteadyCallsAndFaultsAtRunTimeAreFound() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "=1/F1", "=A1+1", "=TODAY()", "=INDIRECT(\"F1\")")
            .row("A2", "=1/F2")
            .row("A4", "=SUMPRODUCT(OFFSET(F1,{1,2},0,2,2))", "=A4");
    List<String> found = audit(draft);
    assertStarts(
        found,
        "STOPS Plan!A4",
        "MISLEADS Plan!A1",
        "MISLEADS Plan!C1: TODAY",
        "MISLEADS Plan!D1: INDIRECT");
    assertThat(found.get(1)).contains("#DIV/0!", "2 in Plan!A1:A2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C5|true",
        "IF(TRUE,1,rate)|true",
        "SUM(C:C)|true",
        "SUM(B1:INDEX(D1:D9,7))|true",
        "OFFSET(B1,B2,1)|true",
        "INDIRECT(B1)|true",
        "C4+SUM(D:D,C6:C9)|false"
      })
  void tellsWhetherACellCanBeRead(String formula, boolean isRead) throws IOException {
    Workbook workbook =
        Calculated.read(new Draft("Plan").row("A1", "=" + formula).named("rate", "C5", 1));
    assertThat(Audit.isRead(workbook).test(new Range(0, Area.parse("C5")))).isEqualTo(isRead);
  }
}
