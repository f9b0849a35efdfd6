package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.xml.Element;

/**
 * Empties each pivot table whose source a fill can change, and asks for it to be rebuilt on
 * opening. The filler does not calculate pivot tables, and old results would pass for new ones.
 */
final class PivotReset {
  /** What refers to a field's values by number, and would break if they went. */
  private static final Set<String> BY_NUMBER = Set.of("reference", "calculatedItem", "fieldGroup");

  private final Workbook workbook;
  private final List<Sheet> sheets;
  private final Map<String, Element> parts = new HashMap<>();

  private PivotReset(Workbook workbook) {
    this.workbook = workbook;
    this.sheets = new ArrayList<>(workbook.sheets());
  }

  static Workbook apply(Workbook workbook) {
    PivotReset reset = new PivotReset(workbook);
    Pivot.allIn(workbook).stream()
        .filter(pivot -> pivot.source().map(reset::canChange).orElse(true))
        .collect(Collectors.groupingBy(Pivot::cachePart))
        .forEach(reset::empty);
    return workbook.with(reset.sheets, reset.parts, Map.of());
  }

  private boolean canChange(Range source) {
    List<Range> changing = new ArrayList<>();
    workbook.tables().forEach(table -> changing.add(new Range(table.sheet(), table.whole())));
    workbook.names().stream()
        .flatMap(name -> workbook.rangeOf(name.formula()).stream())
        .filter(range -> range.area().isSingle())
        .forEach(changing::add);
    workbook.forEachFormula(
        (cell, formula) -> {
          if (cell.sheet() == source.sheet() && source.area().contains(cell.row(), cell.column())) {
            changing.add(source);
          }
        });
    return changing.stream()
        .anyMatch(range -> range.sheet() == source.sheet() && range.area().overlaps(source.area()));
  }

  private void empty(String cachePart, List<Pivot> pivots) {
    Element cache = workbook.xml(cachePart);
    Set<Integer> kept = new HashSet<>();
    pivots.forEach(pivot -> kept.addAll(fieldsInUse(workbook.xml(pivot.part()), cache)));
    for (Pivot pivot : pivots) {
      requireUnread(pivot.cells());
      blank(pivot.cells());
      Element xml =
          workbook.xml(pivot.part()).withoutChildren("rowItems").withoutChildren("colItems");
      parts.put(pivot.part(), withoutValues(xml, "pivotFields", kept));
    }
    parts.put(
        cachePart,
        withoutValues(cache, "cacheFields", kept)
            .with("refreshOnLoad", "1")
            .with("recordCount", "0")
            .with("missingItemsLimit", "0"));
    for (String records : workbook.archive().linked(cachePart, "pivotCacheRecords")) {
      parts.put(
          records, workbook.archive().xml(records, (parent, record) -> true).with("count", "0"));
    }
  }

  /** The fields whose values the pivot table filters, groups or formats one by one. */
  private Set<Integer> fieldsInUse(Element pivot, Element cache) {
    boolean hasSlicers =
        workbook.archive().parts().stream().anyMatch(part -> part.contains("slicerCache"));
    boolean numbersValues =
        Stream.concat(pivot.all(), cache.all())
            .anyMatch(part -> BY_NUMBER.contains(part.localName()));
    Set<Integer> used = new HashSet<>();
    List<Element> fields = pivot.within("pivotFields");
    for (int i = 0; i < fields.size(); i++) {
      List<Element> items = fields.get(i).within("items");
      if (items.stream().anyMatch(item -> hasSlicers || numbersValues || item.flag("h"))) {
        used.add(i);
      }
    }
    pivot.within("pageFields").stream()
        .filter(page -> !page.attribute("item").isEmpty())
        .forEach(page -> used.add(page.number("fld", 0)));
    pivot.within("dataFields").stream()
        .filter(data -> !data.attribute("showDataAs").isEmpty())
        .forEach(data -> used.add(data.number("baseField", 0)));
    return used;
  }

  private static Element withoutValues(Element xml, String list, Set<Integer> kept) {
    List<Element> fields = new ArrayList<>(xml.within(list));
    for (int i = 0; i < fields.size(); i++) {
      if (!kept.contains(i)) {
        fields.set(i, fields.get(i).flatMapChildren(PivotReset::emptied));
      }
    }
    return xml.flatMapChildren(
        child -> Stream.of(child.is(list) ? child.withChildren(fields) : child));
  }

  private static Stream<Element> emptied(Element values) {
    if (!values.is("items")) {
      return Stream.of(values.is("sharedItems") ? values.sibling("sharedItems") : values);
    }
    List<Element> subtotals =
        values.children().stream().filter(item -> item.attribute("x").isEmpty()).toList();
    return subtotals.isEmpty()
        ? Stream.of()
        : Stream.of(
            values.withChildren(subtotals).with("count", Integer.toString(subtotals.size())));
  }

  private void requireUnread(Range cells) {
    workbook.forEachFormula(
        (cell, formula) -> {
          if (reads(formula.textIn(cell.row()), sheets.get(cell.sheet()).name(), cells)) {
            throw readsPivot(workbook.describe(cell));
          }
        });
    for (DefinedName name : workbook.names()) {
      if (!name.isBuiltIn() && reads(name.formula(), "", cells)) {
        throw readsPivot("The name " + name.name());
      }
    }
  }

  private boolean reads(FormulaText formula, String hostSheet, Range cells) {
    String sheetName = sheets.get(cells.sheet()).name();
    return formula.references().stream()
        .anyMatch(read -> read.isOn(sheetName, hostSheet) && read.area().overlaps(cells.area()));
  }

  private static BadInputException readsPivot(String place) {
    return new BadInputException(
        place
            + ": It reads a pivot table, which the filler cannot calculate. Read the pivot table's"
            + " source instead, with SUMIFS or the like.");
  }

  private void blank(Range cells) {
    Sheet sheet = sheets.get(cells.sheet());
    Area area = cells.area();
    List<Row> rows = new ArrayList<>(sheet.rows());
    for (int row = area.top(); row <= Math.min(area.bottom(), rows.size() - 1); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        Cell cell = sheet.cell(row, column);
        if (cell != null) {
          rows.set(row, rows.get(row).with(column, Cell.blank(cell.style())));
        }
      }
    }
    sheets.set(cells.sheet(), new Sheet(sheet.name(), sheet.part(), sheet.frame(), rows, false));
  }
}
