package org.queuesheet.batch.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** A chart holds a copy of its data, which previews draw from. This brings the copy up to date. */
final class ChartCaches {
  private static final Set<String> SOURCES = Set.of("numRef", "strRef", "multiLvlStrRef");

  private ChartCaches() {}

  static Element refreshed(Element chart, Values values) {
    return chart.mapAll(
        element -> SOURCES.contains(element.localName()) ? source(element, values) : element);
  }

  /** A source that is not one row or column loses its cache: none is better than a stale one. */
  private static Element source(Element source, Values values) {
    Optional<Element> formula = source.child("f");
    if (formula.isEmpty()) {
      return source;
    }
    List<Element> children = new ArrayList<>(List.of(formula.get()));
    values
        .workbook()
        .rangeOf(FormulaText.parse(formula.get().text()))
        .filter(
            range ->
                !source.is("multiLvlStrRef")
                    && (range.area().rows() == 1 || range.area().columns() == 1))
        .ifPresent(range -> children.add(cache(source, range, values)));
    source.child("extLst").ifPresent(children::add);
    return source.withChildren(children);
  }

  private static Element cache(Element source, Range range, Values values) {
    boolean isNumeric = source.is("numRef");
    Area area = range.area();
    int count = area.rows() * area.columns();
    List<Element> entries = new ArrayList<>();
    source.child("numCache").flatMap(old -> old.child("formatCode")).ifPresent(entries::add);
    entries.add(source.sibling("ptCount").with("val", Integer.toString(count)));
    Element point = source.sibling("pt");
    Element content = source.sibling("v");
    for (int i = 0; i < count; i++) {
      ValueEval value =
          values.shown(
              range.sheet(), area.top() + i / area.columns(), area.left() + i % area.columns());
      if (isNumeric ? value instanceof NumberEval : value != BlankEval.instance) {
        String text = isNumeric ? Shown.text(value) : CellText.encode(Shown.text(value));
        entries.add(
            point.with("idx", Integer.toString(i)).withChildren(List.of(content.withText(text))));
      }
    }
    return source.sibling(isNumeric ? "numCache" : "strCache").withChildren(entries);
  }
}
