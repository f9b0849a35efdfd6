package org.queuesheet.batch.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.SheetPrefix;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** Sample rows of one column that have the same formula, with no other formula between them. */
final class SampleRun {
  /** Functions by which a formula can reach another row without naming it. */
  private static final Set<String> ROAMING = Set.of("OFFSET", "INDIRECT", "ROW");

  /** With its {@link Anchors}, as it reads in the run's first row. */
  final Formula formula;

  final int top;
  int bottom;
  int sightings = 1;

  /** How many rows above its own the formula reads in the table's columns, and how many below. */
  int back;

  int ahead;

  /** Whether it depends on earlier rows in any way, so that a first row may well differ. */
  boolean hasPast;

  boolean hasFuture;

  private final Table table;
  private final String sheetName;

  private SampleRun(Formula formula, Table table, String sheetName) {
    this.formula = formula;
    this.table = table;
    this.sheetName = sheetName;
    this.top = formula.row();
    this.bottom = top;
    hasPast = formula.text().calls(ROAMING) || joinsTwoEnds();
    hasFuture = formula.text().calls(ROAMING);
    inTableColumns().forEach(this::measure);
  }

  static List<SampleRun> of(Workbook workbook, Table table, int column) {
    Sheet sheet = workbook.sheets().get(table.sheet());
    List<SampleRun> runs = new ArrayList<>();
    for (int row = table.body().top(); row <= table.body().bottom(); row++) {
      Formula own = sheet.formula(row, column);
      if (own == null) {
        continue;
      }
      SampleRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      boolean isCopied =
          last != null
              && own == sheet.formula(row - 1, column)
              && last.bottom > last.top
              && own == sheet.formula(row - 2, column);
      Formula anchored =
          isCopied ? own : own.rewritten(new Anchors(workbook, table, row, column).anchored(), row);
      if (last != null && (isCopied || last.agreesWith(anchored))) {
        last.bottom = row;
        last.sightings++;
      } else {
        runs.add(new SampleRun(anchored, table, sheet.name()));
      }
    }
    return runs;
  }

  /** The references to the table's own columns, in any row. */
  List<Token.Reference> inTableColumns() {
    Area columns = table.body().withRows(0, Corner.SHEET_ROWS);
    return formula.text().references().stream()
        .filter(
            reference -> reference.isOn(sheetName, sheetName) && reference.area().overlaps(columns))
        .filter(reference -> reference.start().row() != Corner.ALL)
        .toList();
  }

  /** The rows of the table that it reads from a sample row, by references that slide. */
  List<Integer> rowsRead(int from) {
    return inTableColumns().stream()
        .flatMap(reference -> reference.corners().stream())
        .filter(corner -> !corner.isRowFixed())
        .map(corner -> corner.row() + from - top)
        .filter(row -> table.body().contains(row, table.body().left()))
        .toList();
  }

  /** Whether it reads a column of the table, by address or by name. */
  boolean reads(int column) {
    int index = column - table.body().left();
    String name =
        index < table.columns().size()
            ? table.columns().get(index).toLowerCase(Locale.ROOT) + "]"
            : "[]";
    return inTableColumns().stream()
            .anyMatch(
                reference ->
                    reference.area().left() <= column && column <= reference.area().right())
        || formula.text().tokens().stream()
            .anyMatch(
                token ->
                    token instanceof Token.TablePart part
                        && part.selector().toLowerCase(Locale.ROOT).contains(name));
  }

  boolean readsCells() {
    return formula.text().tokens().stream()
        .anyMatch(token -> token instanceof Token.Reference || token instanceof Token.TablePart);
  }

  /** Whether it makes a range of two expressions, as in {@code INDEX([n],1):[@n]}. */
  private boolean joinsTwoEnds() {
    return formula.text().tokens().stream()
        .anyMatch(
            token ->
                token instanceof Token.Literal literal
                    && !literal.text().contains("\"")
                    && literal.text().contains(":"));
  }

  private void measure(Token.Reference reference) {
    Area body = table.body();
    boolean isFixedRange =
        reference.end() != null && reference.corners().stream().allMatch(Corner::isRowFixed);
    for (Corner corner : reference.corners()) {
      if (!corner.isRowFixed()) {
        back = Math.max(back, top - corner.row());
        ahead = Math.max(ahead, corner.row() - top);
      } else if (!isFixedRange && reference.area().overlaps(body)) {
        hasPast |= corner.row() < body.bottom() || body.rows() == 1;
        hasFuture |= corner.row() >= body.bottom();
      }
    }
    hasPast |= back > 0;
    hasFuture |= ahead > 0;
  }

  private boolean agreesWith(Formula other) {
    return Objects.equals(formula.array(), other.array())
        && gist(formula.textIn(other.row())).equals(gist(other.text()));
  }

  /** The text without what cannot matter when it is copied down. */
  private String gist(FormulaText text) {
    StringBuilder gist = new StringBuilder();
    for (Token token : text.tokens()) {
      if (token instanceof Token.Reference reference) {
        SheetPrefix sheet =
            reference.isOn(sheetName, sheetName) ? SheetPrefix.NONE : reference.sheet();
        gist.append(sheet.text()).append(reference.area());
        gist.append(reference.start().isRowFixed()).append(reference.endOrStart().isRowFixed());
      } else if (token instanceof Token.Literal literal && !literal.text().contains("\"")) {
        gist.append(literal.text().replaceAll("\\s", ""));
      } else {
        token.appendTo(gist, 0);
      }
    }
    return gist.toString();
  }
}
