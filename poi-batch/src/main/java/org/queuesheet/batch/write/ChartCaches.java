package org.queuesheet.batch.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/**
 * A chart holds a copy of its data and titles, and a linked text box a copy of its cell. Previews
 * draw from these, so they are brought up to date. One that cannot be goes: none is better than a
 * stale one.
 */
final class ChartCaches {
  private static final Set<String> SOURCES = Set.of("numRef", "strRef", "multiLvlStrRef");
  private static final Set<String> OTHER_COPIES = Set.of("dlblRangeCache", "dlblFieldTableCache");

  private final Values values;
  private final Workbook workbook;
  private final DataFormatter formatter = new DataFormatter(Locale.ROOT);

  private ChartCaches(Values values) {
    this.values = values;
    this.workbook = values.workbook();
  }

  static Element refreshed(Element chartOrDrawing, Values values) {
    return chartOrDrawing.mapAll(new ChartCaches(values)::refreshed);
  }

  private Element refreshed(Element xml) {
    if (!xml.attribute("textlink").isEmpty()) {
      String text = range(xml.attribute("textlink")).map(cell -> text(cell, 0)).orElse("");
      return xml.mapAll(
          field ->
              field.is("fld")
                  ? field.mapAll(run -> run.is("t") ? run.withText(text) : run)
                  : field);
    }
    Optional<Element> formula = xml.child("f");
    if (formula.isEmpty()) {
      return xml;
    }
    Optional<Range> range = range(formula.get().text());
    if (SOURCES.contains(xml.localName())) {
      List<Element> children = new ArrayList<>(List.of(formula.get()));
      range.flatMap(cells -> cache(xml, cells)).ifPresent(children::add);
      xml.child("extLst").ifPresent(children::add);
      return xml.withChildren(children);
    }
    return xml.flatMapChildren(
        child -> otherCopy(xml, child, range.filter(ChartCaches::isLine)).stream());
  }

  /** Labels taken from cells, and the data of the newer kinds of chart, such as histograms. */
  private Optional<Element> otherCopy(Element source, Element child, Optional<Range> range) {
    if (OTHER_COPIES.contains(child.localName())) {
      return child
          .child("ptCount")
          .flatMap(like -> range.map(cells -> child.withChildren(counted(like, cells, false))));
    }
    if (child.is("lvl")) {
      return range.map(
          cells ->
              child
                  .with("ptCount", Integer.toString(size(cells)))
                  .withChildren(
                      points(child, cells, source.is("numDim")).stream()
                          .map(point -> point.withText(point.children().get(0).text()))
                          .toList()));
    }
    return child.is("v") ? range.map(cell -> child.withText(text(cell, 0))) : Optional.of(child);
  }

  private Optional<Element> cache(Element source, Range range) {
    Area area = range.area();
    if (source.is("multiLvlStrRef")) {
      // The innermost level, which is the last column, comes first.
      List<Element> levels = new ArrayList<>(List.of(count(source, area.rows())));
      for (int column = area.right(); column >= area.left(); column--) {
        Range level = new Range(range.sheet(), new Area(area.top(), column, area.bottom(), column));
        levels.add(source.sibling("lvl").withChildren(points(source, level, false)));
      }
      boolean runsDown =
          source.within("multiLvlStrCache").stream().filter(part -> part.is("lvl")).count()
              == area.columns();
      return runsDown
          ? Optional.of(source.sibling("multiLvlStrCache").withChildren(levels))
          : Optional.empty();
    }
    if (!isLine(range)) {
      return Optional.empty();
    }
    boolean isNumeric = source.is("numRef");
    List<Element> entries = new ArrayList<>();
    source.child("numCache").flatMap(old -> old.child("formatCode")).ifPresent(entries::add);
    entries.addAll(counted(source, range, isNumeric));
    return Optional.of(source.sibling(isNumeric ? "numCache" : "strCache").withChildren(entries));
  }

  private List<Element> counted(Element like, Range range, boolean isNumeric) {
    return Stream.concat(
            Stream.of(count(like, size(range))), points(like, range, isNumeric).stream())
        .toList();
  }

  private static Element count(Element like, int points) {
    return like.sibling("ptCount").with("val", Integer.toString(points));
  }

  private List<Element> points(Element like, Range range, boolean isNumeric) {
    Area area = range.area();
    Element point = like.sibling("pt");
    Element content = like.sibling("v");
    List<Element> points = new ArrayList<>();
    for (int i = 0; i < size(range); i++) {
      ValueEval value =
          values.shown(
              range.sheet(), area.top() + i / area.columns(), area.left() + i % area.columns());
      if (isNumeric ? value instanceof NumberEval : value != BlankEval.instance) {
        String text = isNumeric ? Shown.text(value) : text(range, i);
        points.add(
            point.with("idx", Integer.toString(i)).withChildren(List.of(content.withText(text))));
      }
    }
    return points;
  }

  /** A cell as a label shows it: a clock time as 8:30, not as a share of a day. */
  private String text(Range range, int index) {
    int row = range.area().top() + index / range.area().columns();
    int column = range.area().left() + index % range.area().columns();
    ValueEval value = values.shown(range.sheet(), row, column);
    Cell cell = workbook.sheets().get(range.sheet()).cell(row, column);
    if (value instanceof NumberEval number
        && cell != null
        && cell.style() < workbook.formats().size()) {
      return CellText.encode(
          formatter.formatRawCellContents(
              number.getNumberValue(),
              -1,
              workbook.formats().get(cell.style()),
              workbook.counts1904()));
    }
    return CellText.encode(Shown.text(value));
  }

  /** The cells of an address, or of a name for one. */
  private Optional<Range> range(String formula) {
    FormulaText text = FormulaText.parse(formula);
    if (text.tokens().size() == 1 && text.tokens().get(0) instanceof Token.Name name) {
      return workbook
          .name(name.name(), workbook.sheetIndex(name.sheet().names("").get(0)))
          .flatMap(defined -> workbook.rangeOf(defined.formula()));
    }
    return workbook.rangeOf(text);
  }

  private static boolean isLine(Range range) {
    return range.area().rows() == 1 || range.area().columns() == 1;
  }

  private static int size(Range range) {
    return range.area().rows() * range.area().columns();
  }
}
