package org.queuesheet.batch.workbook;

import java.util.Map;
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

  /** Elements with a formula in an attribute: a colour scale's bound, a link, a text box. */
  private static final Map<String, String> ATTRIBUTES =
      Map.of("cfvo", "val", "hyperlink", "location", "sp", "textlink");

  private FormulaElements() {}

  /** Applies a change to every formula in a tree. */
  public static Element rewrite(Element xml, UnaryOperator<FormulaText> change) {
    return xml.mapAll(element -> rewriteOne(element, change));
  }

  /** Applies a change to an element's own formula, if it has one. */
  public static Element rewriteOne(Element xml, UnaryOperator<FormulaText> change) {
    String attribute = ATTRIBUTES.get(xml.localName());
    // A link that names a relationship leads into another file.
    if (attribute != null && !xml.attribute(attribute).isEmpty() && xml.linkId().isEmpty()) {
      return xml.with(
          attribute, change.apply(FormulaText.parse(xml.attribute(attribute))).toString());
    }
    return NAMES.contains(xml.localName()) && !xml.text().isEmpty()
        ? xml.withText(change.apply(FormulaText.parse(xml.text())).toString())
        : xml;
  }
}
