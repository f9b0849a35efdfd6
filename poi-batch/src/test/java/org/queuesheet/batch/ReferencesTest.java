package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The less usual ways to refer to cells, and the limits of a formula. */
class ReferencesTest extends Folder {
  private Path template(String formula) throws IOException {
    Draft draft =
        new Draft("One")
            .row("A1", "n", null, 3)
            .row("A2", 10)
            .row("A3", 20)
            .table("T", "A1:A3")
            .name("rate", "C1")
            .name("doubled", "C9")
            .named("result", "E3", "=" + formula)
            .sheet("Two")
            .row("C1", 4);
    draft.workbook.getName("doubled").setRefersToFormula("One!$C$1*2");
    return save(draft);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INDIRECT(\"RA\"&\"te\")|3",
        "SUM(INDIRECT(\"T[n]\"))+SUM(INDIRECT(\"T\"))|60",
        "INDIRECT(\"Two!C1\")|4",
        "INDIRECT(\"R[-1]C[-4]\",FALSE)|10",
        "IFERROR(INDIRECT(\"nothing\"),-1)|-1",
        "IFERROR(INDIRECT(\"One!rate\"),-1)|-1",
        "SUMPRODUCT(SUBTOTAL(9,INDIRECT({\"rate\",\"T[n]\"})))|33",
        "SUM(One:Two!C1)|7",
        "T[n]+A:A|40"
      })
  void calculates(String formula, double expected) throws IOException {
    assertThat(fill(template(formula)).ends(0).numbers("result")).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ERLANGB(One:Two!C1,2)|across several sheets",
        "ERLANGB(IF(TRUE,One:Two!C1),2)|across several sheets",
        "SUMPRODUCT(One:Two!C1:C2*2)|across several sheets",
        "One:Two!C1|across several sheets",
        "SUM(_xlfn.ANCHORARRAY(A2))|spilled range",
        "SUM(A2#)|spilled range",
        "IFERROR(INDIRECT(\"doubled\"),0)|stands directly for cells",
        "IFERROR(INDIRECT(\"[other.xlsx]Two!C1\"),0)|another file"
      })
  void refuses(String formula, String phrase) throws IOException {
    fill(template(formula)).ends(2, "One!E3", phrase);
  }

  @Test
  void aColumnThatRunsPastTheTableWhoseRowItReadsIsRefused() throws IOException {
    Draft draft = new Draft("One").row("A1", "n").row("A2", 1).row("A3", 2).table("T", "A1:A3");
    for (int row = 2; row <= 4; row++) {
      draft.row("C" + row, "=T[[#This Row],[n]]+1");
    }
    fill(save(draft)).ends(2, "One!C2:C4", "a row that the table lacks");
  }

  @Test
  void formulasAtTheLimitsRunAndAreTracedOnWorkerThreads() throws IOException {
    Draft draft = new Draft("One").named("n", "B1", 1).name("result", "A1").row("A50", "=1/n");
    for (int row = 1; row < 50; row++) {
      String next = "SUM($A$" + (row + 1) + ":$A$" + (row + 1) + ")";
      draft.row("A" + row, "=" + "ABS(".repeat(120) + next + ")".repeat(120) + "+0".repeat(370));
    }
    Run run = fill(save(draft), csv("n", "4", "0"), "--no-workbooks");
    assertThat(run.ends(1, "One!A50 gives #DIV/0!").column("result"))
        .containsExactly("0.25", "#DIV/0!");
  }

  @ParameterizedTest
  @CsvSource({"(,),129", "ABS(,),20000", "-,'',40000", "1+,'',501", "1^,'',20000", "'',%,20000"})
  void formulasPastTheLimitsAreRefused(String before, String after, int times) throws IOException {
    fill(template(before.repeat(times) + "1" + after.repeat(times))).ends(2, "One!E3", "limit");
  }
}
