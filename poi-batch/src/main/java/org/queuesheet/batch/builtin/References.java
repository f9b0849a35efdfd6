package org.queuesheet.batch.builtin;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellReference;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Corner;

/** Functions that give a range, or tell of one. */
final class References {
  private static final int SHEET_COLUMNS = 16_384;
  private static final Pattern TO_SHEET_FOOT =
      Pattern.compile(".*:\\$?[A-Za-z]{1,3}(\\$?1048576)?");

  /** Calc also reads its own notation, as in $Plan.A1. */
  private static final Pattern CALC_SHEET =
      Pattern.compile("^\\$?('[^']++'|[^'.!]++)\\.(?=[$\\w:]++$)");

  private References() {}

  static void declare() {
    Library.value("INDEX", "Rvvv", References::index);
    Library.value("OFFSET", "RVVvv", References::offset);
    Library.value("INDIRECT", "Vv", References::indirect);
    Library.value("ROW", "r", call -> position(call, true));
    Library.value("COLUMN", "r", call -> position(call, false));
    Library.number("ROWS", "R", call -> Cells.height(call.range(0)));
    Library.number("COLUMNS", "R", call -> Elementwise.columns(call.range(0)));
    Library.truth("ISFORMULA", "R", References::isFormula);
    Library.number(
        "SHEET",
        "r",
        call -> 1 + (call.size() == 0 ? call.context().cell().sheet() : sheetOf(call)));
    Library.number("SHEETS", "", call -> call.workbook().sheets().size());
    Library.number("AREAS", "R", call -> areas(call).size());
    Library.text("ADDRESS", "VVvvv", References::address);
    Library.value("HYPERLINK", "Vv", call -> call.value(call.size() - 1));
    Library.value("SINGLE", "R", call -> call.value(0));
  }

  private static List<ValueEval> areas(Call call) {
    return call.given(0) instanceof RefListEval list ? list.getList() : List.of(call.range(0));
  }

  private static int sheetOf(Call call) {
    int sheet =
        call.given(0) instanceof StringEval
            ? call.workbook().sheetIndex(call.text(0))
            : call.reference(0).getFirstSheetIndex();
    Failure.require(sheet >= 0);
    return sheet;
  }

  private static boolean isFormula(Call call) {
    AreaEval cell = call.reference(0);
    if (cell.getHeight() > 1 || cell.getWidth() > 1) {
      throw new BadInputException("The filler can calculate ISFORMULA only of one cell.");
    }
    return call.workbook()
            .sheets()
            .get(cell.getFirstSheetIndex())
            .formula(cell.getFirstRow(), cell.getFirstColumn())
        != null;
  }

  private static ValueEval index(Call call) {
    List<ValueEval> areas = areas(call);
    int area = call.whole(3, 1);
    Failure.unless(area >= 1 && area <= areas.size(), ErrorEval.REF_INVALID);
    ValueEval range = areas.get(area - 1);
    int rows = Cells.height(range);
    int columns = Elementwise.columns(range);
    boolean runsAcross =
        rows == 1 && (call.size() == 2 || (!Cells.isReference(range) && call.whole(2) == 0));
    int row = runsAcross ? 0 : call.whole(1);
    int column = call.whole(runsAcross ? 1 : 2);
    Failure.require(row >= 0 && column >= 0);
    if (row > rows || column > columns) {
      throw Failure.invalid("The position is outside the range.");
    }
    return row == 0 && column == 0
        ? range
        : Cells.part(
            range,
            Math.max(0, row - 1),
            row == 0 ? rows : 1,
            Math.max(0, column - 1),
            column == 0 ? columns : 1);
  }

  private static ValueEval offset(Call call) {
    AreaEval start = call.reference(0);
    int down = call.whole(1);
    int right = call.whole(2);
    int rows = call.has(3) ? call.whole(3) : Cells.height(start);
    int columns = call.has(4) ? call.whole(4) : start.getWidth();
    if (rows < 0 || columns < 0) {
      throw Failure.invalid("Calc takes no negative height or width.");
    }
    long top = (long) start.getFirstRow() + down;
    long left = (long) start.getFirstColumn() + right;
    Failure.require(rows > 0 && top >= 0 && top + rows <= Corner.SHEET_ROWS);
    Failure.require(columns > 0 && left >= 0 && left + columns <= SHEET_COLUMNS);
    return Cells.part(start, down, rows, right, columns);
  }

  private static ValueEval indirect(Call call) {
    ValueEval named = call.context().cellsCalled(call.text(0)).orElse(null);
    if (named != null) {
      return named;
    }
    String address = CALC_SHEET.matcher(call.text(0)).replaceFirst("$1!");
    ValueEval range = call.context().cellsAt(address, call.number(1, 1) != 0);
    return TO_SHEET_FOOT.matcher(address).matches() ? WholeColumns.of(range) : range;
  }

  private static ValueEval position(Call call, boolean ofRow) {
    if (call.size() == 0) {
      return Scalars.of(1 + (ofRow ? call.context().cell().row() : call.context().cell().column()));
    }
    AreaEval area = call.reference(0);
    return Scalars.of(1 + (ofRow ? area.getFirstRow() : area.getFirstColumn()));
  }

  private static String address(Call call) {
    int row = call.whole(0);
    int column = call.whole(1);
    int kind = call.has(2) ? call.whole(2) : 1;
    Failure.require(kind >= 1 && kind <= 4);
    boolean fixesRow = kind <= 2;
    boolean fixesColumn = kind % 2 == 1;
    String sheet = call.text(4);
    String prefix =
        sheet.isEmpty()
            ? ""
            : (sheet.matches("[\\p{L}_][\\p{L}\\d_]*")
                    ? sheet
                    : "'" + sheet.replace("'", "''") + "'")
                + "!";
    if (call.numberOr(3, 1) == 0) {
      return prefix + coordinate("R", row, fixesRow) + coordinate("C", column, fixesColumn);
    }
    Failure.require(row >= 1 && row <= Corner.SHEET_ROWS && column >= 1 && column <= SHEET_COLUMNS);
    return prefix + new CellReference(row - 1, column - 1, fixesRow, fixesColumn).formatAsString();
  }

  private static String coordinate(String letter, int number, boolean isFixed) {
    Failure.require(!isFixed || number >= 1);
    return isFixed ? letter + number : number == 0 ? letter : letter + "[" + number + "]";
  }
}
