package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Makes the workbook in which a table has a given number of rows, with its input cells blank. */
public final class TableResize {
  private final Workbook workbook;
  private final Table table;
  private final boolean isEmpty;
  private final Follower follower;
  private final RowShift shift;

  private TableResize(Workbook workbook, Table table, int rows) {
    this.workbook = workbook;
    this.table = table;
    this.isEmpty = rows == 0;
    this.follower = new Follower(new Sample(workbook, table), Math.max(rows, 1));
    this.shift = follower.shift;
  }

  /**
   * A table cannot have no rows, so for 0 it keeps a blank one. The result lists its tables and
   * names in the same order, and another of its tables can be resized in turn.
   */
  public static Workbook apply(Workbook workbook, Table table, int rows) {
    if (table.body().rows() < 1) {
      throw refusal(ResizeAudit.noRow(table));
    }
    return new TableResize(workbook, table, rows).resized();
  }

  /**
   * Whether a name for one cell stands for a column of a table with one sample row. Such a name
   * grows with the table, and so is neither an input nor an output.
   */
  public static boolean isColumnName(Workbook workbook, DefinedName name) {
    return workbook.tables().stream()
        .filter(table -> table.body().rows() == 1)
        .map(table -> new OneRow(new Sample(workbook, table)))
        .anyMatch(row -> row.isNamedBy(name) && row.meaning(name) == OneRow.Meaning.ALL);
  }

  private Workbook resized() {
    requireNoObstacle();
    PartFollower parts = new PartFollower(follower);
    List<Sheet> sheets = new ArrayList<>();
    for (int index = 0; index < workbook.sheets().size(); index++) {
      Sheet sheet = workbook.sheets().get(index);
      List<Row> rows = followed(index);
      Element frame = new FrameFollower(follower, sheet.name()).follow(sheet.frame());
      boolean holdsTable = index == table.sheet();
      sheets.add(
          new Sheet(
              sheet.name(),
              sheet.part(),
              frame,
              holdsTable
                  ? new RowLayout(shift, rows, new TableBody(follower, isEmpty)).rows()
                  : rows,
              sheet.isAsStored() && !holdsTable && frame.equals(sheet.frame())));
    }
    Map<String, Element> xml = parts.xmlParts();
    Map<String, String> text = new HashMap<>();
    new Attachments(follower).follow(xml, text);
    return workbook.with(sheets, xml, text);
  }

  private void requireNoObstacle() {
    Sample sample = follower.sample;
    List<Finding> obstacles = new ArrayList<>();
    sample
        .patterns()
        .forEach(pattern -> ColumnFaults.totalInside(sample, pattern).ifPresent(obstacles::add));
    if (shift.growth() != 0) {
      int below =
          sample.sheet.lastUsedRow(shift.band().withRows(shift.last() + 1, Corner.SHEET_ROWS));
      if ((long) below + shift.growth() >= Corner.SHEET_ROWS) {
        throw new BadInputException(
            "The table " + table.name() + " would pass the limit of 1,048,576 rows in a sheet.");
      }
      obstacles.addAll(Obstacles.of(follower));
    }
    if (!obstacles.isEmpty()) {
      throw refusal(obstacles.get(0));
    }
  }

  private static BadInputException refusal(Finding obstacle) {
    return new BadInputException(obstacle.toString());
  }

  /** A sheet's rows in their old places, with the formulas outside the table rewritten. */
  private List<Row> followed(int sheetIndex) {
    Sheet sheet = workbook.sheets().get(sheetIndex);
    List<Row> rows = new ArrayList<>(sheet.rows());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < sheet.row(row).cells().size(); column++) {
        Cell cell = sheet.cell(row, column);
        Formula formula = sheet.formula(row, column);
        if (cell == null || formula == null || table.holds(new Address(sheetIndex, row, column))) {
          continue;
        }
        Cell above = row > 0 ? rows.get(row - 1).cell(column) : null;
        Formula followed =
            followed(
                formula,
                new Address(sheetIndex, row, column),
                above == null ? null : above.formula());
        if (followed != formula) {
          rows.set(row, rows.get(row).with(column, Cell.of(cell.style(), followed)));
        }
      }
    }
    return rows;
  }

  /** A column that shared one formula still does, so that it is compiled once. */
  private Formula followed(Formula formula, Address cell, @Nullable Formula above) {
    String sheetName = workbook.sheets().get(cell.sheet()).name();
    FormulaText before = formula.textIn(cell.row());
    FormulaText after =
        follower.follow(
            isEmpty ? countingNoRows(before, sheetName) : before,
            sheetName,
            Follower.Use.of(formula));
    int row =
        cell.row()
            + (cell.sheet() == table.sheet() ? shift.offsetAt(cell.row(), cell.column()) : 0);
    if (row == cell.row() && after.equals(before)) {
      return formula;
    }
    return above != null
            && Objects.equals(above.array(), formula.array())
            && above.textIn(row).equals(after)
        ? above
        : formula.rewritten(after, row);
  }

  /** Makes {@code ROWS} of the table skip the blank row, until somebody types in it. */
  private FormulaText countingNoRows(FormulaText formula, String sheetName) {
    List<Token> tokens = new ArrayList<>(formula.tokens());
    for (int i = tokens.size() - 2; i >= 2; i--) {
      Token rows = formula.tokens().get(i);
      Argument argument = Argument.at(formula, i);
      if (argument.isOnly()
          && argument.function().equals("ROWS")
          && follower.sample.isAllRows(rows, sheetName)) {
        Token open = new Token.Literal("(");
        tokens.addAll(
            i + 1,
            List.of(
                new Token.Literal("),"),
                new Token.Function("COUNTA"),
                open,
                rows,
                new Token.Literal(")")));
        tokens.addAll(i - 2, List.of(new Token.Function("MIN"), open));
      }
    }
    return FormulaText.parse(new FormulaText(tokens).toString());
  }
}
