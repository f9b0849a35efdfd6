package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.batch.workbook.Address;

/** Work grows in step with the rows. It is counted in cells read, so no clock is involved. */
class ScaleTest {
  private static final int FEW = 200;

  /** In a formula, # stands for its row, ^ for the row above and _ for the row below. */
  private static Calculated table(String formula, int rows) throws IOException {
    Draft draft = new Draft("P").row("A1", "day", "n", "twice", "x", "kind");
    for (int row = 2; row <= 5; row++) {
      String own =
          formula
              .replace("[#", "[~")
              .replace("#", "" + row)
              .replace("[~", "[#")
              .replace("^", "" + (row - 1))
              .replace("_", "" + (row + 1));
      draft.row("A" + row, 0, 0, "=B" + row + "*2", "=" + own, "=\"k\"&MOD(B" + row + ",3)");
    }
    Calculated sheet =
        Calculated.grown(draft.table("T", "A1:E5").row("G1", 0).row("J1", "=SUM(T[x])"), rows);
    for (int row = 1; row <= rows; row++) {
      sheet.values.set(new Address(0, row, 0), new NumberEval(Math.floorDiv(row, 10)));
      sheet.values.set(new Address(0, row, 1), new NumberEval(row));
    }
    return sheet;
  }

  private static long reads(String formula, int rows, String first) throws IOException {
    Calculated sheet = table(formula, rows);
    sheet.value(first);
    sheet.calculation.calculateAll();
    sheet.calculation.errors();
    return sheet.calculation.cellsRead();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUM(D^)+B#",
        "SUM(D_)+B#",
        "SUM($B$2:B#)",
        "SUM(B#:B$5)",
        "AVERAGE($C$2:C#)+MIN($C$2:C#)+MAX(C#:C$5)+COUNT($C$2:C#)+COUNTA($A$2:A#)",
        "MAX($D$1:D^)+1",
        "MAX(0,$B$2:B#)+MIN(C#:C$5,B#)+SUM($G$1,$C$2:C#)",
        "STDEVP($B$2:B#)+IFERROR(STDEV($C$2:C#),0)+VARP(C#:C$5)",
        "SUM(T[[#Headers],[n]]:T[[#This Row],[n]])",
        "SUM(INDEX(T[twice],1):T[[#This Row],[twice]])",
        "COUNTIF($A$2:A#,A#)+COUNTIF($E$2:E#,E#)+SUMIF($B$2:B#,\">5\",$C$2:C#)",
        "COUNTIF(E#:E$5,E#)",
        "SUM(D^)+B#/SUM(T[twice])",
        "SUM(D_)+IF(B#=MAX(B:B),1,0)",
        "B#/SUMPRODUCT(T[n]*(T[day]>3))",
        "SUMIF(T[day],T[[#This Row],[day]],T[twice])",
        "SUMIFS(C:C,E:E,E#,A:A,A#)",
        "COUNTIFS(T[n],\">5\",T[day],A#)",
        "VLOOKUP(B#,T[[n]:[twice]],2,FALSE)+VLOOKUP(B#,T[[n]:[twice]],2)",
        "INDEX(T[n],MATCH(C#,T[twice],0))+MATCH(B#,T[n])",
        "IFERROR(MATCH(-B#,B:B,0),0)+XLOOKUP(B#,T[n],T[twice])",
        "VLOOKUP(-B#,T[[n]:[twice]],2,0)",
        "VLOOKUP(B#,$G$1:$H$1048576,2)+MATCH(B#,G:G)+IFERROR(MATCH(F#,G:G,0),0)",
        "SUMPRODUCT((T[kind]=E#)*T[n])+RANK(1+MOD(B#,7),T[n])",
        "B#/AVERAGE(T[kind])",
        "IF(B#=100,1/0,SUM($D$1:D^)*0)"
      })
  void tenTimesTheRowsReadAboutTenTimesTheCells(String formula) throws IOException {
    assertThat(reads(formula, 10 * FEW, "J1")).isLessThan(15 * reads(formula, FEW, "J1"));
    assertThat(reads(formula, 10 * FEW, "D" + (10 * FEW + 1)))
        .isLessThan(15 * reads(formula, FEW, "D" + (FEW + 1)));
  }

  @Test
  void aRunningSumOfAYearOfQuarterHoursIsRight() throws IOException {
    double rows = 35_040;
    assertThat(((NumberEval) table("SUM($B$2:B#)", (int) rows).value("J1")).getNumberValue())
        .isEqualTo(rows * (rows + 1) * (rows + 2) / 6);
  }

  /** The variance of n whole numbers in a row is (n * n - 1) / 12, wherever they start. */
  @Test
  void aGrowingVarianceLosesNoDigitsToALargeMean() throws IOException {
    int rows = 5_000;
    Calculated sheet = table("VARP($B$2:B#)", rows);
    for (int row = 1; row <= rows; row++) {
      sheet.values.set(new Address(0, row, 1), new NumberEval(1e12 + row * 37 % rows));
    }
    sheet.calculation.calculateAll();
    assertThat(((NumberEval) sheet.value("D" + (rows + 1))).getNumberValue())
        .isCloseTo((rows * rows - 1) / 12.0, withinPercentage(1e-11));
  }

  @Test
  void aSumOverManyDeepChainsDoesNotStartAgainForEach() throws IOException {
    int rows = 400;
    int links = 50;
    Draft draft = new Draft("P").row("A1", "=SUM(A2:A" + (rows + 1) + ")");
    for (int row = 2; row <= rows + 1; row++) {
      for (int link = 0; link < links; link++) {
        draft.row(
            CellReference.convertNumToColString(link) + row,
            "=" + CellReference.convertNumToColString(link + 1) + row + "+1");
      }
    }
    Calculated sheet = new Calculated(draft);
    assertThat(((NumberEval) sheet.value("A1")).getNumberValue()).isEqualTo(rows * links);
    assertThat(sheet.calculation.cellsRead()).isLessThan(3L * rows * links);
  }
}
