package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest extends Echoes {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "General|3,1,2.5|3 1 2.5",
        "General|0.1:0.3:0.1|0.1 0.2 0.3",
        "General|10:20:4|10 14 18",
        "General|1:-1:-1|1 0 -1",
        "General|5:5:1|5",
        "General|1.125,2.250|1.125 2.25",
        "General|3:05,00:04:00|185 240",
        "General|00:03:05|185",
        "0%|70%:90%:10%|0.7 0.8 0.9",
        "0%|0:30:15|0 0.15 0.3",
        "hh:mm|06:00,12:00|0.25 0.5",
        "d/m/yy|2000-01-01:2000-01-15:7|36526 36533 36540"
      })
  void aListOrARangeGivesAScenarioForEachValue(String format, String values, String expected)
      throws IOException {
    assertThat(fill(echo(format), "--sweep", "given=" + values).ends(0).numbers("echo"))
        .isEqualTo(numbers(expected));
    assertThat(written()).hasSameSizeAs(numbers(expected)).contains("plan-1.xlsx");
  }

  @Test
  void severalMakeAGridInWhichTheLastChangesFastest() throws IOException {
    Run run =
        fill(adder(), "--sweep", "one=10,20", "--sweep", "two=1:3:1", "--name", "{one}-{two}")
            .ends(0);
    assertThat(run.out()).startsWith("one,two,sum,file,problem\n10,1,11,");
    assertThat(run.numbers("sum")).isEqualTo(numbers("11 12 13 21 22 23"));
    assertThat(cell(open("20-1.xlsx"), "A3").getNumericCellValue()).isEqualTo(21);
  }

  @Test
  void eachRowOrGroupOfTheDataIsSwept() throws IOException {
    Path data = lines("site,one,two|a,10,7|b,x,7");
    Run run = fill(adder(), data, "--sweep", "two=1,2", "--by", "site");
    run.ends(1, "--sweep two replaces the column two", "line 3, column one");
    assertThat(run.column("sum")).containsExactly("11", "12", "", "");
    assertThat(run.column("two")).containsExactly("1", "2", "1", "2");
    assertThat(written()).containsExactly("a-two-1.xlsx", "a-two-2.xlsx");
    assertThat(fill(adder(), lines("one|10|20"), "--sweep", "two=1,2").ends(0).numbers("sum"))
        .isEqualTo(numbers("11 12 21 22"));
  }

  @Test
  void aProblemNamesThePointOfTheSweep() throws IOException {
    fill(
            save(new Draft("Plan").named("n", "A1", 1).named("share", "A2", "=1/n")),
            "--sweep",
            "n=0,1")
        .ends(1, "n=0: Plan!A2 gives #DIV/0!");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sweep one|--sweep takes NAME=",
        "--sweep one=|a value is missing",
        "--sweep one=1,,2|a value is missing",
        "--set one=|a value is missing",
        "--sweep one=1,x|--sweep one: \"x\" is not a number",
        "--sweep one=10:20|FROM:TO:STEP",
        "--sweep one=10:50:10,60|a list or one range",
        "--sweep one=1,000,2,000|write 1000",
        "--sweep one=1:5:0|never leads",
        "--sweep one=5:1:1|never leads",
        "--sweep one=1%:5%:1|a % sign, or none",
        "--sweep one=0:1e300:1e-300|limit of 1,000,000",
        "--sweep one=0:1000:1 --sweep two=1:1000:1|grid of 1,001,000",
        "--sweep one=1,2 --set ONE=3|Keep one",
        "--sweep sum=1,2|is an output"
      })
  void aBadSweepStopsTheRun(String flags, String sentence) throws IOException {
    fill(ArrayUtils.addAll(new Object[] {adder()}, (Object[]) flags.split(" ", -1)))
        .ends(2, sentence);
    assertThat(written()).isEmpty();
  }
}
