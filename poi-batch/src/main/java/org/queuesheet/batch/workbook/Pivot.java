package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.xml.Element;

/**
 * A pivot table over cells of its own workbook.
 *
 * @param cachePart the entry that describes its source, and which pivot tables may share
 * @param cells where it shows its results
 * @param source empty where that is a name for a formula
 */
public record Pivot(String part, String cachePart, Range cells, Optional<Range> source) {
  public static List<Pivot> allIn(Workbook workbook) {
    Archive archive = workbook.archive();
    List<Pivot> pivots = new ArrayList<>();
    for (int sheet = 0; sheet < workbook.sheets().size(); sheet++) {
      for (String part : archive.linked(workbook.sheets().get(sheet).part(), "pivotTable")) {
        Optional<Element> location = workbook.xml(part).child("location");
        for (String cache : archive.linked(part, "pivotCacheDefinition")) {
          Optional<Element> source =
              workbook
                  .xml(cache)
                  .child("cacheSource")
                  .flatMap(xml -> xml.child("worksheetSource"))
                  .filter(xml -> xml.linkId().isEmpty());
          if (location.isPresent() && source.isPresent()) {
            Range cells = new Range(sheet, Area.parse(location.get().attribute("ref")));
            pivots.add(new Pivot(part, cache, cells, source(workbook, source.get())));
          }
        }
      }
    }
    return pivots;
  }

  private static Optional<Range> source(Workbook workbook, Element xml) {
    int sheet = workbook.sheetIndex(xml.attribute("sheet"));
    if (sheet >= 0 && !xml.attribute("ref").isEmpty()) {
      return Optional.of(new Range(sheet, Area.parse(xml.attribute("ref"))));
    }
    return workbook.tables().stream()
        .filter(table -> table.name().equalsIgnoreCase(xml.attribute("name")))
        .map(table -> new Range(table.sheet(), table.whole()))
        .findFirst()
        .or(
            () ->
                workbook
                    .name(xml.attribute("name"), sheet)
                    .flatMap(name -> workbook.rangeOf(name.formula())));
  }
}
