package org.queuesheet.batch.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/**
 * A chart holds a copy of its data and titles, and a linked text box a copy of its cell. Previews
 * draw from these, so they are brought up to date. One that cannot be goes: none is better than a
 * stale one.
 */
final class ChartCaches {
  private static final int BYTES_A_SERIES = 2048;
  private static final Set<String> SOURCES = Set.of("numRef", "strRef", "multiLvlStrRef");
  private static final Set<String> OTHER_COPIES = Set.of("dlblRangeCache", "dlblFieldTableCache");

  /** No XML holds this character. A gap's number stands between two, as text or as a tag. */
  private static final char MARK = '\uFFFF';

  private static final Pattern GAP = Pattern.compile("<?" + MARK + "(\\d+)" + MARK + "(?:/>)?");

  private final Workbook workbook;
  private final List<Stencil.Gap> gaps = new ArrayList<>();

  private ChartCaches(Workbook workbook) {
    this.workbook = workbook;
  }

  static Stencil stencil(Element chartOrDrawing, Workbook workbook) {
    ChartCaches caches = new ChartCaches(workbook);
    StringBuilder xml = new StringBuilder(Element.DECLARATION);
    chartOrDrawing.mapAll(caches::refreshed).appendTo(xml);
    Stencil.Builder stencil = new Stencil.Builder();
    Matcher gap = GAP.matcher(xml);
    while (gap.find()) {
      gap.appendReplacement(stencil.text, "");
      stencil.gap(BYTES_A_SERIES, caches.gaps.get(Integer.parseInt(gap.group(1))));
    }
    gap.appendTail(stencil.text);
    return stencil.build();
  }

  private String mark(Stencil.Gap gap) {
    gaps.add(gap);
    return MARK + Integer.toString(gaps.size() - 1) + MARK;
  }

  private Element refreshed(Element xml) {
    if (!xml.attribute("textlink").isEmpty()) {
      String text = range(xml.attribute("textlink")).map(this::text).orElse("");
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
                  .withChildren(List.of(points(child, cells, source.is("numDim"), false))));
    }
    return child.is("v") ? range.map(cell -> child.withText(text(cell))) : Optional.of(child);
  }

  private Optional<Element> cache(Element source, Range range) {
    Area area = range.area();
    if (source.is("multiLvlStrRef")) {
      // The innermost level, which is the last column, comes first.
      List<Element> levels = new ArrayList<>(List.of(count(source, area.rows())));
      for (int column = area.right(); column >= area.left(); column--) {
        Range level = new Range(range.sheet(), new Area(area.top(), column, area.bottom(), column));
        levels.add(source.sibling("lvl").withChildren(List.of(points(source, level, false, true))));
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
    return List.of(count(like, size(range)), points(like, range, isNumeric, true));
  }

  private static Element count(Element like, int points) {
    return like.sibling("ptCount").with("val", Integer.toString(points));
  }

  /** Stands for all the points of a range. Older charts wrap each value in an element. */
  private Element points(Element like, Range range, boolean isNumeric, boolean wraps) {
    String point = like.sibling("pt").name();
    String content = like.sibling("v").name();
    byte[] beforeIndex = Bytes.utf8('<' + point + " idx=\"");
    byte[] beforeValue = Bytes.utf8("\">" + (wraps ? '<' + content + '>' : ""));
    byte[] afterValue = Bytes.utf8((wraps ? "</" + content + '>' : "") + "</" + point + '>');
    ChartText cells = new ChartText(range);
    Stencil.Gap gap =
        (values, out) -> {
          for (int i = 0; i < cells.size(); i++) {
            ValueEval value = cells.value(values, i);
            if (isNumeric ? value instanceof NumberEval : value != BlankEval.instance) {
              Digits.append(i, out.add(beforeIndex));
              out.add(beforeValue);
              if (isNumeric) {
                Digits.append(((NumberEval) value).getNumberValue(), out);
              } else {
                cells.append(values, i, out);
              }
              out.add(afterValue);
            }
          }
        };
    return new Element(mark(gap), Map.of(), List.of(), "");
  }

  /** Stands for the text of a range's first cell. */
  private String text(Range range) {
    ChartText cells = new ChartText(range);
    return mark((values, out) -> cells.append(values, 0, out));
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
