package org.queuesheet.batch.workbook;

import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.xml.Element;

/**
 * A name.
 *
 * @param scope the sheet it belongs to, or {@link #GLOBAL}
 * @param isBuiltIn true for print areas, filter ranges and the like
 */
public record DefinedName(String name, int scope, boolean isBuiltIn, FormulaText formula) {
  public static final int GLOBAL = -1;

  public static DefinedName of(Element xml) {
    String name = xml.attribute("name");
    return new DefinedName(
        name,
        xml.number("localSheetId", GLOBAL),
        name.startsWith("_xl") || xml.flag("hidden"),
        FormulaText.parse(xml.text()));
  }
}
