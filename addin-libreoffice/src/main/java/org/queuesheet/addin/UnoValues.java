package org.queuesheet.addin;

import com.sun.star.uno.Any;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;

/** Converts between what Calc passes and the sheet layer's values. */
final class UnoValues {
  /** Calc reads a NaN with an error number in its low bits as that error. */
  private static final long QUIET_NAN = 0x7ff8_0000_0000_0000L;

  private static final int CALC_NUM = 503;
  private static final int CALC_VALUE = 519;
  private static final int CALC_NA = 32_767;

  private UnoValues() {}

  static Grid toGrid(Object argument) {
    Object bare = argument instanceof Any any ? any.getObject() : argument;
    if (bare instanceof Object[][] rows && rows.length > 0 && rows[0].length > 0) {
      return Grid.of(rows.length, rows[0].length, (row, column) -> toValue(rows[row][column]));
    }
    return Grid.of(toValue(argument));
  }

  /** A single result is no matrix, or Calc would treat the formula around it as an array. */
  static Object fromGrid(Grid grid) {
    if (grid.isSingle()) {
      return fromValue(grid.at(0, 0));
    }
    if (grid.elements().stream().noneMatch(Value.Text.class::isInstance)) {
      return numbers(grid);
    }
    Object[][] rows = new Object[grid.rows()][grid.columns()];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        rows[row][column] = fromValue(grid.at(row, column));
      }
    }
    return rows;
  }

  /** The bridge to Calc copies plain numbers a row at a time, and objects one by one. */
  private static double[][] numbers(Grid grid) {
    double[][] rows = new double[grid.rows()][grid.columns()];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        rows[row][column] = (Double) fromValue(grid.at(row, column));
      }
    }
    return rows;
  }

  private static Value toValue(Object element) {
    Object bare = element instanceof Any any ? any.getObject() : element;
    if (bare instanceof Number number) {
      return new Value.Numeric(number.doubleValue());
    }
    return bare instanceof String text ? new Value.Text(text) : Value.OMITTED;
  }

  private static Object fromValue(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    if (value instanceof Value.Failure failure) {
      int code =
          switch (failure.code()) {
            case NUM -> CALC_NUM;
            case VALUE -> CALC_VALUE;
            case NA -> CALC_NA;
          };
      return Double.longBitsToDouble(QUIET_NAN | code);
    }
    return ((Value.Text) value).text();
  }
}
