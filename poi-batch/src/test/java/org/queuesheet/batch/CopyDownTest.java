package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which formula each row of a resized table gets, and the templates for which that is unclear. */
class CopyDownTest extends Folder {
  /** A table from row 2 with the input n in A, the given cells in B, and a total under A. */
  private static Draft draft(String cells) {
    String[] sample = cells.split(" ", -1);
    Draft draft = new Draft("Plan").row("A1", "n", "result");
    for (int i = 0; i < sample.length; i++) {
      draft.row("A" + (i + 2), 100, sample[i].equals("-") ? null : sample[i]);
    }
    int last = sample.length + 1;
    return draft.table("Log", "A1:B" + last).row("A" + (last + 1), "=SUM(A2:A" + last + ")");
  }

  @ParameterizedTest
  @CsvSource({"- =A3-A2,0", "- =A3-A2,1", "- =A3-A2 =A4-A3,1", "- - =A4-A2,2"})
  void aSumBelowTheBlankOpeningRowsIsZeroWhereThereAreNoOthers(String cells, int rows)
      throws IOException {
    int first = 2 + cells.indexOf('=') / 2;
    int last = 1 + cells.split(" ", -1).length;
    Draft draft = draft(cells).row("D1", "=SUM(B" + first + ":B" + last + ")");
    assertThat(Calculated.grown(draft, rows).value("D1"))
        .isInstanceOfSatisfying(NumberEval.class, sum -> assertThat(sum.getNumberValue()).isZero());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=A2*2|3|=A2*2 =A3*2 =A4*2",
        "=A2*2 - -|4|=A2*2 =A3*2 =A4*2 =A5*2",
        "=A2*2 =A3*2 -|3|=A2*2 =A3*2 =A4*2",
        "=A2*2 -|2|=A2*2 =A3*2",
        "=A2 =B2+A3|4|=A2 =B2+A3 =B3+A4 =B4+A5",
        "- =A3-A2 =A4-A3|4|- =A3-A2 =A4-A3 =A5-A4",
        "- =A3-A2 =A4-A3|1|-",
        "=A3-A2 =A4-A3 -|4|=A3-A2 =A4-A3 =A5-A4 -",
        "=A3-A2 =A4-A3 -|3|=A3-A2 =A4-A3 -",
        "=A3-A2 =A4-A3 -|1|-",
        "- - =SUM(A2:A4)|5|- - =SUM(A2:A4) =SUM(A3:A5) =SUM(A4:A6)",
        "- - =SUM(A2:A4) =SUM(A3:A5)|2|- -",
        "=A4 =A5 =A6 =0 =0|3|=A4 =0 =0",
        "=SUM(A2:A4) =SUM(A2:A4) =SUM(A2:A4)|2|=SUM(A$2:A$3) =SUM(A$2:A$3)",
        "=A2/A3|2|=A2/A$4 =A3/A$4",
        "=A3 =0|3|=A3 =A4 =0",
        "=A4 =A5 =A6 =0 =0|7|=A4 =A5 =A6 =A7 =A8 =0 =0",
        "=0 =0 =SUM(A2:A4)|4|=0 =0 =SUM(A2:A4) =SUM(A3:A5)",
        "=A2 =SUM(A2:A3) =SUM(A2:A4)|4|=A2 =SUM(A$2:A3) =SUM(A$2:A4) =SUM(A$2:A5)",
        "typed =A3*2 =A4*2 typed|3|=A2*2 =A3*2 =A4*2",
        "=A2/A4 =A3/A4|3|=A2/A$5 =A3/A$5 =A4/A$5"
      })
  void theRowsAtEachEndKeepTheirMeaning(String sample, int rows, String expected)
      throws IOException {
    fill(save(draft(sample)), counting(rows)).ends(0);

    XSSFWorkbook filled = open("plan.xlsx");
    List<String> cells = new ArrayList<>();
    for (int row = 2; row < rows + 2; row++) {
      Cell cell = cell(filled, "B" + row);
      cells.add(cell.getCellType() == CellType.FORMULA ? "=" + cell.getCellFormula() : "-");
    }
    assertThat(String.join(" ", cells)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=A2 =SUM(A2:A3)|=1|differs from row to row",
        "=A2 =A2+A3 =A2+A3+A4|=1|differs from row to row",
        "=A2 =A3 =AVERAGE(A2:A4)|=1|differs from row to row",
        "=A2 =A3 =A4*2 =A5*2|=1|differs from row to row",
        "=A2 =A3 =A4*2 =A5 =A6|=1|Plan!B4: The column result",
        "=A2 =AVERAGE(A2:A3) =AVERAGE(A2:A4)|=1|a moving window or all rows so far",
        "=A2/A2 =A3/A2|=1|that row or a neighbour",
        "=A2/SUM(A2:A2)|=1|could stay or move down",
        "=A2|=MAX(B2,0)|Add a second sample row",
        "=A2|=B2|Add a second sample row",
        "=A2 =A3|=SUM(Plan:Other!A4)|across several sheets",
        "=A2 =A3 =SUM(B2:B3)|=1|Plan!B4: It totals the rows above it"
      })
  void whatCouldOnlyBeGuessedIsRefused(String sample, String elsewhere, String sentence)
      throws IOException {
    fill(save(draft(sample).row("D1", elsewhere).sheet("Other")), counting(6)).ends(2, sentence);
    assertThat(written()).isEmpty();
  }

  @Test
  void aColumnOutsideTheTableThatReadsItRowByRowIsRefused() throws IOException {
    Draft draft = draft("=A2 =A3").sheet("Work").row("A2", "=Plan!A2").row("A3", "=Plan!A3");
    fill(save(draft), counting(6)).ends(2, "Work!A3", "Make it a column of the table");
  }

  @Test
  void dataForAColumnWithFormulasIsPointedOut() throws IOException {
    fill(save(draft("=A2 =A3")), csv("n,result", "1,2"))
        .ends(0, "The column result", "is not used");
  }

  @Test
  void aColumnOfNumbersIsOneThoughItsFirstSampleIsText() throws IOException {
    assertThat(
            fill(save(draft("=1 =1").row("A2", "n/a").name("total", "A4")), counting(3))
                .numbers("total"))
        .containsExactly(6.0);
  }
}
