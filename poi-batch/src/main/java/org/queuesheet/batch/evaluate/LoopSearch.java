package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;

/**
 * Finds loops in the formulas' text, whichever branches the values take. The search is depth first.
 * A range leads to its two halves, cut where other ranges are cut too, so that a column of growing
 * ranges shares its pieces.
 */
final class LoopSearch {
  private static final int FINISHED = -1;

  private final CompiledWorkbook compiled;
  private final Workbook workbook;
  private final Set<Address> reported;
  private final int[] widths;
  private final Map<Range, Integer> placeOnPath = new HashMap<>();
  private final List<Step> path = new ArrayList<>();
  private final List<List<Address>> loops = new ArrayList<>();

  private record Step(Range cells, Iterator<Range> onward) {}

  private LoopSearch(CompiledWorkbook compiled, Set<Address> reported) {
    this.compiled = compiled;
    this.workbook = compiled.workbook();
    this.reported = reported;
    this.widths =
        workbook.sheets().stream()
            .mapToInt(
                sheet -> sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0))
            .toArray();
  }

  /** Loops that share no cell with each other or with {@code reported}, which gains their cells. */
  static List<List<Address>> find(CompiledWorkbook compiled, Set<Address> reported) {
    LoopSearch search = new LoopSearch(compiled, reported);
    compiled.workbook().forEachFormula((cell, formula) -> search.from(single(cell)));
    return search.loops;
  }

  private void from(Range start) {
    visit(start);
    while (!path.isEmpty()) {
      Step step = path.get(path.size() - 1);
      if (step.onward().hasNext()) {
        visit(step.onward().next());
      } else {
        placeOnPath.put(path.remove(path.size() - 1).cells(), FINISHED);
      }
    }
  }

  private void visit(Range cells) {
    if (cells.area().isSingle()
        && (compiled.formula(cells.first()) == null || reported.contains(cells.first()))) {
      return;
    }
    Integer place = placeOnPath.putIfAbsent(cells, path.size());
    if (place == null) {
      path.add(new Step(cells, onward(cells).iterator()));
    } else if (place != FINISHED) {
      closeLoopAt(place);
    }
  }

  private void closeLoopAt(int place) {
    List<Step> steps = path.subList(place, path.size());
    List<Address> loop =
        steps.stream()
            .map(Step::cells)
            .filter(cells -> cells.area().isSingle())
            .map(Range::first)
            .toList();
    loops.add(loop);
    reported.addAll(loop);
    steps.forEach(step -> placeOnPath.put(step.cells(), FINISHED));
    steps.clear();
  }

  private List<Range> onward(Range cells) {
    if (!cells.area().isSingle()) {
      return halves(cells.sheet(), cells.area());
    }
    Formula formula = compiled.formula(cells.first());
    if (formula == null) {
      return List.of();
    }
    Address running = Block.runningCell(cells.first(), formula);
    if (!running.equals(cells.first())) {
      return List.of(single(running));
    }
    Program program = compiled.program(formula);
    return program == null ? List.of() : Precedents.inAnyBranch(workbook, program, running.row());
  }

  private List<Range> halves(int sheet, Area area) {
    if (area.top() >= workbook.sheets().get(sheet).rows().size() || area.left() >= widths[sheet]) {
      return List.of();
    }
    if (area.columns() > 1) {
      int cut = roundest(area.left(), area.right());
      return List.of(
          new Range(sheet, new Area(area.top(), area.left(), area.bottom(), cut - 1)),
          new Range(sheet, new Area(area.top(), cut, area.bottom(), area.right())));
    }
    int cut = roundest(area.top(), area.bottom());
    return List.of(
        new Range(sheet, area.withRows(area.top(), cut - 1)),
        new Range(sheet, area.withRows(cut, area.bottom())));
  }

  /** The number above {@code low} and up to {@code high} that ends in the most zero bits. */
  private static int roundest(int low, int high) {
    return high & -Integer.highestOneBit(low ^ high);
  }

  private static Range single(Address cell) {
    return new Range(cell.sheet(), new Area(cell.row(), cell.column(), cell.row(), cell.column()));
  }
}
