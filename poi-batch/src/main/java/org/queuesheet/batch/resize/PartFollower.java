package org.queuesheet.batch.resize;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.FormulaElements;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Moves the references in the parts that are not sheets: names, tables, charts, pivot sources. */
final class PartFollower {
  private final Follower follower;
  private final Workbook workbook;
  private final RowShift shift;

  PartFollower(Follower follower) {
    this.follower = follower;
    this.workbook = follower.sample.workbook;
    this.shift = follower.shift;
  }

  Map<String, Element> xmlParts() {
    Map<String, Element> changed = new HashMap<>();
    workbook.xmlParts().forEach((part, xml) -> changed.put(part, follow(xml, Follower.Use.LIST)));
    workbook.tables().forEach(table -> changed.put(table.part(), table(table)));
    return changed;
  }

  private Element follow(Element xml, Follower.Use use) {
    if (xml.is("definedName")) {
      return name(xml);
    }
    if (xml.is("worksheetSource") && xml.attribute("sheet").equalsIgnoreCase(shift.sheetName())) {
      return moved(xml);
    }
    // A title or a series' name is one cell, even where the table has one row.
    Follower.Use inner =
        xml.is("tx") || !xml.attribute("textlink").isEmpty() ? Follower.Use.ROW : use;
    return FormulaElements.rewriteOne(xml, formula -> follower.follow(formula, "", inner))
        .flatMapChildren(child -> Stream.of(follow(child, inner)));
  }

  private Element name(Element xml) {
    DefinedName name = DefinedName.of(xml);
    boolean isColumn =
        follower.oneRow.isNamedBy(name) && follower.oneRow.meaning(name) == OneRow.Meaning.ALL;
    // A relative name is stored as seen from A1, so "the row above" is the sheet's last.
    FormulaText followed =
        follower.follow(
            name.formula(),
            "",
            isColumn ? Follower.Use.LIST : Follower.Use.CELL,
            corner -> !corner.isRowFixed() && corner.row() > Corner.SHEET_ROWS / 2);
    return xml.withText(followed.toString());
  }

  private Element table(Table table) {
    String sheetName = workbook.sheets().get(table.sheet()).name();
    boolean isResized = table.equals(follower.sample.table);
    Element xml =
        workbook.xml(table.part()).mapAll(element -> tableFormula(element, sheetName, isResized));
    if (table.sheet() != follower.sample.table.sheet()) {
      return xml;
    }
    // The filter's criteria chose among the sample rows, and no row of the data is hidden.
    return (isResized
            ? xml.without("insertRow").mapAll(element -> element.withoutChildren("filterColumn"))
            : xml)
        .mapAll(this::moved);
  }

  private Element tableFormula(Element xml, String sheetName, boolean isResized) {
    boolean slides = isResized && xml.is("calculatedColumnFormula");
    return FormulaElements.rewriteOne(
        xml,
        formula ->
            follower.follow(
                formula,
                sheetName,
                slides ? Follower.Use.ROW : Follower.Use.CELL,
                corner -> slides && !corner.isRowFixed() && corner.row() <= shift.last()));
  }

  private Element moved(Element xml) {
    if (xml.attribute("ref").isEmpty()) {
      return xml;
    }
    Area area = Area.parse(xml.attribute("ref"));
    return xml.with(
        "ref", shift.cover(area).orElse(area.withRows(shift.first(), shift.newLast())).toString());
  }
}
