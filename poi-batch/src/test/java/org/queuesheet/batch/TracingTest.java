package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.queuesheet.batch.evaluate.CellError;
import org.queuesheet.batch.evaluate.LoneFormula;

/** An error is reported where it arises, with the reason. */
class TracingTest {
  private static Draft cells() {
    return new Draft("P")
        .row("A1", "a", "=1/0", "=NA()", 0, "ten", 1)
        .row("A2", "b", "=2/0", "c", null, 5, "=MM1_L(2,1)")
        .row("A3", "c", 3, "=NA()", 2, -4, 1)
        .name("broken", "B2");
  }

  private static String trace(Calculated sheet, String address) {
    ValueEval value = sheet.value(address);
    if (!(value instanceof ErrorEval error)) {
      return "no error";
    }
    CellError traced = sheet.calculation.trace(Calculated.address(address), error);
    return sheet.workbook.describe(traced.origin()) + " " + traced.code() + " " + traced.reason();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IFERROR(B1,0)+1/D1|P!H9 #DIV/0! The formula divides by P!D1, which is 0.",
        "IF(ISERROR(B1),1/D2,0)|P!H9 #DIV/0! The formula divides by P!D2, which is blank.",
        "B1+IFERROR(B2,0)|P!B1 #DIV/0!",
        "IFERROR(B1,B2)|P!B2 #DIV/0!",
        "IFNA(C1,C3)|P!C3 #N/A",
        "IFNA(C1,C1)|P!C1 #N/A",
        "IFNA(C1,MATCH(9,D1:D3,0))|P!H9 #N/A MATCH does not find 9 in P!D1:D3.",
        "IFERROR(C1,1/D1)|P!H9 #DIV/0!",
        "COUNT(B1:B2)+1/SUM(D1:D2)|P!H9 #DIV/0! The formula divides by the result of SUM",
        "CHOOSE(2,B1,B2,1/0)|P!B2 #DIV/0!",
        "IF(D1=0,B2,H9)|P!B2 #DIV/0!",
        "broken*2|P!B2 #DIV/0!",
        "SUM(B2:B3)|P!B2 #DIV/0!",
        "INDEX(B1:B3,2)|P!B2 #DIV/0!",
        "OFFSET(B1,1,0)+1|P!B2 #DIV/0!",
        "SUM(B3:INDEX(B1:B3,B2))|P!B2 #DIV/0!",
        "VLOOKUP(\"b\",A1:B3,2,0)|P!B2 #DIV/0!",
        "VLOOKUP(A2,C1:D3,2,0)|P!H9 #N/A VLOOKUP does not find \"b\" (P!A2) in P!C1:D3.",
        "VLOOKUP(C3,C1:D3,2,0)|P!C3 #N/A",
        "SUMIF(A1:A3,\"b\",B1:B3)|P!B2 #DIV/0!",
        "SUMPRODUCT(IF(A1:A3=\"b\",B1:B3,0))|P!B2 #DIV/0!",
        "SUMPRODUCT(IFERROR(B1:B2,1)/D2:D3)|P!H9 #DIV/0! The formula divides by P!D2, which is bl",
        "SUMPRODUCT(IF(A:A=\"b\",B:B,0),D:D)|P!B2 #DIV/0!",
        "SUMPRODUCT(ERLANGB(F1:F3,1))|P!F2 #NUM! MM1_L: There is no steady state",
        "IFERROR(ERLANGB(-1,1),0)+POWER(E2,999)|P!H9 #NUM! POWER has no result for 5 (P!E2), 999.",
        "\"5\"+E1|P!H9 #VALUE! The formula needs a number, but P!E1 holds the text \"ten\".",
        "E2:E3*2|P!H9 #VALUE! The formula needs one value, but no cell in P!E2:E3",
        "AVERAGE(A1:A3)|P!H9 #DIV/0! AVERAGE finds no numbers in P!A1:A3.",
        "INDEX(D1:D3,E2)|P!H9 #VALUE! INDEX: The position is outside the range. It was given"
            + " P!D1:D3"
      })
  void anErrorIsTracedToItsOrigin(String formula, String expected) throws IOException {
    assertThat(trace(new Calculated(cells().row("H9", "=" + formula)), "H9")).startsWith(expected);
  }

  @Test
  void eachElementOfAnArrayHasItsOwnOrigin() throws IOException {
    Draft draft = cells().row("H1", "=B1:B3/(D1:D3-2)");
    draft.cell("H1").getCTCell().getF().setT(STCellFormulaType.ARRAY);
    draft.cell("H1").getCTCell().getF().setRef("H1:H3");
    Calculated sheet = new Calculated(draft);
    assertThat(List.of("H1", "H2", "H3"))
        .extracting(address -> trace(sheet, address).substring(0, 4))
        .containsExactly("P!B1", "P!B2", "P!H3");
  }

  @Test
  void theFirstErrorOfAnArrayComesWithItsOwnReason() {
    assertThat(LoneFormula.evaluate("MM1_L({2,-1},1)").error().orElseThrow().reason())
        .contains("no steady state");
  }

  @Test
  void onlyAWrittenNotAvailableMayBeIntended() throws IOException {
    Calculated sheet = new Calculated(new Draft("P").row("A1", "=NA()", "=MATCH(1,F1:F2,0)"));
    sheet.calculation.calculateAll();
    assertThat(sheet.calculation.errors())
        .extracting(CellError::mayBeIntended)
        .containsExactly(true, false);
  }

  /** A formula, and the cell where its error arises; empty if it gives 1. */
  private record Sample(String text, String origin) {}

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      return List.of(
              new Sample("B1", "P!B1"),
              new Sample("MAX(B2:B3)", "P!B2"),
              new Sample("(1/D1)", "P!H9"),
              new Sample("F1", ""))
          .get(random.nextInt(4));
    }
    Sample one = sample(random, depth - 1);
    Sample other = sample(random, depth - 1);
    boolean fails = !one.origin().isEmpty();
    return switch (random.nextInt(3)) {
      case 0 ->
          new Sample("(" + one.text() + "*" + other.text() + ")", (fails ? one : other).origin());
      case 1 ->
          new Sample(
              "IFERROR(" + one.text() + "," + other.text() + ")", fails ? other.origin() : "");
      default ->
          new Sample(
              "IF(ISERROR(" + one.text() + ")," + other.text() + ",B2)",
              fails ? other.origin() : "P!B2");
    };
  }

  @Test
  void randomFormulasThatCatchErrorsBlameTheOneThatGetsThrough() throws IOException {
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      Sample sample = sample(random, 3);
      assertThat(trace(new Calculated(cells().row("H9", "=" + sample.text())), "H9"))
          .as(sample.text())
          .startsWith(sample.origin().isEmpty() ? "no error" : sample.origin());
    }
  }
}
