package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.beans.XPropertySet;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetAnnotations;
import com.sun.star.sheet.XSheetAnnotationsSupplier;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.junit.jupiter.api.Test;
import org.queuesheet.addin.menu.Repair;

/** "Repair formulas". At a load of 1, one server loses 1/2 of the calls, two 1/5 and three 1/16. */
class RepairIT {
  private static final List<String> CELLS =
      List.of("B1", "B2", "B3", "B4", "B5", "C1", "C2", "Other.A1", "Other.A2", "Other.A3");

  private static Document fromElsewhere() throws Exception {
    return new ForeignWorkbook()
        .number("A1", 1)
        .number("A2", 2)
        .formula("B1", "ERLANGB(A1,1)", 0.5)
        .formula("B2", "_xll.ErlangB(2,_xludf.erlangb(A1,1)*2)")
        .formula("B3", "LEN(\"erlangb(1,1)\")+erlangb(A1,1)")
        .formula("B4", "lost*2", 1)
        .formula("B5", "B1*10", 5)
        .formula("C1:C2", "erlangb(A1:A2,1)")
        .formula("D1", "\"ERLANGB(1,1)\"")
        .formula("D2", "MYERLANGB(1,1)")
        .name("lost", "ERLANGB(Plan!$A$1,1)", false)
        .sheet("Other")
        .formula("A1", "_xll.QS.ERLANGB(Plan!A1,1)")
        .formula("A2", "own")
        .formula("A3", "QS.ERLANGB(1,1)")
        .name("own", "_xludf.erlangb(Plan!$A1,1)", true)
        .open(Calc.get());
  }

  @Test
  void cellsArraysAndNamesBecomeLive() throws Exception {
    try (Document document = fromElsewhere()) {
      assertThat(Repair.of(document.component()))
          .isEqualTo("Repaired 5 formulas and 2 named expressions. Edit > Undo takes it all back.");
      assertShows(document, 0.5, 0.2, 12.5, 1, 5, 0.5, 0.2, 0.5, 0.2, 0.5);
      document.cell("A1").setValue(3);
      document.cell("A2").setValue(1);
      double b = 1 / 16.0;
      assertShows(document, b, 1 / 145.0, 12 + b, 2 * b, 10 * b, b, 0.5, b, 0.5, 0.5);
      assertThat(document.cell("C2").getFormula()).isEqualTo("{=QS.ERLANGB(A1:A2;1)}");
      assertThat(document.cell("D1").getFormula()).isEqualTo("=\"ERLANGB(1,1)\"");
      assertThat(document.cell("D2").getFormula()).isEqualTo("=myerlangb(1;1)");
      assertThat(Repair.of(document.component())).isEqualTo("No formula needs repair.");
    }
  }

  @Test
  void itIsOneUndoStep() throws Exception {
    try (Document document = fromElsewhere()) {
      List<String> before = formulas(document);
      Repair.of(document.component());
      List<String> after = formulas(document);
      assertThat(after).isNotEqualTo(before);
      assertThat(document.undoManager().getAllUndoActionTitles())
          .containsExactly("Repair Formulas");
      document.undoManager().undo();
      assertThat(formulas(document)).isEqualTo(before);
      document.undoManager().redo();
      assertThat(formulas(document)).isEqualTo(after);
      assertShows(document, 0.5, 0.2, 12.5, 1, 5, 0.5, 0.2, 0.5, 0.2, 0.5);
    }
  }

  @Test
  void commentsSurvive() throws Exception {
    try (Document document =
        new ForeignWorkbook()
            .formula("B1", "erlangb(1,1)")
            .formula("B2", "erlangb(1,1)")
            .formula("C1:C2", "erlangb({1;2},1)")
            .comment("B2")
            .comment("C2")
            .open(Calc.get())) {
      XSheetAnnotations comments =
          queryInterface(XSheetAnnotationsSupplier.class, document.sheet(0)).getAnnotations();
      Repair.of(document.component());
      assertThat(comments.getCount()).isEqualTo(2);
      assertThat(document.cell("C2").getValue()).isCloseTo(0.2, within(1e-14));
    }
  }

  @Test
  void aSoundDocumentIsNotTouched() throws Exception {
    try (Document document =
        new ForeignWorkbook().formula("A1", "QS.ERLANGB(1,1)").open(Calc.get())) {
      assertThat(Repair.of(document.component())).isEqualTo("No formula needs repair.");
      assertThat(document.isModified()).isFalse();
      assertThat(document.undoManager().isUndoPossible()).isFalse();
    }
  }

  @Test
  void itReportsWhatItLeftAndWhatChanged() throws Exception {
    ForeignWorkbook workbook =
        new ForeignWorkbook()
            .formula("A1", "ERLANGB(2,1)", 2 / 3.0)
            .formula("A2", "ERLANGB(-1,1)")
            .formula("A3", "[1]!ERLANGB(1,1)")
            .formula("A4", "ERLANGC(2,1)+ERLANGB(1,1)");
    SheetConditionalFormatting formats = workbook.current().getSheetConditionalFormatting();
    formats.addConditionalFormatting(
        new CellRangeAddress[] {CellRangeAddress.valueOf("B1:B2")},
        formats.createConditionalFormattingRule("ERLANGB(1,1)>0"));
    DataValidationHelper rules = workbook.current().getDataValidationHelper();
    workbook
        .current()
        .addValidationData(
            rules.createValidation(
                rules.createCustomConstraint("ERLANGB(1,1)>0"),
                new CellRangeAddressList(0, 0, 2, 2)));
    workbook.sheet("Locked").formula("A1", "ERLANGB(1,1)").formula("A2", "ERLANGB(1,1)").protect();
    CellStyle unlocked = workbook.current().getWorkbook().createCellStyle();
    unlocked.setLocked(false);
    workbook.cell("A2").setCellStyle(unlocked);
    try (Document document = workbook.open(Calc.get())) {
      XLibraryContainer libraries =
          queryInterface(XEmbeddedScripts.class, document.component()).getBasicLibraries();
      libraries.createLibrary("Own").insertByName("Queues", "Function ErlangC(a)\nEnd Function");

      assertThat(Repair.of(document.component()))
          .containsSubsequence(
              "Repaired 3 formulas.",
              "differs from the stored one in Plan.A1.",
              "an error in Plan.A2.",
              "protected: Locked.A1.",
              "another file: Plan.A3 and Plan.A4.",
              "rule of Plan.B1:B2 and Plan.C1.");
      assertThat(document.cell("Locked.A1").getFormula()).isEqualTo("=erlangb(1;1)");
      assertThat(document.cell("Locked.A2").getValue()).isEqualTo(0.5);
      assertThat(document.cell("A4").getFormula()).doesNotContain("QS.");
    }
  }

  private static void assertShows(Document document, double... expected) throws Exception {
    for (int i = 0; i < expected.length; i++) {
      assertThat(document.cell(CELLS.get(i)).getValue())
          .as(CELLS.get(i))
          .isCloseTo(expected[i], within(1e-14));
    }
  }

  private static List<String> formulas(Document document) throws Exception {
    List<String> formulas = new ArrayList<>();
    for (String cell : CELLS) {
      formulas.add(document.cell(cell).getFormula());
    }
    Object lost = document.property(XNamedRanges.class, "NamedRanges").getByName("lost");
    formulas.add(queryInterface(XNamedRange.class, lost).getContent());
    Object onOther =
        queryInterface(XPropertySet.class, document.sheet(1)).getPropertyValue("NamedRanges");
    Object own = queryInterface(XNamedRanges.class, onOther).getByName("own");
    formulas.add(queryInterface(XNamedRange.class, own).getContent());
    return formulas;
  }
}
