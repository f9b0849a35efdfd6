package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesheet.batch.resize.ResizeAudit;
import org.queuesheet.batch.resize.TableResize;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.write.Shown;

/** A resized table has the formulas of the same table written directly at that size. */
class ColumnPropertyTest {
  /** A cell of a table whose input is in column A. Rows count from 1, as in a formula. */
  private record Place(String column, int row, int first, int last) {
    /** Fills in [r] for its own row, [r-1], [first], [last], [total], and @ for its own column. */
    String spell(String formula) {
      String text = formula.replace("@", column).replace("[r]", "" + row);
      for (int step = 1; step <= 2; step++) {
        text =
            text.replace("[r-" + step + "]", "" + (row - step))
                .replace("[r+" + step + "]", "" + (row + step));
      }
      return text.replace("[first]", "" + first)
          .replace("[last]", "" + last)
          .replace("[total]", "" + (last + 1));
    }
  }

  /**
   * A kind of column.
   *
   * @param fewestSamples the rows that it takes to show the pattern beyond doubt
   */
  private record Form(int fewestSamples, Function<Place, String> cell) {
    static Form every(int fewestSamples, String formula) {
      return new Form(fewestSamples, at -> formula);
    }

    static Form opening(int fewestSamples, int rows, String opening, String formula) {
      return new Form(fewestSamples, at -> at.row() < at.first() + rows ? opening : formula);
    }

    static Form closing(int fewestSamples, int rows, String closing, String formula) {
      return new Form(fewestSamples, at -> at.row() > at.last() - rows ? closing : formula);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          Form.every(1, "=A[r]*2"),
          Form.every(1, "=A[r]*$A$1"),
          Form.every(1, "=A[r]*Rates!B2"),
          Form.every(2, "=A[r]*Rates!B1"),
          Form.every(1, "=A[r]/A[total]"),
          Form.every(1, "=A[r]/$A$[total]"),
          Form.every(1, "=A[r]/A$[first]"),
          Form.every(3, "=A[r]/A[first]"),
          Form.every(2, "=A[r]/A$[last]"),
          Form.every(1, "=A[r]/SUM(A$[first]:A$[last])"),
          Form.every(2, "=A[r]/SUM(A[first]:A[last])"),
          Form.every(1, "=N(@[r-1])+A[r]"),
          Form.every(1, "=SUM(@[r-1],A[r])"),
          Form.every(1, "=SUM($A$[first]:A[r])"),
          Form.every(3, "=SUM(A[first]:A[r])"),
          Form.every(1, "=SUM(A[r]:A$[last])"),
          Form.every(3, "=SUM(A[r]:A[last])"),
          Form.every(1, "=MAX(@$1:@[r-1])+A[r]"),
          Form.every(2, "=SUM(A[r-1]:A[r])"),
          Form.every(1, "=COUNTIF(A$[first]:A$[last],\">\"&A[r])"),
          Form.opening(2, 1, "=A[r]", "=@[r-1]+A[r]"),
          Form.opening(2, 1, "=A1+A[r]", "=@[r-1]+A[r]"),
          Form.opening(2, 1, "=Rates!B1+A[r]", "=MAX(0,@[r-1]+A[r]-Rates!$B$2)"),
          Form.opening(2, 1, "7", "=@[r-1]+A[r-1]"),
          Form.opening(2, 1, "", "=A[r]-A[r-1]"),
          Form.opening(2, 1, "=\"\"", "=A[r]-A[r-1]"),
          Form.opening(2, 1, "=A[r]", "=SUM(A$[first]:A[r])"),
          Form.opening(3, 1, "=A[r]", "=A[r-1]"),
          Form.opening(3, 2, "", "=AVERAGE(A[r-2]:A[r])"),
          Form.opening(3, 2, "=NA()", "=AVERAGE(A[r-2]:A[r])"),
          Form.opening(4, 2, "=A[r]", "=AVERAGE(A[r-2]:A[r])"),
          Form.opening(4, 2, "=AVERAGE(A[first]:A[r])", "=AVERAGE(A[r-2]:A[r])"),
          Form.closing(2, 1, "", "=A[r+1]-A[r]"),
          Form.closing(2, 1, "0", "=A[r+1]-A[r]"),
          Form.closing(2, 1, "=A[r]", "=@[r+1]+A[r]"),
          Form.closing(3, 2, "=0", "=A[r+2]"),
          new Form(
              3,
              at ->
                  at.row() == at.first() || at.row() == at.last()
                      ? "=A[r]"
                      : "=AVERAGE(A[r-1]:A[r+1])"));

  @Test
  void randomTablesComeOutAsIfWrittenAtThatSize() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int samples = 1 + random.nextInt(6);
      int first = 3 + random.nextInt(3);
      List<Form> shown = FORMS.stream().filter(form -> form.fewestSamples() <= samples).toList();
      List<Form> forms = random.ints(6, 0, shown.size()).mapToObj(shown::get).toList();
      Workbook template = draft(forms, first, samples).read();
      String description = String.join("\n", cells(forms, first, samples));

      assertThat(ResizeAudit.of(template, template.tables().get(0))).as(description).isEmpty();
      for (int rows : new int[] {1, 2, 3, samples, samples + 1, 7 + random.nextInt(20)}) {
        Workbook resized = TableResize.apply(template, template.tables().get(0), rows);
        assertThat(cells(resized.sheets().get(0), forms.size(), first, rows))
            .as(description)
            .isEqualTo(
                cells(forms, first, rows).stream().map(row -> row.replace("$", "")).toList());
      }
    }
  }

  private static Draft draft(List<Form> forms, int first, int rows) {
    Draft draft =
        new Draft("Plan").row("A1", 5).row("A" + (first - 1), "n", "b", "c", "d", "e", "f", "g");
    List<String> lines = cells(forms, first, rows);
    for (int i = 0; i < rows; i++) {
      String[] cells = ("3|" + lines.get(i)).split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        String cell = cells[column];
        if (!cell.isEmpty()) {
          draft.row(
              (char) ('A' + column) + "" + (first + i),
              cell.startsWith("=") ? cell : (Object) Integer.valueOf(cell));
        }
      }
    }
    int last = first + rows - 1;
    return draft
        .table("Log", "A" + (first - 1) + ":G" + last)
        .row("A" + (last + 1), "=SUM(A" + first + ":A" + last + ")")
        .sheet("Rates")
        .row("B1", 1)
        .row("B2", 2);
  }

  private static List<String> cells(List<Form> forms, int first, int rows) {
    List<String> lines = new ArrayList<>();
    for (int row = first; row < first + rows; row++) {
      List<String> cells = new ArrayList<>();
      for (Form form : forms) {
        Place place =
            new Place(Character.toString('B' + cells.size()), row, first, first + rows - 1);
        cells.add(place.spell(form.cell().apply(place)));
      }
      lines.add(String.join("|", cells));
    }
    return lines;
  }

  /** Without dollar signs, which do not change what a formula gives where it stands. */
  private static List<String> cells(Sheet sheet, int columns, int first, int rows) {
    return IntStream.range(first - 1, first - 1 + rows)
        .mapToObj(
            row ->
                String.join(
                    "|",
                    IntStream.rangeClosed(1, columns)
                        .mapToObj(column -> text(sheet, row, column))
                        .toList()))
        .toList();
  }

  private static String text(Sheet sheet, int row, int column) {
    Formula formula = sheet.formula(row, column);
    return formula == null
        ? Shown.text(sheet.cell(row, column).constant())
        : "=" + formula.textIn(row).toString().replace("$", "");
  }
}
