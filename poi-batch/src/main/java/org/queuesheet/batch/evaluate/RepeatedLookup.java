package org.queuesheet.batch.evaluate;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Operation;

/** A look-up down a column. For an exact one an index picks rows, and the function tries each. */
final class RepeatedLookup extends ShortCut {
  private static final NumberEval ONE = new NumberEval(1);

  private enum Form {
    VLOOKUP,
    MATCH,
    XMATCH,
    XLOOKUP,
    LOOKUP
  }

  private final Form form;

  RepeatedLookup(String name, Operation plain) {
    super(plain);
    this.form = Form.valueOf(name);
  }

  static boolean covers(String name) {
    return Stream.of(Form.values()).anyMatch(form -> form.name().equals(name));
  }

  @Override
  @Nullable ValueEval quickly(ValueEval[] arguments, CellContext context) {
    AreaEval range = arguments.length < 2 ? null : longRange(arguments[1]);
    if (range == null) {
      return null;
    }
    ValueEval wanted = context.single(arguments[0]);
    List<Object> keys =
        isExactAndDownward(arguments, range, context) ? Strip.keysFor(wanted) : List.of();
    Strip column = keys.isEmpty() ? null : keyColumn(range, context.calculation());
    if (column == null) {
      return withoutBlankFoot(arguments, range, context);
    }
    int end = range.getHeight();
    int row = column.next(keys, 0, end);
    while (row < end && !matches(wanted, rowOf(range, row), context)) {
      row = column.next(keys, row + 1, end);
    }
    // After a miss any row serves, for the function to give what it gives then.
    row = Math.min(row, end - 1);
    ValueEval[] narrowed = arguments.clone();
    narrowed[1] = rowOf(range, row);
    if (form == Form.XLOOKUP) {
      narrowed[2] = rowOf((AreaEval) arguments[2], row);
    }
    ValueEval result = plain.evaluate(narrowed, context);
    return (form == Form.MATCH || form == Form.XMATCH) && result instanceof NumberEval
        ? new NumberEval(row + 1.0)
        : result;
  }

  /** A short list given as A:B is as long as the workbook's longest sheet. One blank row stays. */
  private @Nullable ValueEval withoutBlankFoot(
      ValueEval[] arguments, AreaEval range, CellContext context) {
    if (form == Form.XLOOKUP
        || form == Form.XMATCH
        || (form != Form.VLOOKUP && !range.isColumn())) {
      return null;
    }
    int rowsInUse =
        context
            .calculation()
            .memory()
            .rowsInUse(range.getFirstSheetIndex(), range.getFirstColumn());
    int last = Math.max(1, rowsInUse - range.getFirstRow());
    if (last >= range.getHeight() - 1) {
      return null;
    }
    ValueEval[] narrowed = arguments.clone();
    narrowed[1] = range.offset(0, last, 0, range.getWidth() - 1);
    return plain.evaluate(narrowed, context);
  }

  private boolean isExactAndDownward(ValueEval[] arguments, AreaEval range, CellContext context) {
    int count = arguments.length;
    return switch (form) {
      case LOOKUP -> false;
      case VLOOKUP -> count == 4 && isZero(context.single(arguments[3]));
      case MATCH -> range.isColumn() && count == 3 && isZero(context.single(arguments[2]));
      case XMATCH -> range.isColumn() && hasNoMode(arguments, 2, context);
      case XLOOKUP ->
          range.isColumn()
              && count > 2
              && longRange(arguments[2]) != null
              && arguments[2] instanceof AreaEval results
              && results.isColumn()
              && results.getHeight() == range.getHeight()
              && Elementwise.haveOneShape(results, range)
              && hasNoMode(arguments, 4, context);
    };
  }

  private static boolean hasNoMode(ValueEval[] arguments, int place, CellContext context) {
    return arguments.length <= place
        || (arguments.length == place + 1
            && (arguments[place] == MissingArgEval.instance
                || isZero(context.single(arguments[place]))));
  }

  private static boolean isZero(ValueEval value) {
    return value instanceof NumericValueEval number && number.getNumberValue() == 0;
  }

  /** Null the first time that a range is seen, which may be the only time. */
  private @Nullable Strip keyColumn(AreaEval range, Calculation calculation) {
    Strip known = calculation.memory().keyColumns.get(this);
    if (known != null && known.startsLike(range)) {
      return known;
    }
    calculation.memory().keyColumns.put(this, new Strip(calculation, range, false));
    return null;
  }

  private boolean matches(ValueEval wanted, AreaEval row, CellContext context) {
    ValueEval[] trial =
        switch (form) {
          case VLOOKUP -> new ValueEval[] {wanted, row, ONE, NumberEval.ZERO};
          case MATCH, XMATCH -> new ValueEval[] {wanted, row, NumberEval.ZERO};
          case XLOOKUP, LOOKUP -> new ValueEval[] {wanted, row, row};
        };
    return !(plain.evaluate(trial, context) instanceof ErrorEval);
  }

  private static AreaEval rowOf(AreaEval range, int row) {
    return range.offset(row, row, 0, range.getWidth() - 1);
  }
}
