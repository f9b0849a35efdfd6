package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.workbook.Address;

/**
 * A formula copied down a column gives what each of its cells gives in a calculation of its own,
 * where nothing can be carried over from another row.
 */
class ShortCutTest {
  private static final int ROWS = 130;

  private static final List<ValueEval> KEYS =
      List.of(
          new NumberEval(0),
          new NumberEval(-0.0),
          new NumberEval(1),
          new NumberEval(Math.nextDown(1.0)),
          new NumberEval(0.3),
          new NumberEval(0.1 + 0.2),
          new NumberEval(7),
          new NumberEval(46_023),
          new StringEval("7"),
          new StringEval("007"),
          new StringEval("2026-01-01"),
          new StringEval("Köln"),
          new StringEval("KÖLN"),
          new StringEval("Koln"),
          new StringEval("köln "),
          new StringEval("K*"),
          new StringEval(">0.5"),
          new StringEval("true"),
          new StringEval(""),
          BoolEval.TRUE,
          BlankEval.instance,
          ErrorEval.NA);

  /** # stands for the formula's row. A and C hold keys, B amounts, and D reads B the long way. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUM($B$1:B#)",
        "SUM(B#:B$130)",
        "SUM($D$1:D#)",
        "SUM(INDEX($B$1:$B$130,1):B#)",
        "AVERAGE(D#:D$130)",
        "MIN($B$1:B#)&MAX(B#:B$130)",
        "COUNT($A$1:A#)&COUNTA(A#:A$130)",
        "MAX(0,$B$1:B#)&MIN(B#:B$130,C#,900)",
        "MAX($A$1:A#,-5)&MIN($F$1:F#,5)",
        "SUM(C#,$D$1:D#)",
        "SUM($B$1:B#,\"x\")",
        "ROUND(STDEV($B$1:B#),8)&ROUND(_xlfn.VAR.P(D#:D$130),5)",
        "ROUND(STDEVP($B$1:B#),8)&ROUND(_xlfn.VAR.S(D#:D$130),5)",
        "STDEV($F$1:F#)",
        "SUM(OFFSET(B#,0,0,70))",
        "COUNTIF($A$1:A#,A#)",
        "COUNTIF(A#:A$130,C#)",
        "SUMIF($B$1:B#,\">0\")",
        "SUMIF(A:A,C#,D:D)",
        "SUMIF($A$1:$A$130,C#,$B$1)",
        "AVERAGEIF($A$1:A#,C#,$B$1:B#)",
        "SUMIFS($B$1:$B$130,$A$1:$A$130,A#,$C$1:$C$130,C#)",
        "COUNTIFS($A$1:A#,A#,$B$1:B#,\">\"&B#)",
        "MAXIFS(B#:B$130,A#:A$130,C#)&MINIFS(B:B,A:A,C#)",
        "VLOOKUP(C#,$A$1:$D$130,4,FALSE)",
        "VLOOKUP(B#,$A$1:$D$130,5,0)",
        "COUNTIF(A:A,C#)&COUNTIF(A:A,\"<>\"&C#)&COUNTIF($A$1:A#,\"#N/A\")",
        "MATCH(C#,A:A,0)",
        "MATCH(B#,$D$1:D#,0)",
        "_xlfn.XLOOKUP(C#,A:A,B:B,\"none\")",
        "_xlfn.XLOOKUP(B#,A:A,B:B,\"none\",0)",
        "_xlfn.XMATCH(C#,$A$1:$A$130)",
        "SUMPRODUCT(($A$1:$A$20=C#)*1)+RANK(C#,$A$1:$A$9)",
        "SUMPRODUCT(IFERROR($A$1:$A$130=C#,0)*(ROW($A$1:$A$130)<=MOD(ROW(),3)*50))",
        "SUMPRODUCT(ISTEXT(C#)*$B$1:$B$9,$B$1:$B$9)+LARGE($B$1:$B$130,1+ISNUMBER(A#))",
        "RANK($B$1:$B$130,$B$1:$B$130,ISTEXT(A#))",
        "B#/SUM($D$1:$D$130)",
        "SUM($B$1:$B$130*2)+ABS($B$1:$B$130)",
        "SUM($B$1:$B$9)+ROW()",
        "COUNTIF($A$1:$A$130,$C$1:$C$130)",
        "SUM(IF($F$1=0,$B$1:$B$130))+INDEX($B$1:$B$130,0)",
        "SUM(INDIRECT(\"RC2\",FALSE),$B$1:$B$2)"
      })
  void givesWhatEachRowGivesAlone(String formula) throws IOException {
    Draft draft = new Draft("P");
    for (int row = 1; row <= ROWS; row++) {
      draft.row(
          "A" + row,
          0,
          0,
          0,
          row % 50 == 0 ? "=B" + row : "=IF(ISERROR(D" + (row + 1) + "),B" + row + ",B" + row + ")",
          "=" + formula.replace("#", Integer.toString(row)));
    }
    CompiledWorkbook workbook = new CompiledWorkbook(Calculated.read(draft));
    for (int seed = 0; seed < 4; seed++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, ROWS).boxed().toList());
      if (seed > 0) {
        Collections.shuffle(order, new Random(seed));
      }
      Calculated together = filled(workbook, seed);
      for (int row : order) {
        assertThat(outcome(together, row))
            .as("row %d, seed %d", row + 1, seed)
            .isEqualTo(outcome(filled(workbook, seed), row));
      }
    }
  }

  private static Calculated filled(CompiledWorkbook workbook, int seed) {
    Random random = new Random(seed);
    Calculated sheet = new Calculated(workbook);
    for (int row = 0; row < ROWS; row++) {
      ValueEval amount = new NumberEval(Math.round(random.nextGaussian() * 1e5) / 100.0);
      if (seed > 1 && random.nextInt(8) == 0) {
        amount = KEYS.get(random.nextInt(KEYS.size() - 1));
      } else if (seed > 2 && random.nextInt(30) == 0) {
        amount = random.nextBoolean() ? ErrorEval.DIV_ZERO : ErrorEval.NUM_ERROR;
      }
      sheet.values.set(new Address(0, row, 0), KEYS.get(random.nextInt(KEYS.size())));
      sheet.values.set(new Address(0, row, 1), amount);
      sheet.values.set(new Address(0, row, 2), KEYS.get(random.nextInt(KEYS.size())));
    }
    return sheet;
  }

  private static Object outcome(Calculated sheet, int row) {
    Address cell = new Address(0, row, 4);
    ValueEval value = sheet.calculation.value(cell);
    if (value instanceof ErrorEval error) {
      return error.getErrorString() + sheet.calculation.trace(cell, error);
    }
    return value instanceof NumberEval number ? number.getNumberValue() + 0.0 : value.toString();
  }

  @Test
  void aRandomNumberIsDrawnForEachRow() throws IOException {
    Draft draft = new Draft("P").row("A1", 1, 2);
    IntStream.rangeClosed(2, 9).forEach(row -> draft.row("A" + row, "=SUM($A$1:$B$1,RAND())"));
    Calculated sheet = new Calculated(draft);
    assertThat(IntStream.rangeClosed(2, 9).mapToObj(row -> sheet.value("A" + row).toString()))
        .doesNotHaveDuplicates();
  }
}
