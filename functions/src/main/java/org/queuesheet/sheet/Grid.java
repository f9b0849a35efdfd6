package org.queuesheet.sheet;

import java.util.List;
import java.util.function.Supplier;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;

/** A rectangle of values, at least 1 by 1: a range, an array or a single value. Immutable. */
public final class Grid {
  /** The most elements in an argument or a result: a full column of a sheet. */
  public static final int MOST_ELEMENTS = 1_048_576;

  private final int columns;
  private final Value[] values;

  private Grid(int columns, Value[] values) {
    this.columns = columns;
    this.values = values;
  }

  /** Gives the element at a position. */
  @FunctionalInterface
  public interface Source {
    Value at(int row, int column);
  }

  public static Grid of(Value single) {
    return new Grid(1, new Value[] {single});
  }

  /** Past {@link #MOST_ELEMENTS} this reads nothing, and is a single error that says so. */
  public static Grid of(int rows, int columns, Source source) {
    if ((long) rows * columns > MOST_ELEMENTS) {
      return of(
          new Value.Failure(
              ErrorCode.NUM,
              "A range of " + rows + " by " + columns + " is past the limit of 1,048,576 cells."));
    }
    Value[] values = new Value[rows * columns];
    for (int i = 0; i < values.length; i++) {
      values[i] = source.at(i / columns, i % columns);
    }
    return new Grid(columns, values);
  }

  /** The result, or the error with which a model refuses it. */
  public static Grid orError(Supplier<Grid> result) {
    try {
      return result.get();
    } catch (WrongFormException e) {
      return failure(ErrorCode.VALUE, e);
    } catch (OutOfRangeException e) {
      return failure(ErrorCode.NUM, e);
    } catch (NotOfferedException e) {
      return failure(ErrorCode.NA, e);
    }
  }

  private static Grid failure(ErrorCode code, RuntimeException cause) {
    return of(new Value.Failure(code, String.valueOf(cause.getMessage())));
  }

  public int rows() {
    return values.length / columns;
  }

  public int columns() {
    return columns;
  }

  public boolean isSingle() {
    return values.length == 1;
  }

  /** The element at a position. A single row or column repeats across the other direction. */
  public Value at(int row, int column) {
    return values[(values.length == columns ? 0 : row * columns) + (columns == 1 ? 0 : column)];
  }

  /** Every element, row by row. */
  public List<Value> elements() {
    return List.of(values);
  }
}
