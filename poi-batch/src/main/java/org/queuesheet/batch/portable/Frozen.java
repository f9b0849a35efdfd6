package org.queuesheet.batch.portable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;

/** The cells that no longer follow their inputs, and why. */
final class Frozen {
  private static final int MOST_NAMED = 12;
  private static final Comparator<Address> DOWN_THEN_ACROSS =
      Comparator.comparingInt(Address::sheet)
          .thenComparingInt(Address::column)
          .thenComparingInt(Address::row);

  private final Map<String, SortedSet<Address>> byReason = new LinkedHashMap<>();
  private final NavigableSet<Address> cells = new TreeSet<>(DOWN_THEN_ACROSS);

  void add(Address cell, String reason) {
    byReason.computeIfAbsent(reason, key -> new TreeSet<>(DOWN_THEN_ACROSS)).add(cell);
    cells.add(cell);
  }

  Set<Address> cells() {
    return cells;
  }

  /** Adds every formula that reads a frozen cell, however indirectly. */
  void addDependents(Workbook workbook, Function<Formula, FormulaText> spelledOut) {
    List<Map.Entry<Address, Formula>> rest = new ArrayList<>();
    workbook.forEachFormula((cell, formula) -> rest.add(Map.entry(cell, formula)));
    // Going back and forth follows a chain of any length, up or down, in a few passes.
    for (int before = 0; cells.size() > before; Collections.reverse(rest)) {
      before = cells.size();
      for (Map.Entry<Address, Formula> entry : rest) {
        Address cell = entry.getKey();
        Formula formula = entry.getValue();
        Formula.ArrayPart part = formula.array();
        int down = part == null ? cell.row() - formula.row() : 0;
        if (!cells.contains(cell)
            && readsFrozen(workbook, cell, spelledOut.apply(formula).copied(down, 0))) {
          add(cell, Reason.DEPENDENT.of(""));
        }
      }
    }
  }

  private boolean readsFrozen(Workbook workbook, Address cell, FormulaText text) {
    for (Token.Reference reference : text.references()) {
      IntSummaryStatistics sheets =
          reference.sheet().names(workbook.sheets().get(cell.sheet()).name()).stream()
              .mapToInt(workbook::sheetIndex)
              .summaryStatistics();
      for (int sheet = sheets.getMin(); sheet <= sheets.getMax(); sheet++) {
        if (holdsAny(sheet, reference.area())) {
          return true;
        }
      }
    }
    // What these read cannot be told from their text.
    return text.calls(Set.of("INDIRECT", "OFFSET"));
  }

  private boolean holdsAny(int sheet, Area area) {
    Address next = cells.ceiling(new Address(sheet, area.top(), area.left()));
    while (next != null && next.sheet() == sheet && next.column() <= area.right()) {
      if (area.contains(next.row(), next.column())) {
        return true;
      }
      next =
          cells.ceiling(
              new Address(sheet, area.top(), next.column() + (next.row() < area.top() ? 0 : 1)));
    }
    return false;
  }

  /** For each reason its cells, such as {@code Plan!B7:C54}. */
  Map<String, List<String>> places(Workbook workbook) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    byReason.forEach(
        (reason, all) -> places.put(reason, ranges(all).stream().map(workbook::describe).toList()));
    return places;
  }

  /** A sentence for each reason. */
  List<String> sentences(Workbook workbook) {
    List<String> sentences = new ArrayList<>();
    places(workbook)
        .forEach(
            (reason, all) -> sentences.add("Frozen, since " + reason + ": " + someOf(all) + "."));
    return sentences;
  }

  static String someOf(List<String> places) {
    int more = places.size() - MOST_NAMED;
    return String.join(", ", more > 0 ? places.subList(0, MOST_NAMED) : places)
        + (more > 0 ? " and " + more + " more" : "");
  }

  private static Collection<Range> ranges(SortedSet<Address> cells) {
    Deque<Range> runs = new ArrayDeque<>();
    for (Address cell : cells) {
      Range last = runs.peekLast();
      boolean goesOn =
          last != null
              && cell.equals(
                  new Address(last.sheet(), last.area().bottom() + 1, last.area().left()));
      int top = goesOn ? runs.removeLast().area().top() : cell.row();
      runs.add(new Range(cell.sheet(), new Area(top, cell.column(), cell.row(), cell.column())));
    }
    // Each rectangle is kept under its rightmost run, for the next column to find.
    Map<Range, Range> joined = new LinkedHashMap<>();
    for (Range run : runs) {
      Area area = run.area();
      Range left =
          joined.remove(
              new Range(
                  run.sheet(),
                  new Area(area.top(), area.left() - 1, area.bottom(), area.left() - 1)));
      int from = left == null ? area.left() : left.area().left();
      joined.put(
          run, new Range(run.sheet(), new Area(area.top(), from, area.bottom(), area.right())));
    }
    return joined.values();
  }
}
