package org.queuesheet.batch.resize;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** A table as the template has it, with the pattern of each computed column. */
final class Sample {
  final Workbook workbook;
  final Table table;
  final Sheet sheet;
  final Area body;

  private final Map<Integer, ColumnPattern> patterns = new TreeMap<>();

  Sample(Workbook workbook, Table table) {
    this.workbook = workbook;
    this.table = table;
    this.sheet = workbook.sheets().get(table.sheet());
    this.body = table.body();
    for (int column = body.left(); column <= body.right(); column++) {
      if (table.isComputed(sheet, column)) {
        patterns.put(
            column,
            new ColumnPattern(sheet, body, column, SampleRun.of(workbook, table, column), 0, 0));
      }
    }
    // Special rows pass from a column to those that read it, in chains no longer than the columns.
    boolean mayChange =
        patterns.values().stream().anyMatch(own -> own.opening() + own.closing() > 0);
    for (int pass = 0; mayChange && pass < patterns.size(); pass++) {
      mayChange = false;
      for (ColumnPattern own : List.copyOf(patterns.values())) {
        ColumnPattern next =
            new ColumnPattern(
                sheet,
                body,
                own.column,
                own.runs,
                most(own, ColumnPattern::opening),
                most(own, ColumnPattern::closing));
        mayChange |= next.opening() != own.opening() || next.closing() != own.closing();
        patterns.put(own.column, next);
      }
    }
  }

  private int most(ColumnPattern reader, ToIntFunction<ColumnPattern> rows) {
    return patterns.values().stream()
        .filter(other -> other != reader && other.isRegular && rows.applyAsInt(other) > 0)
        .filter(other -> reader.ordinary.reads(other.column))
        .mapToInt(rows)
        .max()
        .orElse(0);
  }

  Collection<ColumnPattern> patterns() {
    return patterns.values();
  }

  /** Empty for an input column. */
  Optional<ColumnPattern> pattern(int column) {
    return Optional.ofNullable(patterns.get(column));
  }

  /** Whether a reference covers any of the table's rows. */
  boolean isReadBy(Token.Reference reference, String hostSheet) {
    return reference.isOn(sheet.name(), hostSheet) && reference.area().overlaps(body);
  }

  /** Whether a token stands for the table's rows and no others: by address, selector or name. */
  boolean isAllRows(Token token, String hostSheet) {
    if (token instanceof Token.TablePart part) {
      String selector = part.selector().toLowerCase(Locale.ROOT).replace("[#data]", "");
      return part.table().equalsIgnoreCase(table.name()) && !selector.contains("[#");
    }
    if (token instanceof Token.Name name) {
      return name.name().equalsIgnoreCase(table.name())
          || workbook.name(name.name(), workbook.sheetIndex(hostSheet)).stream()
              .map(defined -> defined.formula().tokens())
              .anyMatch(
                  meant ->
                      meant.size() == 1
                          && !(meant.get(0) instanceof Token.Name)
                          && isAllRows(meant.get(0), hostSheet));
    }
    return token instanceof Token.Reference reference
        && isReadBy(reference, hostSheet)
        && reference.area().top() == body.top()
        && reference.area().bottom() == body.bottom();
  }

  /** Whether a token names the table, and selects the formula's own row of it. */
  boolean isThisRow(Token token) {
    return token instanceof Token.TablePart part
        && part.table().equalsIgnoreCase(table.name())
        && part.selector().toLowerCase(Locale.ROOT).contains("#this row");
  }

  String describe(int row, int column) {
    return workbook.describe(new Address(table.sheet(), row, column));
  }

  /** A finding about a sample cell; {@code fault} completes "The column x of the table y ...". */
  Finding aboutColumn(Finding.Severity severity, int row, int column, String fault) {
    int index = column - body.left();
    String name = index < table.columns().size() ? table.columns().get(index) : "here";
    return new Finding(
        severity,
        describe(row, column),
        "The column " + name + " of the table " + table.name() + " " + fault);
  }
}
