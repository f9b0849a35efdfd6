package org.queuesheet.batch.resize;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.FormulaElements;
import org.queuesheet.batch.xml.Element;

/** Moves what a sheet has apart from its rows: validations, conditional formats, links, breaks. */
final class FrameFollower {
  /** Lists that must not be left with no entries. */
  private static final Set<String> LISTS =
      Set.of(
          "dataValidations",
          "hyperlinks",
          "ignoredErrors",
          "protectedRanges",
          "conditionalFormattings",
          "sparklineGroups",
          "ext",
          "extLst");

  private final Follower follower;
  private final RowShift shift;
  private final String sheetName;
  private final boolean holdsTable;

  FrameFollower(Follower follower, String sheetName) {
    this.follower = follower;
    this.shift = follower.shift;
    this.sheetName = sheetName;
    this.holdsTable = sheetName.equals(shift.sheetName());
  }

  Element follow(Element frame) {
    return frame.flatMapChildren(
        child -> child.is("sheetViews") ? Stream.of(child) : element(child));
  }

  /** The element as it is after the change, or nothing if all its cells are gone. */
  private Stream<Element> element(Element xml) {
    if (holdsTable && RowFixtures.LISTS.contains(xml.localName())) {
      return recounted(xml.withChildren(new RowFixtures(follower).entries(xml)));
    }
    if (holdsTable && !cells(xml).isEmpty()) {
      return rule(xml).stream();
    }
    Follower.Use use =
        xml.is("sparkline") || xml.attribute("type").equals("list")
            ? Follower.Use.LIST
            : Follower.Use.CELL;
    if (use == Follower.Use.LIST) {
      return Stream.of(
          FormulaElements.rewrite(xml, formula -> follower.follow(formula, sheetName, use)));
    }
    Element followed =
        FormulaElements.rewriteOne(xml, formula -> follower.follow(formula, sheetName, use))
            .flatMapChildren(this::element);
    if (xml.is("sparklineGroup") && followed.child("sparklines").isEmpty()) {
      return Stream.of();
    }
    if (LISTS.contains(xml.localName()) && followed.children().size() != xml.children().size()) {
      return recounted(followed);
    }
    return holdsTable ? moved(followed).stream() : Stream.of(followed);
  }

  /** A rule's formulas are written for its first cell, which may move or go. */
  private Optional<Element> rule(Element xml) {
    List<Area> areas = cells(xml);
    List<Area> left = areas.stream().filter(area -> shift.cover(area).isPresent()).toList();
    if (left.isEmpty()) {
      return Optional.empty();
    }
    Area from = left.get(0);
    Area to = shift.cover(from).orElseThrow();
    boolean isInTable = from.overlaps(shift.band());
    boolean isList = xml.attribute("type").equals("list");
    Follower.Use use =
        isList ? Follower.Use.LIST : isInTable ? Follower.Use.ROW : Follower.Use.CELL;
    UnaryOperator<FormulaText> change =
        formula ->
            follower
                .follow(
                    formula.copied(
                        from.top() - areas.get(0).top(), from.left() - areas.get(0).left()),
                    sheetName,
                    use,
                    corner ->
                        isInTable
                            && !corner.isRowFixed()
                            && corner.row() <= Math.max(shift.last(), from.top() + 1))
                .copied(isInTable ? to.top() - from.top() : 0, 0);
    String list =
        left.stream()
            .flatMap(area -> shift.cover(area).stream())
            .map(Area::toString)
            .collect(Collectors.joining(" "));
    Element followed = FormulaElements.rewrite(xml, change);
    return Optional.of(
        xml.attribute("sqref").isEmpty()
            ? followed.mapAll(part -> part.is("sqref") ? part.withText(list) : part)
            : followed.with("sqref", list));
  }

  private Optional<Element> moved(Element xml) {
    if (xml.attribute("ref").isBlank()) {
      return Optional.of(Attachments.anchor(xml, shift));
    }
    Area area = Area.parse(xml.attribute("ref"));
    Element unfiltered =
        area.overlaps(follower.sample.body) ? xml.withoutChildren("filterColumn") : xml;
    return (xml.is("hyperlink") ? shift.place(area) : shift.cover(area))
        .map(cells -> unfiltered.with("ref", cells.toString()));
  }

  private static List<Area> cells(Element xml) {
    return Area.parseAll(xml.child("sqref").map(Element::text).orElse(xml.attribute("sqref")));
  }

  private static Stream<Element> recounted(Element list) {
    Element counted = list;
    for (String count : List.of("count", "manualBreakCount")) {
      if (!list.attribute(count).isEmpty()) {
        counted = counted.with(count, Integer.toString(list.children().size()));
      }
    }
    return list.children().isEmpty() ? Stream.of() : Stream.of(counted);
  }
}
