package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XDesktop;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.util.XModifiable;
import org.apache.poi.ss.usermodel.CellStyle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesheet.addin.menu.Explanation;

/** "Explain this cell". Each faulty argument is another number, so a sentence shows its source. */
class ExplainIT {
  private static Document plan;

  @BeforeAll
  static void openThePlan() throws Exception {
    ForeignWorkbook workbook =
        new ForeignWorkbook()
            .number("A1", 1)
            .number("A2", -2)
            .number("A3", -3)
            .formula("B1", "QS.ERLANGB(A1,8)")
            .formula("B2", "QS.ERLANGB(A2,8)")
            .formula("B3", "QS.ERLANGB(A3,8)")
            .formula("C1:C4", "QS.ERLANGB(A1:A3*10,8)")
            .formula("D1:E2", "QS.ERLANGB({1;2},{3,-4})+1")
            .formula("F1:F3", "B1:B3*2")
            .formula("G1", "G2")
            .formula("G2", "G1")
            .formula("H1", "IF(A1>0,QS.ERLANGB(-11,1),QS.ERLANGB(-12,1))")
            .formula("H2", "IF(A1<0,QS.ERLANGB(-11,1),QS.ERLANGB(-12,1))")
            .formula("H3", "IFERROR(QS.ERLANGB(-11,1),0)+SQRT(-1)+1/0")
            .formula("H4", "ROUND(QS.MM1_TR(QS.ERLANGB(-13,1),1),2)")
            .formula("H5", "QS.MM1_TR(QS.ERLANGB(1,1),4)")
            .formula("H6", "QS.ERLANGB(IFERROR(QS.ERLANGC(-1,1),-14),1)")
            .formula("H7", "SUMPRODUCT((A1:A3<5)*QS.ERLANGB(A1:A3,8))")
            .formula("H8", "SUM(QS.ERLANGB(QS.ERLANGB({1,-15},1),2))")
            .formula("H9", "QS.ERLANGB(1/0,1)")
            .formula("H10", "QS.ERLANGB(,1)")
            .formula("H11", "QS.ERLANGB(1,2,3)")
            .formula("H12", "QS.QUEUE(\"L;(\",\"M/M/1\",1,0.5)")
            .formula("H13", "IFERROR(B2,0)+B3")
            .formula("H14", "QS.ERLANGC(H13,1)")
            .formula("H15", "SUM(QS.ERLANGC(B1:B2,1))")
            .formula("H16", "INDEX(B1:B3,3)")
            .formula("H17", "INDIRECT(\"B\"&3)")
            .formula("H18", "SUM(B:B)")
            .formula("H19", "lost+1")
            .formula("H20", "second")
            .formula("H21", "'It''s locked'!B2")
            .formula("H22", "2*erlangb(1,1)")
            .formula("H23", "_xll.ERLANGB(1,1)", 0.5)
            .formula("H24", "plain+1")
            .formula("H25", "ERLANGZ(1,1)")
            .formula("H26", "C3")
            .formula("H27", "VLOOKUP(7,A1:A3,1,FALSE)")
            .formula("H28", "QS.QUEUE(\"BUSY\",\"M/M/2\",1,1)")
            .formula("H29", "_xlfn.IFNA(QS.QUEUE(\"BUSY\",\"M/M/2\",1,1),1/0)")
            .formula("H30", "QS.ERLANGB(A1:A2,{1;2;3})")
            .formula("I3", "onMyRow")
            .formula("J3", "QS.ERLANGB(A1:A3*7,1)")
            .name("lost", "QS.ERLANGB(10,-16)", false)
            .name("second", "Plan!$B$2", false)
            .name("plain", "ERLANGC(2,1)", false)
            .name("onMyRow", "QS.ERLANGB(1,Plan!$A1)", false)
            .sheet("It's locked")
            .formula("A1", "QS.ERLANGB(-17,1)")
            .formula("B1:B2", "QS.ERLANGB({1;-18},1)")
            .formula("C1", "lost")
            .name("lost", "QS.ERLANGB(10,-19)", true)
            .protect();
    CellStyle hidden = workbook.current().getWorkbook().createCellStyle();
    hidden.setHidden(true);
    workbook.cell("A1").setCellStyle(hidden);
    plan = workbook.open(Calc.get());
  }

  @AfterAll
  static void closeThePlan() throws Exception {
    plan.close();
  }

  static String explain(Calc calc, Document document, String address) throws Exception {
    return Explanation.of(
        calc.desktop(),
        document.component(),
        queryInterface(XCellAddressable.class, document.cell(address)).getCellAddress());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          A1 -> Plan.A1 has no formula
          B1 -> Plan.B1 has no error. ... ERLANGB(servers, load) ... Share of calls lost
          B2 -> Plan.B2 shows #NUM! ... ERLANGB(A2,8) ... servers must be from 0 to 100 million, but is -2.
          C3 -> 2 of its 3 results ... row 3 ... but is -30.
          C4 -> covers 4 by 1 cells, but its result has only 3 by 1
          E2 -> row 2, column 2 ... but is -4.
          F3 -> comes from Plan.B3 ... but is -3.
          G1 -> depends on its own result
          H1 -> but is -11.
          H2 -> but is -12.
          H3 -> No Queuesheet function
          H4 -> ERLANGB(-13,1) ... but is -13.
          H5 -> MM1_TR(ERLANGB(1,1),4) ... steady state
          H6 -> but is -14.
          H7 -> 2 of its 3 results ... row 2 ... but is -2.
          H8 -> column 2 ... but is -15.
          H9 -> servers is #DIV/0! ... divides by zero
          H10 -> servers is missing
          H11 -> too many arguments
          H12 -> shows #VALUE! ... measure ... "L;("
          H13 -> comes from Plan.B3. ... but is -3.
          H14 -> comes from Plan.B3, by way of Plan.H13. ... but is -3.
          H15 -> comes from Plan.B2 ... but is -2.
          H16 -> comes from Plan.B3 ... but is -3.
          H17 -> comes from Plan.B3 ... but is -3.
          H18 -> comes from Plan.B2 ... Other cells there may too. ... but is -2.
          H19 -> In the name lost ... but is -16.
          H20 -> comes from Plan.B2 ... but is -2.
          H21 -> comes from It's locked.B2 ... but is -18.
          H22 -> shows #NAME? ... ERLANGB was written by another program ... Repair Formulas
          H23 -> cannot recalculate ... Repair Formulas
          H24 -> ERLANGC was written by another program
          H25 -> no function or name spelt erlangz.
          H26 -> comes from Plan.C3 ... but is -30.
          H27 -> No Queuesheet function ... look-up
          H28 -> shows #N/A ... BUSY
          H29 -> No Queuesheet function ... divides by zero
          H30 -> does not match
          I3 -> In the name onMyRow ... load must be 0 or more, but is -3.
          J3 -> but is -21.
          'It''s locked'.C1 -> but is -19.
          """)
  void itGivesTheReason(String cell, String phrases) throws Exception {
    assertThat(explain(Calc.get(), plan, cell))
        .containsSubsequence(phrases.split(" \\.\\.\\. ", -1));
  }

  @Test
  void aHiddenFormulaStaysHidden() throws Exception {
    assertThat(explain(Calc.get(), plan, "'It''s locked'.A1"))
        .contains("servers must be")
        .doesNotContain("ERLANGB(");
  }

  @Test
  void itLeavesTheDocumentItsUndoStepsAndTheDesktopAlone() throws Exception {
    try (Document document = Calc.get().blank()) {
      document.enter(new String[][] {{"=QS.ERLANGB(-1;1)", "=A1", "7"}});
      document.undoManager().undo();
      queryInterface(XModifiable.class, document.component()).setModified(false);
      int open = openDocuments();

      assertThat(explain(Calc.get(), document, "B1")).contains("comes from A1.", "but is -1.");

      assertThat(document.cell("A1").getFormula()).isEqualTo("=QS.ERLANGB(-1;1)");
      assertThat(document.cell("B1").getFormula()).isEqualTo("=A1");
      assertThat(document.isModified()).isFalse();
      assertThat(document.undoManager().getAllUndoActionTitles()).hasSize(2);
      assertThat(document.undoManager().getAllRedoActionTitles()).hasSize(1);
      assertThat(openDocuments()).isEqualTo(open);
    }
  }

  private static int openDocuments() throws Exception {
    XEnumeration documents =
        queryInterface(XDesktop.class, Calc.get().desktop()).getComponents().createEnumeration();
    int count = 0;
    for (; documents.hasMoreElements(); documents.nextElement()) {
      count++;
    }
    return count;
  }
}
