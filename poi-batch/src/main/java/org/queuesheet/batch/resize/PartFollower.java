package org.queuesheet.batch.resize;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.FormulaElements;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Moves the references outside cells: in names, tables, charts, validations and formats. */
final class PartFollower {
  /** Lists that must not be left with no entries. */
  private static final Set<String> LISTS =
      Set.of(
          "mergeCells",
          "dataValidations",
          "hyperlinks",
          "ignoredErrors",
          "protectedRanges",
          "conditionalFormattings",
          "sparklines");

  /** Things that belong to their cells alone, and do not spread over new rows. */
  private static final Set<String> SINGLE = Set.of("mergeCell", "hyperlink");

  private final RowShift shift;

  PartFollower(RowShift shift) {
    this.shift = shift;
  }

  /** The main part, the tables and the charts. */
  Map<String, Element> xmlParts(Workbook workbook, Table resized) {
    Map<String, Element> changed = new HashMap<>();
    workbook.xmlParts().forEach((part, xml) -> changed.put(part, formulas(xml, "", false)));
    for (Table table : workbook.tables()) {
      String sheetName = workbook.sheets().get(table.sheet()).name();
      Element xml = formulas(workbook.xml(table.part()), sheetName, table.equals(resized));
      if (table.sheet() == resized.sheet()) {
        xml = moved(xml, true).findFirst().orElse(xml);
      }
      changed.put(table.part(), xml);
    }
    return changed;
  }

  /** A sheet's XML apart from its rows. */
  Element sheetFrame(Element frame, String sheetName) {
    boolean holdsTable = sheetName.equals(shift.sheetName());
    Element followed = rules(frame, sheetName, holdsTable, false);
    return followed.flatMapChildren(
        child -> holdsTable && !child.is("sheetViews") ? moved(child, false) : Stream.of(child));
  }

  /** A rule's formula is written for its first cell, so in the table its relative rows slide. */
  private Element rules(Element xml, String sheetName, boolean holdsTable, boolean inTable) {
    if (xml.children().isEmpty()) {
      return formulas(xml, sheetName, inTable);
    }
    String cells = xml.child("sqref").map(Element::text).orElse(xml.attribute("sqref"));
    boolean slides =
        cells.isBlank()
            ? inTable
            : holdsTable
                && areas(cells)
                    .limit(1)
                    .anyMatch(area -> shift.band().contains(area.top(), area.left()));
    return xml.flatMapChildren(child -> Stream.of(rules(child, sheetName, holdsTable, slides)));
  }

  private Element formulas(Element xml, String sheetName, boolean slides) {
    Predicate<Corner> isSliding =
        corner -> slides && !corner.isRowFixed() && corner.row() <= shift.last();
    return FormulaElements.rewrite(
        xml,
        formula ->
            formula.mapReferences(reference -> shift.follow(reference, sheetName, isSliding)));
  }

  /** The element with its cell ranges moved, or nothing if all its cells are gone. */
  private Stream<Element> moved(Element xml, boolean inTablePart) {
    Element result = xml.is("rowBreaks") ? pageBreaks(xml) : xml;
    for (String attribute : new String[] {"ref", "sqref"}) {
      if (!xml.attribute(attribute).isBlank()) {
        result =
            result.with(
                attribute, movedAreas(xml.attribute(attribute), SINGLE.contains(xml.localName())));
        if (result.attribute(attribute).isEmpty() && !inTablePart) {
          return Stream.of();
        }
      }
    }
    if (xml.is("sqref")) {
      return Stream.of(xml.withText(movedAreas(xml.text(), false)));
    }
    result = result.flatMapChildren(child -> moved(child, inTablePart));
    if (result.child("sqref").filter(cells -> cells.text().isEmpty()).isPresent()) {
      return Stream.of();
    }
    return LISTS.contains(xml.localName()) ? recounted(result) : Stream.of(result);
  }

  private static Stream<Element> recounted(Element list) {
    if (list.children().isEmpty()) {
      return Stream.of();
    }
    boolean isCounted = !list.attribute("count").isEmpty();
    return Stream.of(
        isCounted ? list.with("count", Integer.toString(list.children().size())) : list);
  }

  private Element pageBreaks(Element breaks) {
    return breaks.mapAll(
        entry ->
            entry.is("brk") && entry.number("id", 0) > shift.last()
                ? entry.with("id", Integer.toString(entry.number("id", 0) + shift.growth()))
                : entry);
  }

  private String movedAreas(String list, boolean isSingle) {
    return areas(list)
        .flatMap(area -> (isSingle ? shift.place(area) : shift.cover(area)).stream())
        .map(Area::toString)
        .collect(Collectors.joining(" "));
  }

  private static Stream<Area> areas(String list) {
    return Arrays.stream(list.strip().split("\\s+", -1)).map(Area::parse);
  }
}
