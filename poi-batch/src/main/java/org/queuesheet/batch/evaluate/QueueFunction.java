package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Context;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Operation;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** One of our functions, as a formula calls it. */
record QueueFunction(SheetFunction function) implements Operation {
  @Override
  public ValueEval evaluate(ValueEval[] arguments, Context context) {
    List<ErrorEval> errors = new ArrayList<>();
    List<Grid> grids = new ArrayList<>(arguments.length);
    for (ValueEval argument : arguments) {
      if (argument instanceof NumberEval number) {
        grids.add(Grid.of(new Value.Numeric(number.getNumberValue())));
        continue;
      }
      grids.add(grid(argument, errors));
      // Calc never calls an add-in with an error: it passes one on, and refuses a range with one.
      if (!errors.isEmpty()) {
        boolean isRange = argument instanceof AreaEvalBase && !(argument instanceof CacheAreaEval);
        return isRange ? ErrorEval.VALUE_INVALID : errors.get(0);
      }
    }
    Grid result = function.call(grids);
    return result.isSingle()
        ? toPoi(result.at(0, 0))
        : Elementwise.array(
            result.rows(), result.columns(), (row, column) -> toPoi(result.at(row, column)));
  }

  /** Why an element of the result is an error, given arguments that hold none; else empty. */
  String reason(ValueEval[] arguments, Replay.Position position) {
    List<ErrorEval> errors = new ArrayList<>();
    Grid result = function.call(Stream.of(arguments).map(given -> grid(given, errors)).toList());
    int row = result.rows() == 1 ? 0 : position.row();
    int column = result.columns() == 1 ? 0 : position.column();
    return errors.isEmpty()
            && row < result.rows()
            && column < result.columns()
            && result.at(row, column) instanceof Value.Failure failure
        ? function.name() + ": " + failure.reason()
        : "";
  }

  private static Grid grid(ValueEval argument, List<ErrorEval> errors) {
    return argument instanceof AreaEvalBase area
        ? Grid.of(
            area.getHeight(),
            area.getWidth(),
            (row, column) -> fromPoi(area.getRelativeValue(row, column), errors))
        : Grid.of(fromPoi(Elementwise.element(argument, 0, 0), errors));
  }

  private static Value fromPoi(ValueEval value, List<ErrorEval> errors) {
    if (value instanceof NumericValueEval number) {
      return new Value.Numeric(number.getNumberValue());
    }
    if (value instanceof StringEval text) {
      return new Value.Text(text.getStringValue());
    }
    if (value instanceof ErrorEval || value instanceof RefListEval) {
      errors.add(value instanceof ErrorEval error ? error : ErrorEval.VALUE_INVALID);
    }
    return value == MissingArgEval.instance ? Value.OMITTED : Value.BLANK;
  }

  private static ValueEval toPoi(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return new NumberEval(numeric.number());
    }
    if (value instanceof Value.Failure failure) {
      return switch (failure.code()) {
        case VALUE -> ErrorEval.VALUE_INVALID;
        case NUM -> ErrorEval.NUM_ERROR;
        case NA -> ErrorEval.NA;
      };
    }
    return new StringEval(((Value.Text) value).text());
  }
}
