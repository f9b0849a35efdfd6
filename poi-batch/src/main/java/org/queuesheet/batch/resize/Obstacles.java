package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Finds what could follow a table's change of size only by giving a wrong number. */
final class Obstacles {
  private static final String ONLY_ROW =
      "It refers to the only sample row of the table %s, which could mean the first row, the last"
          + " or all. Add a second sample row.";
  private static final String ROW_BY_ROW =
      "This column of formulas reads the table %s row by row, but is outside it and would not"
          + " change size with it. Make it a column of the table.";
  private static final String OR_LAST_ROW =
      " If this cell means the last row, put a $ before that row's number.";
  private static final String PART_ARRAY =
      "An array formula over only some of its rows cannot follow the table %s. Give each row its"
          + " own formula.";
  private static final String MIRROR_ARRAY =
      "This array formula has a result for each row of the table %s, but is outside it and would"
          + " not change size with it. Make it a column of the table.";
  private static final String SHEET_SPAN =
      "A reference across several sheets cannot follow the table %s on one of them. Refer to each"
          + " sheet on its own.";
  private static final String TORN =
      " lies partly among cells that move with the table %s and partly among those beside it, so it"
          + " cannot follow the table. Move those cells above the table or to another sheet.";

  private final Workbook workbook;
  private final Table table;
  private final Follower follower;
  private final RowShift shift;
  private final List<Finding> found = new ArrayList<>();

  /** A formula that is copied down a column is reported once. */
  private final Set<Formula> reported = new HashSet<>();

  private Obstacles(Follower follower) {
    this.workbook = follower.sample.workbook;
    this.table = follower.sample.table;
    this.follower = follower;
    this.shift = follower.shift;
  }

  static List<Finding> of(Follower follower) {
    Obstacles obstacles = new Obstacles(follower);
    obstacles.workbook.forEachFormula(obstacles::checkCell);
    obstacles.workbook.names().stream()
        .filter(name -> !name.isBuiltIn())
        .forEach(obstacles::checkName);
    obstacles.workbook.tables().forEach(obstacles::checkTable);
    return obstacles.found;
  }

  private void checkCell(Address cell, Formula formula) {
    Formula.ArrayPart array = formula.array();
    if (reported.contains(formula) || (array != null && !array.isFirst())) {
      return;
    }
    Optional<String> fault = array == null ? Optional.empty() : arrayFault(cell, formula, array);
    if (fault.isEmpty() && !table.holds(cell)) {
      FormulaText text = formula.textIn(cell.row());
      String host = workbook.sheets().get(cell.sheet()).name();
      fault = fault(text, host, Follower.Use.of(formula)).or(() -> rowByRow(cell, formula, text));
    }
    if (fault.isPresent()) {
      reported.add(formula);
      add(workbook.describe(cell), fault.get());
    }
  }

  private void checkName(DefinedName name) {
    Optional<String> fault =
        follower.oneRow.isNamedBy(name)
            ? when(follower.oneRow.meaning(name) == OneRow.Meaning.UNCLEAR, ONLY_ROW)
            : fault(name.formula(), "", Follower.Use.CELL);
    fault.ifPresent(sentence -> add("The name " + name.name(), sentence));
  }

  private void checkTable(Table other) {
    if (other.sheet() == table.sheet() && !other.equals(table)) {
      Area whole = other.whole();
      when(
              whole.overlaps(table.whole()) && whole.bottom() != table.whole().bottom(),
              "It shares cells with the table %s. Remove one of the two.")
          .or(
              () ->
                  when(
                      whole.top() < shift.floor() && whole.bottom() >= shift.floor(),
                      "The range " + whole + TORN))
          .or(() -> torn(whole))
          .ifPresent(sentence -> add("The table " + other.name(), sentence));
    }
  }

  private Optional<String> arrayFault(Address cell, Formula formula, Formula.ArrayPart array) {
    Area cells = array.around(cell.row(), cell.column());
    Area body = table.body();
    if (cell.sheet() == table.sheet() && cells.overlaps(body)) {
      boolean isInside = table.holds(cell) && body.contains(cells.bottom(), cells.right());
      return when(!isInside || (array.rows() > 1 && array.rows() < body.rows()), PART_ARRAY);
    }
    boolean hasTableSize =
        body.rows() > 1
            ? array.rows() == body.rows() || array.columns() == body.rows()
            : cells.isSingle() && !formula.metadata().isEmpty();
    return when(hasTableSize && mirrorsRows(cell, formula.textIn(cell.row())), MIRROR_ARRAY)
        .or(() -> cell.sheet() == table.sheet() ? torn(cells) : Optional.empty());
  }

  /** Whether a column of the table reaches the result without a function that sums it up. */
  private boolean mirrorsRows(Address cell, FormulaText text) {
    String host = workbook.sheets().get(cell.sheet()).name();
    return IntStream.range(0, text.tokens().size())
        .filter(index -> follower.sample.isAllRows(text.tokens().get(index), host))
        .mapToObj(index -> Argument.at(text, index))
        .anyMatch(argument -> !argument.isList() && !argument.isSummedUp());
  }

  private Optional<String> fault(FormulaText text, String host, Follower.Use use) {
    Optional<String> fault = Optional.empty();
    for (int i = 0; i < text.tokens().size() && fault.isEmpty(); i++) {
      if (text.tokens().get(i) instanceof Token.Reference reference) {
        if (follower.oneRow.concerns(reference, host)) {
          fault =
              when(
                  follower.oneRow.meaning(text, i, reference.start().column(), use)
                      == OneRow.Meaning.UNCLEAR,
                  ONLY_ROW);
        } else {
          fault =
              reference.isOn(shift.sheetName(), host)
                  ? torn(reference.area())
                  : when(spansTable(reference, host), SHEET_SPAN);
        }
      }
    }
    return fault;
  }

  /** Of a table with two rows, a named cell that reads the last is a summary, not a column. */
  private Optional<String> rowByRow(Address cell, Formula formula, FormulaText text) {
    Sheet sheet = workbook.sheets().get(cell.sheet());
    if (text.tokens().stream().anyMatch(follower.sample::isThisRow)) {
      return when(workbook.tables().stream().noneMatch(other -> other.holds(cell)), ROW_BY_ROW);
    }
    boolean readsLast =
        cell.row() > 0
            && sheet.formula(cell.row() - 1, cell.column()) == formula
            && text.references().stream()
                .anyMatch(
                    read ->
                        follower.sample.isReadBy(read, sheet.name())
                            && !read.endOrStart().isRowFixed()
                            && read.area().bottom() == shift.last());
    return table.body().rows() == 2
        ? when(readsLast && !isNamed(cell), ROW_BY_ROW + OR_LAST_ROW)
        : when(readsLast, ROW_BY_ROW);
  }

  private boolean isNamed(Address cell) {
    return workbook.names().stream()
        .flatMap(name -> workbook.rangeOf(name.formula()).stream())
        .anyMatch(range -> range.area().isSingle() && range.first().equals(cell));
  }

  private boolean spansTable(Token.Reference reference, String host) {
    List<Integer> ends =
        reference.sheet().names(host).stream().map(workbook::sheetIndex).sorted().toList();
    Area area = reference.area();
    return ends.size() == 2
        && ends.get(0) <= table.sheet()
        && table.sheet() <= ends.get(1)
        && reference.start().row() != Corner.ALL
        && (area.bottom() >= shift.floor()
            || (shift.touches(area) && area.bottom() >= Math.min(shift.last(), shift.newLast())));
  }

  /** A block of cells of which only some would move. */
  private Optional<String> torn(Area area) {
    boolean isTorn =
        shift.straddles(area)
            && area.top() < shift.floor()
            && area.bottom() >= shift.last()
            && area.bottom() < Corner.SHEET_ROWS - 1;
    return isTorn ? Optional.of("The range " + area + TORN) : Optional.empty();
  }

  private static Optional<String> when(boolean isSo, String sentence) {
    return isSo ? Optional.of(sentence) : Optional.empty();
  }

  private void add(String place, String sentence) {
    found.add(new Finding(Finding.Severity.MAY_STOP, place, sentence.replace("%s", table.name())));
  }
}
