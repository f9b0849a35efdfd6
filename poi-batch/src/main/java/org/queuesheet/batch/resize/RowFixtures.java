package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.FormulaElements;
import org.queuesheet.batch.xml.Element;

/**
 * Moves what belongs to single rows of the table's sheet. Merged cells and sparklines in the sample
 * rows repeat in the new ones.
 */
final class RowFixtures {
  static final Set<String> LISTS = Set.of("mergeCells", "sparklines", "rowBreaks");

  private final Follower follower;
  private final RowShift shift;

  RowFixtures(Follower follower) {
    this.follower = follower;
    this.shift = follower.shift;
  }

  /** The new entries of one of the {@link #LISTS}. */
  List<Element> entries(Element list) {
    List<Element> entries = new ArrayList<>();
    Map<Integer, List<Element>> bySampleRow = new HashMap<>();
    for (Element entry : list.children()) {
      if (entry.is("brk")) {
        pageBreak(entry).ifPresent(entries::add);
        continue;
      }
      Area cells = cells(entry);
      if (cells.rows() == 1 && cells.overlaps(shift.band()) && !shift.straddles(cells)) {
        bySampleRow.computeIfAbsent(cells.top(), row -> new ArrayList<>()).add(entry);
      } else {
        elsewhere(entry, cells).ifPresent(entries::add);
      }
    }
    for (int row = shift.first(); row <= shift.newLast() && !bySampleRow.isEmpty(); row++) {
      for (Element entry : bySampleRow.getOrDefault(TableBody.model(shift, row), List.of())) {
        entries.add(repeated(entry, row));
      }
    }
    return entries;
  }

  /** A break is numbered by the row after it. */
  private Optional<Element> pageBreak(Element entry) {
    int row = entry.number("id", 0);
    int column = shift.band().left();
    return shift
        .place(new Area(row, column, row, column))
        .map(cell -> entry.with("id", Integer.toString(cell.top())));
  }

  private Optional<Element> elsewhere(Element entry, Area cells) {
    if (cells.overlaps(follower.sample.body)) {
      // Merged across rows, it would hide data.
      return Optional.empty();
    }
    Element followed =
        FormulaElements.rewrite(
            entry, data -> follower.follow(data, shift.sheetName(), Follower.Use.LIST));
    return (cells.overlaps(shift.band()) ? shift.cover(cells) : shift.place(cells))
        .filter(moved -> entry.is("sparkline") || !moved.isSingle())
        .map(moved -> at(followed, moved));
  }

  private Element repeated(Element entry, int row) {
    Area cells = cells(entry);
    Element copied =
        FormulaElements.rewrite(
            entry,
            data ->
                (data.references().stream().allMatch(read -> read.area().rows() == 1)
                    ? follower
                        .follow(
                            data,
                            shift.sheetName(),
                            Follower.Use.ROW,
                            Predicate.not(Corner::isRowFixed))
                        .copied(row - cells.top(), 0)
                    : follower.follow(data, shift.sheetName(), Follower.Use.LIST)));
    return at(copied, cells.withRows(row, row));
  }

  private static Area cells(Element entry) {
    return Area.parse(entry.child("sqref").map(Element::text).orElse(entry.attribute("ref")));
  }

  private static Element at(Element entry, Area cells) {
    return entry.is("mergeCell")
        ? entry.with("ref", cells.toString())
        : entry.mapAll(part -> part.is("sqref") ? part.withText(cells.toString()) : part);
  }
}
