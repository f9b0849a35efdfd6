package org.queuesheet.batch.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;

/** COUNTIF, SUMIFS and their kin: a statistic of the cells that meet every {@link Criterion}. */
record Conditional(Form form, Function<DoubleSummaryStatistics, ValueEval> statistic)
    implements FreeRefFunction {
  /** Where the cells to be summed up stand among the arguments. */
  enum Form {
    /** Nowhere: the matches are counted. */
    COUNT,
    /** After the one range and its condition, and optional. */
    VALUES_LAST,
    /** Before the ranges and their conditions. */
    VALUES_FIRST
  }

  static ValueEval sum(DoubleSummaryStatistics matched) {
    return new NumberEval(matched.getSum());
  }

  static ValueEval mean(DoubleSummaryStatistics matched) {
    return matched.getCount() == 0 ? ErrorEval.DIV_ZERO : new NumberEval(matched.getAverage());
  }

  static ValueEval least(DoubleSummaryStatistics matched) {
    return new NumberEval(matched.getCount() == 0 ? 0 : matched.getMin());
  }

  static ValueEval greatest(DoubleSummaryStatistics matched) {
    return new NumberEval(matched.getCount() == 0 ? 0 : matched.getMax());
  }

  @Override
  public ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
    int first = form == Form.VALUES_FIRST ? 1 : 0;
    int end = form == Form.VALUES_LAST ? Math.min(2, arguments.length) : arguments.length;
    if (end - first < 2 || (end - first) % 2 != 0) {
      return ErrorEval.VALUE_INVALID;
    }
    ValueEval values = form == Form.VALUES_LAST ? valuesBeside(arguments) : arguments[0];
    List<ValueEval> ranges = new ArrayList<>();
    List<Predicate<ValueEval>> criteria = new ArrayList<>();
    for (int i = first; i < end; i += 2) {
      ValueEval condition =
          WorkbookEvaluator.dereferenceResult(
              arguments[i + 1], context.getRowIndex(), context.getColumnIndex());
      for (ValueEval given : List.of(values, arguments[i], condition)) {
        if (given instanceof ErrorEval) {
          return given;
        }
      }
      if (!Elementwise.haveOneShape(values, arguments[i])) {
        return ErrorEval.VALUE_INVALID;
      }
      ranges.add(arguments[i]);
      criteria.add(Criterion.of(condition, ((Host) context.getWorkbook()).counts1904()));
    }
    return summarise(values, ranges, criteria);
  }

  /** Only the first cell of SUMIF's values counts: they take the shape of its range. */
  private static ValueEval valuesBeside(ValueEval[] arguments) {
    if (arguments.length < 3 || arguments[2] == MissingArgEval.instance) {
      return arguments[0];
    }
    ValueEval values =
        arguments[2] instanceof RefEval cell ? cell.offset(0, 0, 0, 0) : arguments[2];
    return values instanceof AreaEval area && !Elementwise.haveOneShape(area, arguments[0])
        ? area.offset(
            0, Elementwise.rows(arguments[0]) - 1, 0, Elementwise.columns(arguments[0]) - 1)
        : values;
  }

  private ValueEval summarise(
      ValueEval values, List<ValueEval> ranges, List<Predicate<ValueEval>> criteria) {
    DoubleSummaryStatistics matched = new DoubleSummaryStatistics();
    for (int row = 0; row < Elementwise.rows(values); row++) {
      for (int column = 0; column < Elementwise.columns(values); column++) {
        int met = 0;
        while (met < ranges.size()
            && criteria.get(met).test(Elementwise.element(ranges.get(met), row, column))) {
          met++;
        }
        if (met < ranges.size()) {
          continue;
        }
        ValueEval value =
            form == Form.COUNT ? new NumberEval(1) : Elementwise.element(values, row, column);
        if (value instanceof ErrorEval) {
          return value;
        }
        if (value instanceof NumericValueEval number) {
          matched.accept(number.getNumberValue());
        }
      }
    }
    return statistic.apply(matched);
  }
}
