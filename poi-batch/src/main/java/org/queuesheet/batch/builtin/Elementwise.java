package org.queuesheet.batch.builtin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.RefEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;

/** Runs a built-in function once for each element of the arrays in some of its places. */
public record Elementwise(String name, Operation function, BitSet places) implements Operation {
  private static final int MOST_ELEMENTS = 10_000_000;

  /** Gives the element at a position. */
  @FunctionalInterface
  public interface Source {
    ValueEval at(int row, int column);
  }

  @Override
  public ValueEval evaluate(ValueEval[] arguments, Context context) {
    return new Spread(name, function, places, arguments, context).evaluate();
  }

  /** ROW or COLUMN of a whole range. */
  public static Operation positions(boolean ofRows) {
    return new Positions(ofRows);
  }

  /** An array, or the value itself where there is just one. */
  public static ValueEval array(int rows, int columns, Source source) {
    if ((long) rows * columns > MOST_ELEMENTS) {
      throw new BadInputException("An array is past the limit of 10 million elements.");
    }
    ValueEval[] values = new ValueEval[rows * columns];
    for (int i = 0; i < values.length; i++) {
      values[i] = source.at(i / columns, i % columns);
    }
    return values.length == 1 ? values[0] : new CacheAreaEval(0, 0, rows - 1, columns - 1, values);
  }

  /** Of {@link WholeColumns}, only those that it holds. */
  public static int rows(ValueEval value) {
    return value instanceof AreaEvalBase area ? area.getHeight() : 1;
  }

  public static int columns(ValueEval value) {
    return value instanceof AreaEvalBase area ? area.getWidth() : 1;
  }

  public static boolean haveOneShape(ValueEval one, ValueEval other) {
    return Cells.height(one) == Cells.height(other) && columns(one) == columns(other);
  }

  /** Every element, row by row. */
  public static List<ValueEval> elements(ValueEval value) {
    List<ValueEval> elements = new ArrayList<>();
    for (int row = 0; row < rows(value); row++) {
      for (int column = 0; column < columns(value); column++) {
        elements.add(element(value, row, column));
      }
    }
    return elements;
  }

  /** One element. A single row, column or value repeats; beyond a longer one lies #N/A. */
  public static ValueEval element(ValueEval value, int row, int column) {
    if (value instanceof RefEvalBase cell) {
      return cell.getInnerValueEval(cell.getFirstSheetIndex());
    }
    if (!(value instanceof AreaEvalBase area)) {
      return value;
    }
    int rows = area.getHeight();
    int across = area.getWidth() == 1 ? 0 : column;
    return (rows == 1 || row < Cells.height(area)) && across < area.getWidth()
        ? area.getRelativeValue(Math.min(row, rows - 1), across)
        : ErrorEval.NA;
  }
}
