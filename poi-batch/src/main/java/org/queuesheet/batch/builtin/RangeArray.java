package org.queuesheet.batch.builtin;

import java.util.BitSet;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;

/** What OFFSET or INDIRECT gives over an array: a range for each element. */
final class RangeArray extends AreaEvalBase {

  private final AreaEval ranges;

  RangeArray(AreaEval ranges) {
    super(0, 0, ranges.getHeight() - 1, ranges.getWidth() - 1);
    this.ranges = ranges;
  }

  /** In SUMIF and its kin, Calc gives a multiple of the right total for one. */
  static void refuse(ValueEval argument) {
    if (argument instanceof RangeArray) {
      throw refusal();
    }
  }

  static BadInputException refusal() {
    return new BadInputException(
        "The filler can calculate an array of ranges only directly inside SUBTOTAL.");
  }

  /** Makes a function run once for each range, where it is given arrays of them. */
  static Operation onEach(Builtin function) {
    return (arguments, context) -> {
      BitSet places = new BitSet();
      ValueEval[] unwrapped = arguments.clone();
      for (int place = 0; place < arguments.length; place++) {
        if (arguments[place] instanceof RangeArray array) {
          places.set(place);
          unwrapped[place] = array.ranges;
        }
      }
      return (places.isEmpty() ? function : new Elementwise(function.name(), function, places))
          .evaluate(unwrapped, context);
    };
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    ValueEval range = ranges.getRelativeValue(row, column);
    if (Elementwise.rows(range) > 1 || Elementwise.columns(range) > 1) {
      throw refusal();
    }
    return Elementwise.element(range, 0, 0);
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    return getRelativeValue(row, column);
  }

  @Override
  public AreaEval offset(int top, int bottom, int left, int right) {
    throw refusal();
  }

  @Override
  public AreaEval getRow(int row) {
    throw refusal();
  }

  @Override
  public AreaEval getColumn(int column) {
    throw refusal();
  }
}
