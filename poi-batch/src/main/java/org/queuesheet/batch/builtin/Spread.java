package org.queuesheet.batch.builtin;

import java.util.BitSet;
import java.util.Set;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** One call of a function over arrays, with the ways in which Calc's functions differ there. */
final class Spread {
  private static final Set<String> GIVE_RANGES = Set.of("OFFSET", "INDIRECT");
  private static final Set<String> PICK = Set.of("IF", "CHOOSE", "IFERROR", "IFNA");
  private static final Set<String> GIVE_NO_BLANKS = Set.of("LOOKUP", "VLOOKUP", "HLOOKUP");

  private final String name;
  private final Operation function;
  private final int[] places;
  private final ValueEval[] arguments;
  private final Context context;

  Spread(String name, Operation function, BitSet places, ValueEval[] arguments, Context context) {
    this.name = name;
    this.places = places.stream().toArray();
    this.function = this.places.length == 1 ? Operators.ofArrayAndValue(name, function) : function;
    this.context = context;
    // With no third argument IF leaves gaps, which MIN and its kin skip.
    this.arguments =
        name.equals("IF") && arguments.length == 2
            ? new ValueEval[] {arguments[0], arguments[1], BlankEval.instance}
            : arguments;
  }

  ValueEval evaluate() {
    int height = 1;
    int columns = 1;
    int rowsInUse = 1;
    for (int place : places) {
      height = extent(height, Cells.height(arguments[place]));
      columns = extent(columns, Elementwise.columns(arguments[place]));
      rowsInUse = Math.max(rowsInUse, Elementwise.rows(arguments[place]));
    }
    if (height == 1 && columns == 1) {
      return alone(at(0, 0));
    }
    int rows = Math.min(rowsInUse, height);
    return GIVE_RANGES.contains(name)
        ? new RangeArray((AreaEval) Elementwise.array(rows, columns, this::at))
        : WholeColumns.of(
            Elementwise.array(rows, columns, (row, column) -> element(at(row, column))), height);
  }

  /** A single row or column repeats. Of two longer ones, Calc mostly stops with the shorter. */
  private int extent(int one, int other) {
    return one > 1 && other > 1 && !PICK.contains(name)
        ? Math.min(one, other)
        : Math.max(one, other);
  }

  private ValueEval at(int row, int column) {
    ValueEval[] elements = arguments.clone();
    for (int place : places) {
      elements[place] = Elementwise.element(arguments[place], row, column);
    }
    return function.evaluate(elements, context);
  }

  /** Text or a blank stays an array of one, since SUM and its kin skip those only in an array. */
  private ValueEval alone(ValueEval result) {
    return result instanceof StringEval || Scalars.isEmpty(result)
        ? new CacheAreaEval(0, 0, 0, 0, new ValueEval[] {element(result)})
        : result;
  }

  private ValueEval element(ValueEval result) {
    if (Elementwise.rows(result) > 1 || Elementwise.columns(result) > 1) {
      throw RangeArray.refusal();
    }
    boolean isZero =
        result == MissingArgEval.instance
            || (result == BlankEval.instance && GIVE_NO_BLANKS.contains(name));
    return isZero ? NumberEval.ZERO : Elementwise.element(result, 0, 0);
  }
}
