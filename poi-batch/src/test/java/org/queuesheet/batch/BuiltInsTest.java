package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.batch.builtin.Functions;

/** What the comparison with Calc cannot show of the built-in functions. */
class BuiltInsTest extends Folder {
  /** The values are mpmath's at 30 digits; Calc is further off. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POISSON(5000,5000,FALSE)            | 0.0056418018046640226
          POISSON(5000,5000,TRUE)             | 0.50376116777084667
          POISSON.DIST(4800,5000,TRUE)        | 0.002269403878343364
          POISSON.DIST(100200,100000,FALSE)   | 0.0010319883522856939
          POISSON.DIST(100200,100000,TRUE)    | 0.73707438553009029
          BINOM.DIST(1500,5000,0.3,FALSE)     | 0.012310854166288873
          GAMMA.DIST(5100,5000,1,FALSE)       | 0.0020617133017410327
          WEIBULL(0.5,4,10,TRUE)              | 6.2499804687906900e-6
          RATE(48,-200,8000)                  | 0.0077014724882020438
          """)
  void largeAndSmallCasesKeepThirteenDigits(String formula, double expected) {
    assertThat(Double.parseDouble(Run.of("eval", formula).ends(0).out()))
        .isCloseTo(expected, withinPercentage(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          XLOOKUP("b",{"a","B","b"},{1,2,3})          | 2
          XLOOKUP("b",{"a","B","b"},{1,2,3},,0,-1)    | 3
          XLOOKUP("z",{"a","b"},{1,2},"none")         | none
          XLOOKUP(2,{1;2},{10,11;20,21})              | {20,21}
          XLOOKUP(25,{30,10,20},{"c","a","b"},,-1)    | b
          XLOOKUP(15,{30,10,20},{"c","a","b"},,1)     | b
          XLOOKUP({20,10},{10,20},{1,2})              | {2,1}
          XMATCH("s*",{"North","South","s*"})         | 3
          XMATCH("s*",{"North","South","s*"},2)       | 2
          ISNA(XMATCH(5,{10,20},-1))                  | TRUE
          _xlfn.SINGLE({7,8})                         | 7
          SUMPRODUCT(MROUND({10,20,31},3))            | 60
          ADDRESS(2,3,1,TRUE,"Plan")                  | Plan!$C$2
          """)
  void whatCalcLacksFollowsExcelsManual(String formula, String expected) {
    assertThat(Run.of("eval", formula).ends(0).out().strip()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          _xlfn._xlws.FILTER(A1:A3,A1:A3>1)             | has no function FILTER
          CELL("width",A1)                              | has no function CELL
          ROUND(1,2,3)                                  | ROUND has too many arguments
          MOD(1)                                        | MOD has too few arguments
          IFERROR("3/4/2027"+0,0)                       | depends on the language
          IFERROR(VALUE("1,234"),0)                     | depends on the language
          DATEVALUE("1 Mar 2027")                       | depends on the language
          COUNTIF(A1:A3,">1,5")                         | depends on the language
          COUNTIF(A1:A3,"3/4/2027")                     | depends on the language
          CHAR(200)                                     | Use UNICHAR
          TEXT(1,"TT.MM.JJJJ")                          | cannot apply the format TT.MM.JJJJ
          TEXT(1.5,"# ?/?")                             | cannot apply the format
          VLOOKUP(20,A1:A3,1)                           | needs a sorted range
          MATCH(20,{"h",10,30})                         | nearest match among computed numbers
          LOOKUP(99,A2:A4)                              | among cells with errors
          LOOKUP(99,A1:A3,A1:A2)                        | results of LOOKUP are fewer
          SUMPRODUCT(SUMIF(OFFSET(A1,{0,1},0,2),">0"))  | array of ranges
          SUM(OFFSET(A1,{0,1},0))                       | array of ranges
          NETWORKDAYS(1,9,{"2027-03-01"})               | holiday 2027-03-01 is text
          NPV(0.1,A1:B3)                                | one row or one column
          """)
  void whatMightDifferIsRefusedByCell(String formula, String sentence) throws IOException {
    Draft draft = new Draft("Plan").row("A1", 30).row("A2", 10).row("A3", 20).row("A4", "=NA()");
    Run run = fill(save(draft.named("result", "D5", "=" + formula)));
    assertThat(run.status()).isPositive();
    assertThat(run.err()).contains("Plan!D5", sentence);
    assertThat(written()).isEmpty();
  }

  @Test
  void aSubtotalUnderAFilterIsRefused() throws IOException {
    Draft draft =
        new Draft("Plan")
            .row("A1", "calls")
            .row("A2", 10)
            .row("A3", 20)
            .named("total", "C1", "=SUBTOTAL(9,A2:A3)");
    draft.cell("A3").getRow().setZeroHeight(true);
    draft.cell("A1").getSheet().setAutoFilter(CellRangeAddress.valueOf("A1:A3"));
    assertThat(fill(save(draft), "--no-workbooks").ends(0).numbers("total")).containsExactly(30.0);

    draft.cell("A1").getSheet().getCTWorksheet().getAutoFilter().addNewFilterColumn().setColId(0);
    assertThat(fill(save(draft)).err()).contains("Plan!C1", "Clear the filter");
  }

  @Test
  void anErrorSaysWhichFunctionRaisedIt() {
    assertThat(Run.of("eval", "1+SQRT(-1)").out())
        .startsWith("#VALUE!\tSQRT: An argument is out of range.");
  }

  @Test
  void theManualListsEveryFunction() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "formulas.md"));
    String list = manual.substring(manual.indexOf("**Logic"), manual.indexOf("## Refused"));
    assertThat(
            Pattern.compile("`([A-Z][A-Z0-9.]*)`")
                .matcher(list)
                .results()
                .map(name -> name.group(1)))
        .containsExactlyInAnyOrderElementsOf(Functions.names());
  }
}
