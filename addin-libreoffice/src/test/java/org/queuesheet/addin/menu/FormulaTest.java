package org.queuesheet.addin.menu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          =erlangb(1;2) -> QS.ERLANGB(1;2)
          {=_xll.ErlangB(A1:A2;2)} -> QS.ERLANGB(A1:A2;2)
          _xludf.mm1_l (_xll.qs.erlangc(1;2);1E-3) -> QS.MM1_L (QS.ERLANGC(1;2);1E-3)
          ="a""b"&queue("queue(";{"}";1})&1E+3*erlangb(1;1) -> "a""b"&QS.QUEUE("queue(";{"}";1})&1E+3*QS.ERLANGB(1;1)
          =$'It''s "'.A1+erlangb(T[a'[b];1) -> $'It''s "'.A1+QS.ERLANGB(T[a'[b];1)
          """)
  void itBindsOurNames(String formula, String bound) {
    assertThat(new Formula(formula).withNamesBound()).isEqualTo(bound);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QS.ERLANGB(1;2)",
        "\"erlangb(1;2)\"",
        "\"say \"\"erlangb(\"\"\"",
        "myerlangb(1)+erlangb2(1)+other.erlangb(1)+éerlangb(1)+_xll.nosuch(1)",
        "$'erlangb(1)'.A1",
        "SUM(T[erlangb(1)])+SUM(T[[#All];[queue(s)]])",
        "utilization*(1+queue)"
      })
  void itLeavesAllElse(String formula) {
    assertThat(new Formula(formula).unboundCalls()).isEmpty();
  }

  @Test
  void itSplitsArgumentsAtTheirOwnSeparatorsOnly() {
    assertThat(new Formula("=F(G(1;2);;\";)\";{1;2|3;4};(A1~B1); T[[a];[b]];H())").calls())
        .extracting(call -> String.join(" # ", call.arguments()))
        .containsExactly(
            "G(1;2) #  # \";)\" # {1;2|3;4} # (A1~B1) # T[[a];[b]] # H()", "1 # 2", "");
  }

  @Test
  void itTellsOperandsFromConstants() {
    assertThat(
            new Formula("=$'a b'.$A$1:$B2+1.5E-3*rate+SUM(12:13;A1:INDEX(B:B;2);#N/A)").operands())
        .extracting(Formula.Part::text)
        .containsExactly("$'a b'.$A$1:$B2", "rate", "12:13", "A1", "B:B");
  }

  @Test
  void aLongFormulaDoesNotOverflowTheStack() {
    String range = "A".repeat(8000) + "+{" + "1;".repeat(4000) + "1}+erlangb(1;1)";
    assertThat(new Formula(range).unboundCalls()).hasSize(1);
  }
}
