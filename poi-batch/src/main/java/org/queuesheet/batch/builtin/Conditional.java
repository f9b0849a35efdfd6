package org.queuesheet.batch.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** COUNTIF, SUMIFS and their kin: a statistic of the cells that meet every {@link Criterion}. */
final class Conditional {
  private static final NumberEval ONE = new NumberEval(1);

  private Conditional() {}

  static void declare() {
    Library.number("COUNTIF", "RV", call -> tally(call, ONE, 0, 2).count());
    Library.number("COUNTIFS", "RV(rv)", call -> tally(call, ONE, 0, call.size()).count());
    Library.number("SUMIF", "RVr", call -> tally(call, valuesBeside(call), 0, 2).sum());
    Library.number("AVERAGEIF", "RVr", call -> tally(call, valuesBeside(call), 0, 2).mean());
    valuesFirst("SUMIFS", Tally::sum);
    valuesFirst("AVERAGEIFS", Tally::mean);
    valuesFirst("MINIFS", Tally::least);
    valuesFirst("MAXIFS", Tally::greatest);
  }

  private static void valuesFirst(String name, ToDoubleFunction<Tally> statistic) {
    Library.number(
        name,
        "RRV(rv)",
        call -> {
          if (!Elementwise.haveOneShape(call.range(0), call.range(1))) {
            throw Failure.misfit();
          }
          return statistic.applyAsDouble(tally(call, call.range(0), 1, call.size()));
        });
  }

  /** Only the first cell of SUMIF's values counts: they take the shape of its range. */
  private static ValueEval valuesBeside(Call call) {
    ValueEval range = call.range(0);
    ValueEval values = call.has(2) ? call.range(2) : call.reference(0);
    if (Elementwise.haveOneShape(values, range)) {
      return values;
    }
    int rows =
        range instanceof WholeColumns && values instanceof WholeColumns
            ? Cells.height(range)
            : Elementwise.rows(range);
    return Cells.part(call.reference(2), 0, rows, 0, Elementwise.columns(range));
  }

  /** Of the values where the ranges and conditions in the given places all hold. */
  private static Tally tally(Call call, ValueEval values, int first, int end) {
    Failure.require((end - first) % 2 == 0);
    ValueEval shape = call.range(first);
    List<ValueEval> ranges = new ArrayList<>();
    List<Predicate<ValueEval>> criteria = new ArrayList<>();
    int rows = Elementwise.rows(values);
    for (int place = first; place < end; place += 2) {
      if (!Elementwise.haveOneShape(shape, call.range(place))) {
        throw Failure.misfit();
      }
      ranges.add(call.range(place));
      criteria.add(Criterion.of(call.value(place + 1), call.days()));
      rows = Math.max(rows, Elementwise.rows(call.range(place)));
    }
    int columns = Elementwise.columns(shape);
    int height = Cells.height(shape);
    Tally matched = new Tally();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int met = 0;
        while (met < ranges.size()
            && criteria.get(met).test(Elementwise.element(ranges.get(met), row, column))) {
          met++;
        }
        if (met == ranges.size()
            && Scalars.checked(Elementwise.element(values, row, column))
                instanceof NumericValueEval number) {
          matched.add(number.getNumberValue(), Cells.times(row, rows, height));
        }
      }
    }
    return matched;
  }
}
