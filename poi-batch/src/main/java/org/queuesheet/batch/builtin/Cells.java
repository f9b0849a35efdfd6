package org.queuesheet.batch.builtin;

import java.util.function.DoubleConsumer;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEvalBase;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Walks over ranges, lists of ranges and arrays without copying them. */
public final class Cells {
  private Cells() {}

  /** Is told of a value, and of how many cells in succession hold it. */
  @FunctionalInterface
  interface Visitor {
    void visit(ValueEval value, int times);
  }

  /** Row by row and sheet by sheet. A plain value is visited as it is. */
  static void forEach(ValueEval argument, Visitor visitor) {
    RangeArray.refuse(argument);
    if (argument instanceof RefListEval list) {
      list.getList().forEach(range -> forEach(range, visitor));
    } else if (argument instanceof RefEvalBase cell) {
      for (int sheet = cell.getFirstSheetIndex(); sheet <= cell.getLastSheetIndex(); sheet++) {
        visitor.visit(cell.getInnerValueEval(sheet), 1);
      }
    } else if (argument instanceof AreaEvalBase area) {
      for (int sheet = area.getFirstSheetIndex(); sheet <= area.getLastSheetIndex(); sheet++) {
        forEachOnSheet(area, sheet, visitor);
      }
    } else {
      // The blank that a look-up found counts as 0, like an empty place.
      visitor.visit(argument == BlankEval.instance ? MissingArgEval.instance : argument, 1);
    }
  }

  private static void forEachOnSheet(AreaEval area, int sheet, Visitor visitor) {
    int rows = area.getHeight();
    int columns = area.getWidth();
    for (int row = 0; row < rows; row++) {
      int times = times(row, rows, height(area));
      for (int column = 0; column < columns; column++) {
        visitor.visit(area.getValue(sheet, row, column), times);
      }
    }
  }

  /** Skips blanks and text in a range. Text on its own is an error, and an empty place is 0. */
  static void forEachNumber(ValueEval argument, DoubleConsumer action) {
    Failure.unless(!(argument instanceof StringEval), ErrorEval.VALUE_INVALID);
    forEach(
        Scalars.isEmpty(argument) ? NumberEval.ZERO : argument,
        (value, times) -> {
          if (Scalars.isNumeric(Scalars.checked(value))) {
            for (int i = 0; i < times; i++) {
              action.accept(Scalars.numberOrZero(value));
            }
          }
        });
  }

  /** The rows that a range or an array has, counting those past the last in use. */
  static int height(ValueEval value) {
    return value instanceof WholeColumns columns ? columns.fullHeight() : Elementwise.rows(value);
  }

  /** For how many rows one stands, where a walk ends after {@code walked} of {@code height}. */
  static int times(int row, int walked, int height) {
    return row == walked - 1 ? height - row : 1;
  }

  public static boolean isReference(ValueEval value) {
    return value instanceof WholeColumns columns
        ? columns.isReference()
        : value instanceof RefEvalBase
            || value instanceof RefListEval
            || (value instanceof AreaEvalBase
                && !(value instanceof CacheAreaEval || value instanceof RangeArray));
  }

  static boolean spansSheets(ValueEval value) {
    return value instanceof RefEvalBase cell
        ? cell.getNumberOfSheets() > 1
        : value instanceof AreaEvalBase area
            && area.getFirstSheetIndex() != area.getLastSheetIndex();
  }

  /** A part of a range or an array. That of a range may reach outside it. */
  static ValueEval part(ValueEval whole, int top, int rows, int left, int columns) {
    ValueEval source = whole instanceof RefEvalBase cell ? cell.offset(0, 0, 0, 0) : whole;
    if (!(source instanceof AreaEvalBase area) || !isReference(area)) {
      return Elementwise.array(
          rows, columns, (row, column) -> Elementwise.element(whole, top + row, left + column));
    }
    if (area instanceof WholeColumns && rows > 1 && top + rows >= area.getHeight()) {
      int last = Math.max(top, area.getHeight() - 1);
      return WholeColumns.of(area.offset(top, last, left, left + columns - 1), rows);
    }
    return area.offset(top, top + rows - 1, left, left + columns - 1);
  }
}
