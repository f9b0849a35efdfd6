package org.queuesheet.batch.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A1 + $A1+A$1+$A$1|B2 + $A2+B$1+$A$1",
        "SUM(A:B,2:3,$A:$A)|SUM(B:C,3:4,$A:$A)",
        "'It''s A1'!A1&Jan:Mar!Z9|'It''s A1'!B2&Jan:Mar!AA10",
        "\"A1 \"\"B2\"\" ERLANGB(\"&A1|\"A1 \"\"B2\"\" ERLANGB(\"&B2",
        "LOG10(A1)+ATAN2(1,2)+1E5+rate_A1+A1.x+ZZZ1|LOG10(B2)+ATAN2(1,2)+1E5+rate_A1+A1.x+ZZZ1",
        "T1[[#This Row],[A1 '[x']]]+[@B2]|T1[[#This Row],[A1 '[x']]]+[@B2]",
        "_xludf.mm1_tr (A1,#DIV/0!)+MY.ERLANGB(1)|QS.MM1_TR (B2,#DIV/0!)+MY.ERLANGB(1)"
      })
  void copyingMovesReferencesAndNothingElse(String formula, String copied) {
    assertThat(FormulaText.parse(formula).copied(1, 1)).hasToString(copied);
  }

  /** XlsxWriter leaves out the inner brackets, and Calc saves that in small letters. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"T[@calls]", "T[[#This Row],calls]", "T[[#this row],calls]"})
  void aRowOfATableIsSpeltAsTheFormatDemands(String stored) {
    assertThat(FormulaText.parse(stored).inFileSpelling()).hasToString("T[[#This Row],[calls]]");
  }

  @Test
  void anyTextSurvivesBeingSplit() {
    SplittableRandom random = new SplittableRandom(1979);
    String alphabet = "AB19$:!'\"[]#@(), ._é\n";
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(12), 0, alphabet.length())
          .forEach(at -> text.append(alphabet.charAt(at)));
      assertThat(FormulaText.parse(text.toString())).hasToString(text.toString());
    }
  }
}
