package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.SheetPrefix;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Turns a structured reference, such as {@code Calls[[#This Row],[aht]]}, into a plain one. */
final class TableSelector {
  private static final Pattern ITEM = Pattern.compile("\\[((?:'.|[^'\\[\\]])*+)]");

  private final Table table;
  private final List<Area> rowBands = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private boolean isThisRow;

  private TableSelector(Table table, String selector) {
    this.table = table;
    isThisRow = selector.startsWith("[@");
    for (Matcher item = ITEM.matcher(isThisRow ? "[" + selector.substring(2) : selector);
        item.find(); ) {
      select(item.group(1));
    }
  }

  static Optional<Table> named(Workbook workbook, String name) {
    return workbook.tables().stream()
        .filter(table -> table.name().equalsIgnoreCase(name))
        .findFirst();
  }

  static Token resolve(Workbook workbook, Address cell, Token.TablePart part) {
    Optional<Table> table =
        part.table().isEmpty()
            ? workbook.tables().stream()
                .filter(
                    around ->
                        around.sheet() == cell.sheet()
                            && around.whole().contains(cell.row(), cell.column()))
                .findFirst()
            : named(workbook, part.table());
    if (table.isEmpty()) {
      throw new BadInputException("There is no table for " + part.table() + part.selector() + ".");
    }
    SheetPrefix sheet = SheetPrefix.of(workbook.sheets().get(table.get().sheet()).name());
    return new TableSelector(table.get(), part.selector()).reference(sheet, cell.row());
  }

  /** A column shares one program, which cannot mean the table's row in only some of its cells. */
  static void requireOneSide(Workbook workbook, Block block) {
    Address first = block.cells().first();
    Address last = new Address(first.sheet(), block.cells().area().bottom(), first.column());
    for (Token token : block.formula().text().tokens()) {
      if (token instanceof Token.TablePart part
          && isThisRow(part)
          && !(resolve(workbook, first, part) instanceof Token.Reference
              && resolve(workbook, last, part) instanceof Token.Reference)) {
        throw new BadInputException(
            "The formula reads its own row of a table, but stands in a row that the table lacks.");
      }
    }
  }

  private static boolean isThisRow(Token.TablePart part) {
    return part.selector().startsWith("[@")
        || part.selector().toLowerCase(Locale.ROOT).contains("[#this row]");
  }

  private void select(String item) {
    Area whole = table.whole();
    Area body = table.body();
    switch (item.toLowerCase(Locale.ROOT)) {
      case "" -> {}
      case "#this row" -> isThisRow = true;
      case "#all" -> rowBands.add(whole);
      case "#data" -> rowBands.add(body);
      case "#headers" -> rowBands.add(whole.withRows(whole.top(), body.top() - 1));
      case "#totals" -> rowBands.add(whole.withRows(body.bottom() + 1, whole.bottom()));
      default -> columns.add(whole.left() + columnIndex(item.replaceAll("'(.)", "$1")));
    }
  }

  private int columnIndex(String name) {
    return IntStream.range(0, table.columns().size())
        .filter(index -> table.columns().get(index).strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The table " + table.name() + " has no column " + name + "."));
  }

  private Token reference(SheetPrefix sheet, int ownRow) {
    if (isThisRow && (ownRow < table.body().top() || ownRow > table.body().bottom())) {
      return new Token.Literal("#VALUE!");
    }
    int top =
        isThisRow ? ownRow : rowBands.stream().mapToInt(Area::top).min().orElse(table.body().top());
    int bottom =
        isThisRow
            ? ownRow
            : rowBands.stream().mapToInt(Area::bottom).max().orElse(table.body().bottom());
    int left = columns.stream().min(Integer::compare).orElse(table.whole().left());
    int right = columns.stream().max(Integer::compare).orElse(table.whole().right());
    if (top > bottom) {
      return new Token.Literal("#REF!");
    }
    Corner start = new Corner(top, !isThisRow, left, true);
    Corner end = new Corner(bottom, !isThisRow, right, true);
    return new Token.Reference(sheet, start, isThisRow && left == right ? null : end);
  }
}
