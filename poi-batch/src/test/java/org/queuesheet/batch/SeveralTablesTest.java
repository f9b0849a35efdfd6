package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.resize.ResizeAudit;
import org.queuesheet.batch.resize.TableResize;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.write.Shown;

/** Tables resized one after another, in any order. Each is filled with 1 .. n. */
class SeveralTablesTest {
  /** Left and Right stand side by side, Wide lies under both, and Far is on another sheet. */
  private static Draft draft() {
    Draft draft = new Draft("Plan").row("A1", "a", "running", null, "b", "scaled");
    for (int row = 2; row <= 4; row++) {
      draft.row(
          "A" + row, 9, "=SUM(B" + (row - 1) + ",A" + row + ")", null, 9, "=D" + row + "*$A$5");
    }
    draft.row("A5", "=SUM(A2:A4)").row("E5", "=SUM(E2:E4)");
    draft.row("A8", "c", "p", "q", "r", "sum").row("A9", 9, "=A9*Far!$A$4", null, null, "=B9");
    draft.row("A10", 9, "=A10*Far!$A$4", null, null, "=E9+B10");
    draft.table("Left", "A1:B4").table("Right", "D1:E4").table("Wide", "A8:E10");
    draft
        .sheet("Far")
        .row("A1", "d", "plus")
        .row("A2", 9, "=A2+SUM(Left[a])")
        .row("A4", "=SUM(A2)");
    return draft
        .table("Far", "A1:B2")
        .sheet("Summary")
        .row("A1", "=Plan!B4", "=Plan!E5", "=Plan!E10", "=SUM(Far!B2:B2)");
  }

  @ParameterizedTest
  @CsvSource({"7,2,4,3", "2,7,1,1", "1,1,9,6", "12,12,12,12", "0,5,3,2", "5,0,0,0", "3,3,2,1"})
  void theyComposeInAnyOrder(int left, int right, int wide, int far) throws IOException {
    int[] sizes = {left, right, wide, far};
    Workbook template = draft().read();
    template.tables().forEach(table -> assertThat(ResizeAudit.of(template, table)).isEmpty());

    for (List<Integer> order :
        List.of(List.of(0, 1, 2, 3), List.of(3, 2, 1, 0), List.of(1, 3, 0, 2))) {
      Workbook workbook = template;
      for (int index : order) {
        workbook = TableResize.apply(workbook, workbook.tables().get(index), sizes[index]);
      }
      Values values = new Values(workbook);
      for (int index = 0; index < sizes.length; index++) {
        Table table = workbook.tables().get(index);
        assertThat(table.name()).isEqualTo(template.tables().get(index).name());
        for (int row = 0; row < sizes[index]; row++) {
          values.set(
              new Address(table.sheet(), table.body().top() + row, table.body().left()),
              new NumberEval(row + 1));
        }
      }
      Calculation calculation = new Calculation(new CompiledWorkbook(workbook), values);

      int[] expected = {
        sum(left), sum(right) * sum(left), sum(wide) * sum(far), sum(far) + far * sum(left)
      };
      for (int column = 0; column < expected.length; column++) {
        assertThat(Shown.text(calculation.value(new Address(2, 0, column))))
            .as("column %d in the order %s", column, order)
            .isEqualTo(Integer.toString(expected[column]));
      }
    }
  }

  private static int sum(int rows) {
    return rows * (rows + 1) / 2;
  }
}
