package org.queuesheet.batch.workbook;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.xml.Element;

/** The formulas outside cells: in names, tables, charts, validations and conditional formats. */
public final class FormulaElements {
  private static final Set<String> NAMES =
      Set.of(
          "definedName",
          "formula",
          "formula1",
          "formula2",
          "f",
          "calculatedColumnFormula",
          "totalsRowFormula");

  private FormulaElements() {}

  /** Applies a change to every formula in a tree. */
  public static Element rewrite(Element xml, UnaryOperator<FormulaText> change) {
    return xml.mapAll(
        element ->
            NAMES.contains(element.localName()) && !element.text().isEmpty()
                ? element.withText(change.apply(FormulaText.parse(element.text())).toString())
                : element);
  }
}
